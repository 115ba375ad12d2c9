// Finds and runs the user's own tools.
import { spawn } from 'node:child_process';
import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { describeSystemError, isInside } from '../source/index.js';
import { beforeExit } from './cleanup.js';

export const TOOL_NAMES = ['ruff', 'ty', 'pyright', 'basedpyright', 'mypy'] as const;
export type ToolName = (typeof TOOL_NAMES)[number];

/** A tool is missing, has failed or does not answer. The message says which, and what to do. */
export class ToolError extends Error {
  override readonly name = 'ToolError';
}

const IS_WINDOWS = process.platform === 'win32';
const DEFAULT_TIMEOUT_SECONDS = 600;

export interface FindOptions {
  /** Default: the environment of this process. */
  env?: NodeJS.ProcessEnv;
  /** Folders whose programs must not run, unless they belong to the active environment. */
  distrust?: readonly string[];
}

/** The folders of the virtual and conda environments that are active, the stronger first. */
export function activeEnvironments(env: NodeJS.ProcessEnv): string[] {
  return [env.VIRTUAL_ENV ?? '', env.CONDA_PREFIX ?? ''].filter((folder) => isAbsolute(folder));
}

/**
 * The program of this name in the active environment, else on the PATH. Entries such as `.` or
 * `node_modules/.bin` are passed over, since they would let any folder supply the program.
 */
export function findTool(name: string, options: FindOptions = {}): string | undefined {
  const { env = process.env, distrust = [] } = options;
  const file = IS_WINDOWS ? `${name}.exe` : name;
  const active = activeEnvironments(env).map((at) =>
    join(at, IS_WINDOWS ? 'Scripts' : 'bin', file),
  );
  const onPath = (env.PATH ?? env.Path ?? '')
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, file));
  const isSupplied = (path: string): boolean =>
    distrust.some((folder) => isInside(folder, path) || isInside(real(folder), real(path)));
  return active.find(isProgram) ?? onPath.find((path) => isProgram(path) && !isSupplied(path));
}

/** Like `findTool`, but throws a `ToolError` that says how to install the tool. */
export function requireTool(name: ToolName, options?: FindOptions): string {
  const found = findTool(name, options);
  if (found) return found;
  throw new ToolError(
    `${name} was not found in the active environment or on the PATH; activate the environment that has it, or run \`pip install ${name}\``,
  );
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function real(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

export interface RunToolOptions {
  /** The tool's name, for messages. */
  name: string;
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  input?: string;
  /** Default: the variable `PYIDEAS_TOOL_TIMEOUT`, else ten minutes. */
  timeoutSeconds?: number;
}

export interface ToolOutput {
  status: number;
  stdout: string;
  stderr: string;
}

/** Runs a tool to its end. Throws a `ToolError` if it cannot start, is killed or takes too long. */
export function runTool(
  program: string,
  args: readonly string[],
  { name, cwd, env = process.env, input, timeoutSeconds = timeoutFrom(env) }: RunToolOptions,
): Promise<ToolOutput> {
  return new Promise((resolve, reject) => {
    // In a group of its own, the tool can be ended with all that it has started.
    const child = spawn(program, args, { cwd, env, detached: !IS_WINDOWS, windowsHide: true });
    const kill = (): void => {
      try {
        if (IS_WINDOWS || child.pid === undefined) child.kill('SIGKILL');
        else process.kill(-child.pid, 'SIGKILL');
      } catch {
        // It has ended already.
      }
    };
    const forget = beforeExit(kill);
    const fail = (cause: string): void => {
      settle();
      kill();
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
      reject(new ToolError(`${name} ${cause}`));
    };
    const timer = setTimeout(
      () =>
        fail(
          `gave no result in ${timeoutSeconds} s, and was stopped; set PYIDEAS_TOOL_TIMEOUT to allow more seconds`,
        ),
      Math.min(timeoutSeconds * 1000, 2 ** 31 - 1),
    );
    const settle = (): void => {
      clearTimeout(timer);
      forget();
    };

    let [stdout, stderr] = ['', ''];
    child.stdout.setEncoding('utf8').on('data', (text: string) => (stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text));
    // A tool that fails early stops reading; its status tells why.
    child.stdin.on('error', () => undefined).end(input);
    child.on('error', (error) =>
      fail(`could not be started (${program}): ${describeSystemError(error)}`),
    );
    child.on('close', (status, signal) => {
      if (status === null) return fail(`was killed by ${signal}`);
      settle();
      resolve({ status, stdout, stderr });
    });
  });
}

function timeoutFrom({ PYIDEAS_TOOL_TIMEOUT: setting }: NodeJS.ProcessEnv): number {
  if (!setting) return DEFAULT_TIMEOUT_SECONDS;
  if (Number(setting) > 0) return Number(setting);
  throw new ToolError(`PYIDEAS_TOOL_TIMEOUT must be a number of seconds, not "${setting}"`);
}

/** The error for a run that did not give what it should, with the tool's own last words. */
export function toolFailure(name: string, { status, stdout, stderr }: ToolOutput): ToolError {
  const words = (stderr.trim() || stdout.trim()).split(/\r?\n/).slice(-20).join('\n').slice(-4000);
  const cause = status === 0 ? 'gave no result that can be read' : `failed with status ${status}`;
  return new ToolError(`${name} ${cause}${words && `:\n${words}`}`);
}
