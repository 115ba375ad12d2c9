import { rmSync } from 'node:fs';
import { lstat, mkdtemp, readdir, realpath, rm } from 'node:fs/promises';
import { hostname, tmpdir } from 'node:os';
import { join, resolve, sep } from 'node:path';
import { describeSystemError } from '../source/index.js';
import { beforeExit } from './cleanup.js';
import { ToolError } from './programs.js';

export const FOLDER_PREFIX = 'pyideas-mirror-';

/** A temporary folder that only this user can read, and that does not outlive this process. */
export class PrivateFolder {
  readonly #forget = beforeExit(() => this.remove());

  private constructor(readonly path: string) {}

  static async make(): Promise<PrivateFolder> {
    // Containers may share the temporary folder, and a process id says nothing of another host.
    const prefix = `${FOLDER_PREFIX}${hostname().replace(/\W/g, '').slice(0, 16)}-`;
    try {
      const parent = await realpath(tmpdir());
      await removeAbandoned(parent, prefix);
      return new PrivateFolder(await mkdtemp(join(parent, `${prefix}${process.pid}-`)));
    } catch (cause) {
      throw mirrorFailure(cause);
    }
  }

  /** This folder, followed by all of an absolute path. `C:\a` becomes `…\C\a`. */
  place(original: string): string {
    return resolve(join(this.path, sep === '/' ? original : original.replace(':', '')));
  }

  /** The reverse of `place`. */
  originalOf(path: string): string {
    const rest = path.slice(this.path.length);
    return sep === '/' ? rest || '/' : rest.replace(/^\\(\w)(?:\\|$)/, '$1:\\');
  }

  remove(): void {
    this.#forget();
    rmSync(this.path, { recursive: true, force: true, maxRetries: 3 });
  }
}

export function mirrorFailure(cause: unknown): ToolError {
  const reason = describeSystemError(cause);
  return new ToolError(`cannot mirror the project in ${tmpdir()}: ${reason}`, { cause });
}

/** A process that is killed outright cannot remove its own folder. */
async function removeAbandoned(parent: string, prefix: string): Promise<void> {
  for (const name of await readdir(parent).catch(() => [])) {
    const pid = name.startsWith(prefix) && /^(\d+)-\w{6}$/.exec(name.slice(prefix.length))?.[1];
    if (!pid || isRunning(Number(pid))) continue;
    const path = join(parent, name);
    const stats = await lstat(path).catch(() => undefined);
    if (stats?.isDirectory() && stats.uid === (process.getuid?.() ?? stats.uid)) {
      await rm(path, { recursive: true, force: true }).catch(() => undefined);
    }
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
