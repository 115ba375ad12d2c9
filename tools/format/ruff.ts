// Formats any number of texts with one start of ruff.
import { dirname, join, parse, relative, resolve, sep } from 'node:path';
import { PrivateFolder, requireTool, runTool, ToolError, toolFailure } from '../shadow/index.js';
import { Staging } from './staging.js';
import { readRuler, RULER, type Style } from './style.js';

export interface RuffOptions {
  /** The program. Default: the one in the active environment, else on the PATH. */
  ruff?: string;
  /** Ruff's variables. Default: those of this process. */
  env?: NodeJS.ProcessEnv;
  /** Default: the variable `PYIDEAS_TOOL_TIMEOUT`, else ten minutes. */
  timeoutSeconds?: number;
  /** Gets ruff's warnings, such as those about its settings. */
  onNotice?: (text: string) => void;
}

/** A text that ruff's settings exclude comes back as it is. */
export type RuffResult =
  { text: string; style: Style; complaint?: undefined } | { complaint: string };

const RULER_NAME = 'pyideas-ruler.py';

/**
 * `texts` are by absolute path. `targets` are the files and folders that the user named: ruff gets
 * those, and so leaves out what it would leave out of the sources.
 */
export async function runRuff(
  texts: ReadonlyMap<string, string>,
  targets: readonly string[],
  {
    env: given = process.env,
    ruff = requireTool('ruff', { env: given }),
    timeoutSeconds,
    onNotice,
  }: RuffOptions,
): Promise<Map<string, RuffResult>> {
  const folder = await PrivateFolder.make();
  try {
    const staging = new Staging(folder, new Set(texts.keys()));
    const rulers = new Map<string, string>();
    // Files with no settings above them get those of the current folder, or the user's own.
    const commonRuler = join(parse(resolve()).root, RULER_NAME);
    await staging.enter(resolve());
    for (const [path, text] of texts) {
      const settled = await staging.enter(dirname(path));
      rulers.set(path, settled === undefined ? commonRuler : join(settled, RULER_NAME));
      await staging.write(path, text);
    }
    const allRulers = new Set([commonRuler, ...rulers.values()]);
    for (const path of allRulers) await staging.write(path, RULER);
    await staging.writeSettings();

    const cwd = folder.place(resolve());
    const nameOf = (path: string): string => relative(cwd, staging.place(path));
    const keepsExtension = [...texts.keys()].some((path) => nameOf(path).endsWith('.pyideas'));
    const args = [
      ...['format', '--no-cache'],
      ...(keepsExtension ? ['--config', 'extend-include = ["*.pyideas"]'] : []),
      // The leading `./` keeps a file named `-x.py` from being taken for an option.
      ...[...targets, ...allRulers].map((path) => `.${sep}${nameOf(path)}`),
    ];
    const env = {
      ...given,
      NO_COLOR: '1',
      FORCE_COLOR: undefined,
      CLICOLOR_FORCE: undefined,
      // Ruff formats a file twice if it is both named and inside a named folder, as a ruler often
      // is. On several threads, one would read the file while the other has half written it.
      RAYON_NUM_THREADS: '1',
    };
    const output = await runTool(ruff, args, { name: 'ruff', cwd, env, timeoutSeconds });
    const scrub = (text: string): string => text.replaceAll(folder.path, '');

    const styles = new Map<string, Style | undefined>();
    for (const path of allRulers) styles.set(path, readRuler(await staging.read(path)));
    const [anyStyle] = [...styles.values()].filter((style) => style !== undefined);
    const names = new Map(
      [...texts.keys()].flatMap((path) => [
        [nameOf(path), path] as const,
        [staging.place(path), path] as const,
      ]),
    );
    const { complaints, others } = sortMessages(output.stderr, names);
    const isExplained = complaints.size > 0 && !others.some((line) => line.startsWith('error'));
    if (!anyStyle || (output.status !== 0 && !isExplained)) {
      throw new ToolError(scrub(toolFailure('ruff', output).message));
    }
    if (others.length > 0) onNotice?.(scrub(others.join('\n')));

    const results = new Map<string, RuffResult>();
    for (const [path, ruler] of rulers) {
      const complaint = complaints.get(path);
      const style = styles.get(ruler) ?? anyStyle;
      results.set(path, complaint ? { complaint } : { text: await staging.read(path), style });
    }
    return results;
  } finally {
    folder.remove();
  }
}

/** Tells what ruff says of a file that it cannot format from all else that it says. */
function sortMessages(
  stderr: string,
  names: ReadonlyMap<string, string>,
): { complaints: Map<string, string>; others: string[] } {
  const complaints = new Map<string, string>();
  const others: string[] = [];
  for (const line of stderr.split(/\r?\n/).filter(Boolean)) {
    const rest = /^error: Failed to \w+ (.*)/.exec(line)?.[1] ?? '';
    // A name may have colons of its own.
    const colon = [...rest.matchAll(/:/g)].find(({ index }) => names.has(rest.slice(0, index)));
    if (!colon) others.push(line);
    else complaints.set(names.get(rest.slice(0, colon.index))!, rest.slice(colon.index + 1).trim());
  }
  return { complaints, others };
}
