// Cleans up after this process however it ends. An exit handler is not enough for that, because
// Helix ends a server that is slow to leave with SIGKILL.
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';

export interface Program {
  command: string;
  args: readonly string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
}

export interface TiedProcess {
  process: ChildProcessWithoutNullStreams;
  /** Kills the program and all that it has started. */
  kill: () => void;
}

const IS_WINDOWS = process.platform === 'win32';

/**
 * Has a shell run `command` once this process is gone, which the shell sees as the end of its
 * input. `argument` is its `$1`. Returns the function that calls this off.
 */
function afterOurEnd(command: string, argument: string): () => void {
  const script = `read -r line; ${command}`;
  const watchdog = spawn('/bin/sh', ['-c', script, 'pyideas-watchdog', argument], {
    cwd: '/',
    env: {},
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  }).on('error', () => undefined);
  return () => void watchdog.kill('SIGKILL');
}

/** Removes a temporary folder once this process is gone. Returns the function that calls this off. */
export function removeAfterOurEnd(folder: string): () => void {
  return IS_WINDOWS ? () => undefined : afterOurEnd('command -p rm -rf -- "$1"', folder);
}

/** Starts a program that cannot outlive this process, even if it hangs and ignores its input. */
export function spawnTied({ command, args, cwd, env }: Program): TiedProcess {
  if (IS_WINDOWS) {
    // Node has Windows end a process's children with it.
    const child = spawn(command, args, { cwd, env, windowsHide: true });
    return { process: child, kill: () => void child.kill() };
  }

  // It gets a process group of its own, because basedpyright is a script that starts the real server.
  const child = spawn(command, args, { cwd, env, detached: true });
  if (child.pid === undefined) return { process: child, kill: () => undefined };
  const group = child.pid;
  const callOff = afterOurEnd('kill -s KILL -- "-$1"', String(group));

  let isKilled = false;
  const kill = (): void => {
    if (isKilled) return;
    isKilled = true;
    try {
      process.kill(-group, 'SIGKILL');
    } catch {
      // The whole group has ended already.
    }
    callOff();
  };
  child.once('exit', kill);
  return { process: child, kill };
}
