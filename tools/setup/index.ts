import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { buildParser, findCompiler, parserFingerprint } from './compiler.js';
import { SetupError } from './error.js';
import { helixTarget } from './helix.js';
import type { Host } from './locations.js';
import { neovimTarget } from './neovim.js';
import { installedParser, Plan } from './plan.js';
import { pythonTarget } from './python/index.js';
import type { Target } from './target.js';

export { SetupError };

export type Editor = 'neovim' | 'helix';

export interface SetupOptions {
  /** Use this parser for `.py` files too. */
  python?: boolean;
  /** Report the changes, and make none. */
  dryRun?: boolean;
  /** The variables that locate the editor's folders and the compiler. Default: `process.env`. */
  env?: Record<string, string | undefined>;
}

export interface SetupChange {
  action: 'create' | 'update' | 'delete';
  path: string;
  /** A unified diff, if the file is a config of the user's. */
  diff?: string;
}

export interface SetupReport {
  changes: SetupChange[];
  /** What the user should know, such as where a file of theirs is kept. */
  notes: string[];
}

const TARGETS = { neovim: neovimTarget, helix: helixTarget };

function locate(editor: Editor, options: SetupOptions): { host: Host; target: Target } {
  if (!Object.hasOwn(TARGETS, editor)) {
    throw new SetupError(`unknown editor "${editor}": expected neovim or helix`);
  }
  const host = { platform: process.platform, env: options.env ?? process.env };
  return { host, target: TARGETS[editor](host, options.python ?? false) };
}

function unifiedDiff(path: string, before: Buffer | undefined, after: Buffer | undefined): string {
  const [oldText = '', newText = ''] = [before?.toString(), after?.toString()];
  return createTwoFilesPatch(path, path, oldText, newText, undefined, undefined, {
    headerOptions: FILE_HEADERS_ONLY,
  });
}

function carryOut(plan: Plan, target: Target, dryRun = false): SetupReport {
  if (!dryRun) plan.apply();
  const changes = plan.transaction.changes.map(({ path, before, after }): SetupChange => {
    const action = !before ? 'create' : after ? 'update' : 'delete';
    const isShared = path === target.sharedFile?.path;
    return { action, path, ...(isShared && { diff: unifiedDiff(path, before, after) }) };
  });
  return { changes, notes: plan.notes };
}

/**
 * Builds the parser and installs it for `editor`, with the queries, the file type and the language
 * server. It makes all of its changes or, throwing a `SetupError`, none.
 */
export async function setupEditor(
  editor: Editor,
  options: SetupOptions = {},
): Promise<SetupReport> {
  const { host, target } = locate(editor, options);
  const fingerprint = parserFingerprint(host);
  let parser = installedParser(target, fingerprint);
  if (!parser) {
    // Planning with a stand-in finds every other obstacle before the slow build.
    parser = { library: Buffer.from(fingerprint), fingerprint };
    Plan.install(target, parser);
    const compiler = findCompiler(host);
    if (!options.dryRun) parser.library = await buildParser(compiler, host);
  }
  return carryOut(Plan.install(target, parser), target, options.dryRun);
}

/** Undoes what `setupEditor` did: all of it or, throwing a `SetupError`, none. */
export function removeEditorSetup(
  editor: Editor,
  options: Omit<SetupOptions, 'python'> = {},
): SetupReport {
  const { target } = locate(editor, options);
  return carryOut(Plan.remove(target), target, options.dryRun);
}

export interface PythonSetupOptions extends Omit<SetupOptions, 'python'> {
  /** The environment's folder. Default: the active one. */
  environment?: string;
}

export interface PythonSetupReport extends SetupReport {
  /** The folder of the environment. */
  environment: string;
}

/**
 * Installs the package `python_ideas` in a Python environment: all of it or, throwing a
 * `SetupError`, none.
 */
export function setupPython(options: PythonSetupOptions = {}): PythonSetupReport {
  const target = pythonTarget(options);
  const report = carryOut(Plan.install(target), target, options.dryRun);
  if (!options.dryRun) target.afterInstall();
  return { ...report, environment: target.environment };
}

/** Undoes what `setupPython` did. */
export function removePythonSetup(options: PythonSetupOptions = {}): PythonSetupReport {
  const target = pythonTarget(options);
  const plan = Plan.remove(target);
  if (!options.dryRun) target.beforeRemove();
  return { ...carryOut(plan, target, options.dryRun), environment: target.environment };
}
