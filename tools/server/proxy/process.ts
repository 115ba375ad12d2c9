import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';

export interface Program {
  command: string;
  args: readonly string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
}

/** Waits for the end of its input, and then kills the process group that its argument names. */
const WATCHDOG = 'read -r line; kill -s KILL -- "-$1"';

export interface TiedProcess {
  process: ChildProcessWithoutNullStreams;
  /** Kills the program and all that it has started. */
  kill: () => void;
}

/**
 * Starts a program that cannot outlive this process. Closing its input is not enough, since a hung
 * server does not notice that. An exit handler is not either, since Helix ends us with SIGKILL.
 */
export function spawnTied({ command, args, cwd, env }: Program): TiedProcess {
  if (process.platform === 'win32') {
    // Node has Windows end a process's children with it.
    const child = spawn(command, args, { cwd, env, windowsHide: true });
    return { process: child, kill: () => void child.kill() };
  }

  // It gets a process group of its own, because basedpyright is a script that starts the real server.
  const child = spawn(command, args, { cwd, env, detached: true });
  if (child.pid === undefined) return { process: child, kill: () => undefined };
  const group = child.pid;
  const watchdog = spawn('/bin/sh', ['-c', WATCHDOG, 'pyideas-watchdog', String(group)], {
    cwd: '/',
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  }).on('error', () => undefined);

  let isKilled = false;
  const kill = (): void => {
    if (isKilled) return;
    isKilled = true;
    try {
      process.kill(-group, 'SIGKILL');
    } catch {
      // The whole group has ended already.
    }
    watchdog.kill('SIGKILL');
  };
  child.once('exit', kill);
  return { process: child, kill };
}
