import { readdir, readFile } from 'node:fs/promises';
import { delimiter, join, resolve } from 'node:path';
import { isInside } from '../source/index.js';
import { activeEnvironments } from './programs.js';

/**
 * `env`, with every search path that leads into one of `roots` leading to `place` of it instead.
 * Otherwise `import shop.cart` would look for `cart.py` where there is only `cart.pyideas`.
 */
export async function mirroredEnvironment(
  env: NodeJS.ProcessEnv,
  roots: readonly string[],
  place: (path: string) => string,
): Promise<NodeJS.ProcessEnv> {
  const environments = [...activeEnvironments(env), ...roots.map((root) => join(root, '.venv'))];
  const isInProject = (path: string): boolean =>
    roots.some((root) => isInside(root, path)) && !environments.some((at) => isInside(at, path));
  const redirect = (list = ''): string[] =>
    list
      .split(delimiter)
      .filter(Boolean)
      .map((entry) => resolve(entry))
      .map((path) => (isInProject(path) ? place(path) : path));
  const editable = (await editableFolders(environments)).filter(isInProject).map(place);
  return {
    ...env,
    PYTHONPATH: [...redirect(env.PYTHONPATH), ...editable].join(delimiter) || undefined,
    MYPYPATH: redirect(env.MYPYPATH).join(delimiter) || undefined,
    // mypy imports plugins, which may lie behind a link to the sources.
    PYTHONDONTWRITEBYTECODE: '1',
  };
}

/** The folders that `pip install -e` has added to the first of these environments that exists. */
async function editableFolders(environments: readonly string[]): Promise<string[]> {
  const list = (folder: string): Promise<string[]> => readdir(folder).catch(() => []);
  for (const environment of environments) {
    if ((await list(environment)).length === 0) continue;
    const versions = (await list(join(environment, 'lib'))).filter((name) => /^py/.test(name));
    const folders: string[] = [];
    for (const library of ['Lib', ...versions.map((version) => join('lib', version))]) {
      const site = join(environment, library, 'site-packages');
      for (const name of (await list(site)).filter((file) => file.endsWith('.pth'))) {
        const lines = (await readFile(join(site, name), 'utf8').catch(() => '')).split(/\r?\n/);
        const paths = lines.filter((line) => line.trim() && !/^(?:#|import\s)/.test(line));
        folders.push(...paths.map((path) => resolve(site, path.trim())));
      }
    }
    return folders;
  }
  return [];
}
