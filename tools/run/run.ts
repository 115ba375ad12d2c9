// A warm start should cost little more than Node's and Python's own, so the lowering and the other
// tools load only when there is an error to explain.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Diagnostic } from '../check/index.js';
import type { Source } from '../source/index.js';
import { findPython, PythonError } from './interpreter.js';
import { withExactBytes, type Command } from './raw-bytes.js';
import { relaySignals } from './signals.js';

/** A file, a folder or `-`; what `-m` or `-c` takes; or nothing, as for a bare `python`. */
export type Program = string | { module: string } | { code: string } | undefined;

export interface RunOptions {
  /** The Python to use. By default the active virtual environment's, else the one on the PATH. */
  python?: string;
  /** Options for Python itself, such as `-O`. */
  pythonOptions?: readonly string[];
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

/** Holds sitecustomize.py and the package `python_ideas`. It is not copied to dist/. */
export function pythonFolder(): string {
  const path = import.meta.url.endsWith('.ts') ? 'python' : '../../../tools/run/python';
  return fileURLToPath(new URL(path, import.meta.url));
}

/** What Python runs if it has not loaded our sitecustomize.py, which replaces this. */
const STAND_IN = 'raise SystemExit(0)\n';

/** Like Python's `tempfile`, this passes over a TMPDIR that cannot be used. */
function makeFolder(): string {
  for (const parent of [tmpdir(), '/tmp', '.']) {
    try {
      return mkdtempSync(resolve(parent, 'pyideas-'));
    } catch {
      // Try the next.
    }
  }
  throw new PythonError(`cannot make a folder in ${tmpdir()}; set TMPDIR to a writable folder`);
}

/** Whether Python imports the program from this path, rather than read it as source. */
function isImported(path: string): boolean {
  try {
    return statSync(path).isDirectory() || /\.(pyz|zip|pyc)$/.test(path);
  } catch {
    return false;
  }
}

/** Python's arguments. Those after `main` say what is to be compiled into that file. */
function programArguments(program: Program, main: string): string[] {
  if (program === undefined) return [main, ''];
  if (typeof program !== 'string') {
    return 'module' in program ? ['-m', program.module] : [main, '-c', program.code];
  }
  const path = /^-./.test(program) ? `./${program}` : program;
  return isImported(path) ? [path] : [main, path];
}

async function execute({ program, args, env }: Command, options: RunOptions): Promise<Exit> {
  let stopRelay;
  try {
    const child = spawn(program, args, { env, stdio: 'inherit' });
    if (options.forwardSignals) stopRelay = relaySignals(child);
    const [status, signal] = (await once(child, 'exit')) as [Exit['status'], Exit['signal']];
    return { status, signal };
  } catch (cause) {
    const { describeSystemError } = await import('../source/index.js');
    const message = `cannot start the Python ${program}: ${describeSystemError(cause)}`;
    throw new PythonError(message, { cause });
  } finally {
    stopRelay?.();
  }
}

/** Python has only the first error of a program that the lowering refused. This finds them all. */
async function explainRefusal(bytes: Buffer, name: string): Promise<RunResult> {
  const { decodeSource } = await import('../source/index.js');
  const { translateText } = await import('../lower/index.js');
  const { diagnoseEncoding } = await import('../check/index.js');
  const source = decodeSource(bytes, name);
  const diagnostics = diagnoseEncoding(source);
  if (diagnostics.length > 0) return { ok: false, source, diagnostics };
  const translation = await translateText(source.text);
  if (!translation.ok) return { ...translation, source };
  throw new PythonError(`${name} could not be lowered; \`pyideas lower\` may say why`);
}

function nameOf(program: Program): string {
  if (typeof program === 'object') return '<string>';
  return program === undefined || program === '-' ? '<stdin>' : program;
}

/**
 * Runs a program as `python program args…` would, on this process's standard streams.
 *
 * Python is told to run the file `main` of a private folder. Before it opens that file, our
 * sitecustomize.py installs the import hook and writes the compiled program there, so no frame of a
 * launcher lies under the program's. It removes the file `status`, or writes there why it gave up.
 */
export async function run(
  program?: Program,
  args: readonly string[] = [],
  options: RunOptions = {},
): Promise<RunResult> {
  const { env = process.env, python = findPython(env), pythonOptions = [] } = options;
  const folder = makeFolder();
  const [main, statusFile] = [join(folder, 'main'), join(folder, 'status')];
  try {
    writeFileSync(main, STAND_IN);
    writeFileSync(statusFile, 'not started');
    const command = {
      program: python,
      args: [...pythonOptions, ...programArguments(program, main), ...args],
      env: {
        ...env,
        PYTHONPATH: [pythonFolder(), env.PYTHONPATH].filter(Boolean).join(delimiter),
        PYIDEAS_RUN: folder,
        PYIDEAS_NODE: process.execPath,
      },
    };
    const exit = await execute(withExactBytes(command, join(folder, 'command')), options);

    switch (existsSync(statusFile) && readFileSync(statusFile, 'utf8')) {
      case 'refused':
        return await explainRefusal(readFileSync(main), nameOf(program));
      case 'unreadable': {
        const { SourceError } = await import('../source/index.js');
        throw new SourceError(`${nameOf(program)}: ${readFileSync(main, 'utf8')}`);
      }
      case 'too old':
        throw new PythonError(`${python} is too old: Python 3.9 or later is needed`);
      case 'not started':
        // A Python that fails by itself has said why.
        if (exit.status !== 0) break;
        throw new PythonError(`${python} does not behave like a Python that reads PYTHONPATH`);
    }
    return { ok: true, ...exit };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
