import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Diagnostic } from '../check/index.js';
import { translateText } from '../lower/index.js';
import { describeSystemError, readSource, packageRoot, type Source } from '../source/index.js';
import { findPython, PythonError } from './interpreter.js';
import { startService, translationReply } from './service.js';
import { relaySignals } from './signals.js';

export interface RunOptions {
  /** The Python to use. By default the active virtual environment's, else the one on the PATH. */
  python?: string;
  /** The program's environment. By default this process's. */
  env?: NodeJS.ProcessEnv;
  /** Pass the signals that this process gets on to the program, while it runs. */
  forwardSignals?: boolean;
}

interface Exit {
  status: number | null;
  signal: NodeJS.Signals | null;
}

/** How the program ended, or the diagnostics that kept it from starting. */
export type RunResult =
  ({ ok: true } & Exit) | { ok: false; source: Source; diagnostics: Diagnostic[] };

const TOO_OLD = 78;
/** The shortest limit on a socket's path among the systems, less the names that are added to it. */
const MAX_TEMPORARY_PATH = 70;

/** Starts python/prepare.py, in words that even Python 2 can read. */
const PREPARE = `import sys
if sys.version_info < (3, 9): sys.exit(${TOO_OLD})
sys.path[:] = [sys.argv.pop(1)] + [entry for entry in sys.path if entry]
import prepare
prepare.main(*sys.argv[1:])`;

function makeFolder(): Promise<string> {
  const fits = process.platform === 'win32' || Buffer.byteLength(tmpdir()) <= MAX_TEMPORARY_PATH;
  return mkdtemp(join(fits ? tmpdir() : '/tmp', 'pyideas-'));
}

async function exitOf(child: ChildProcess, { forwardSignals }: RunOptions): Promise<Exit> {
  const stop = forwardSignals ? relaySignals(child) : undefined;
  try {
    const [status, signal] = (await once(child, 'exit')) as [Exit['status'], Exit['signal']];
    return { status, signal };
  } catch (cause) {
    const message = `cannot start the Python ${child.spawnfile}: ${describeSystemError(cause)}`;
    throw new PythonError(message, { cause });
  } finally {
    stop?.();
  }
}

/**
 * Runs a file as `python file args…` would, on this process's standard streams.
 *
 * A first Python compiles the program, with the source's own positions, into a private folder. A
 * second one runs the result directly, so that no frame of a launcher lies under the program's.
 */
export async function run(
  file: string,
  args: readonly string[] = [],
  options: RunOptions = {},
): Promise<RunResult> {
  const source = await readSource(file);
  const translation = await translateText(source.text);
  if (!translation.ok) return { ...translation, source };

  const { env = process.env, python = findPython(env) } = options;
  const folder = await makeFolder();
  const compiled = join(folder, 'main.pyc');
  const address =
    process.platform === 'win32' ? `\\\\.\\pipe\\${basename(folder)}` : join(folder, 'socket');
  let service;
  try {
    const helpers = join(packageRoot, 'tools', 'run', 'python');
    const prepare = ['-B', '-S', '-c', PREPARE, helpers, file, compiled, address];
    const compiler = spawn(python, prepare, {
      // The program's modules must not stand in for those that compile it.
      env: { ...env, PYTHONPATH: undefined },
      stdio: ['pipe', 'ignore', 'inherit'],
    });
    // Its exit status says why it did not read.
    compiler.stdin.on('error', () => undefined).end(translationReply(source, translation));
    const prepared = await exitOf(compiler, options);
    if (prepared.status === TOO_OLD) {
      throw new PythonError(`${python} is too old: Python 3.9 or later is needed`);
    }
    if (prepared.status !== 0) return { ok: true, ...prepared };
    if (!existsSync(compiled)) throw new PythonError(`${python} does not behave like a Python`);

    service = await startService(address);
    const program = spawn(python, [compiled, ...args], { env, stdio: 'inherit' });
    return { ok: true, ...(await exitOf(program, options)) };
  } finally {
    service?.close();
    await rm(folder, { recursive: true, force: true });
  }
}
