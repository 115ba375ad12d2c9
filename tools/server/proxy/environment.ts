// Decides which programs may run for a project. Opening a folder must run nothing that the folder
// supplies, unless the user has activated it or named it in their settings.
import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, isAbsolute, join, parse, resolve } from 'node:path';
import { findTool, isInside, projectRoot, runTool } from '../../shadow/index.js';

export const NOT_FOUND = 'is neither in the active environment nor on the PATH outside the project';

/** Whether `folder` holds the user's home, and so their own programs and all of their projects. */
export function holdsHome(folder: string): boolean {
  return isInside(folder, homedir());
}

function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : path;
}

function searchPath(list: string | undefined): string[] {
  return (list ?? '').split(delimiter).filter(Boolean);
}

/** The variables that activate the environment that the user's settings name, if it exists. */
function activation(root: string, named: string): NodeJS.ProcessEnv {
  const folder = resolve(root, named.replace(/^~(?=$|[\\/])/, homedir));
  if (!named || !existsSync(folder)) return {};
  return existsSync(join(folder, 'conda-meta'))
    ? { VIRTUAL_ENV: undefined, CONDA_PREFIX: folder }
    : { VIRTUAL_ENV: folder };
}

/** Where the programs for one project come from, and the surroundings in which they run. */
export class TrustedEnvironment {
  readonly variables: NodeJS.ProcessEnv;
  /**
   * Programs never start in the project. The shims of pyenv, asdf and mise would run what a file
   * such as `.tool-versions` names there.
   */
  readonly cwd = existsSync(homedir()) ? homedir() : parse(process.execPath).root;
  /** Whether the user has activated or named an environment. */
  readonly isChosen: boolean;
  private readonly distrusted: string[];

  /** `opened` has the editor's workspace folders, and `named` is the setting `environment`. */
  constructor(root: string, opened: readonly string[], named: string) {
    this.distrusted = [root, projectRoot(root), ...opened].filter((folder) => !holdsHome(folder));
    const { PATH, Path, ...inherited } = process.env;
    const variables = { ...inherited, ...activation(root, named) };
    const active = [variables.VIRTUAL_ENV ?? '', variables.CONDA_PREFIX ?? ''].filter(isAbsolute);
    // The servers search the PATH too: for `node`, if they are scripts, and for `python`.
    const trusted = searchPath(PATH ?? Path).filter(
      (entry) =>
        this.trusts(entry) || active.some((folder) => isAbsolute(entry) && isInside(folder, entry)),
    );
    // An empty PATH would mean the working folder.
    this.variables = { ...variables, PATH: trusted.join(delimiter) || undefined };
    this.isChosen = active.length > 0;
  }

  find(name: string): string | undefined {
    return findTool(name, { env: this.variables, distrust: this.distrusted });
  }

  /** The interpreter itself, not a shim that would choose another one inside the project. */
  async interpreter(): Promise<string | undefined> {
    const python = this.find('python3') ?? this.find('python');
    if (!python) return undefined;
    const args = ['-I', '-X', 'utf8', '-c', 'import sys; print(sys.executable)'];
    const options = { name: 'python', cwd: this.cwd, env: this.variables, timeoutSeconds: 30 };
    const output = await runTool(python, args, options).catch(() => undefined);
    return (output?.status === 0 && output.stdout.trim()) || undefined;
  }

  /**
   * Takes the entries that lead into the project, or into its mirror, out of `PYTHONPATH`. Any
   * Python that starts with them would run a `sitecustomize.py` or `json.py` that it finds there.
   */
  withoutProjectImports(
    env: NodeJS.ProcessEnv,
    toSource = (path: string): string => path,
  ): { env: NodeJS.ProcessEnv; removed: string[] } {
    const entries = searchPath(env.PYTHONPATH);
    const kept = entries.filter((entry) => toSource(entry) === entry && this.trusts(entry));
    return {
      env: { ...env, PYTHONPATH: kept.join(delimiter) || undefined },
      removed: entries.filter((entry) => !kept.includes(entry)),
    };
  }

  private trusts(path: string): boolean {
    const isSupplied = (folder: string): boolean =>
      isInside(folder, path) || isInside(realPath(folder), realPath(path));
    return isAbsolute(path) && !this.distrusted.some(isSupplied);
  }
}
