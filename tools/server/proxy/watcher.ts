import { watch, type FSWatcher } from 'node:fs';
import { lstat, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { isInside } from '../../shadow/index.js';

/**
 * Reports changes to the files of a project. Editors cannot be relied on for that: Neovim on Linux
 * watches nothing by default, and Helix reports only what it writes itself. Node's own recursive
 * watcher would walk through `node_modules` and every environment.
 */
export class FolderWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private isClosed = false;

  constructor(
    private readonly isWanted: (folder: string) => boolean,
    private readonly changed: (path: string) => void,
    private readonly failed: (error: Error) => void,
  ) {}

  /**
   * Watches `path` and the wanted folders below it, if it is a wanted folder. What has changed in
   * them since the time `since` is reported at once, because no watcher was there to see it.
   */
  async follow(path: string, since: number): Promise<void> {
    // A folder that was deleted and made again needs a new watcher.
    if (this.watchers.has(path)) this.forget(path);
    if (this.isClosed || !this.isWanted(path)) return;
    try {
      const watcher = watch(path, (_, name) => name && this.changed(join(path, name)));
      this.watchers.set(path, watcher.on('error', this.failed));
      for (const name of await readdir(path)) {
        const entry = join(path, name);
        const stats = await lstat(entry).catch(() => undefined);
        if (stats?.isDirectory() && this.isWanted(entry)) await this.follow(entry, since);
        else if (stats && stats.ctimeMs >= since) this.changed(entry);
      }
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'ENOENT' && code !== 'EACCES') this.failed(error as Error);
    }
  }

  close(): void {
    this.isClosed = true;
    for (const watcher of this.watchers.values()) watcher.close();
  }

  private forget(folder: string): void {
    for (const [path, watcher] of this.watchers) {
      if (!isInside(folder, path)) continue;
      watcher.close();
      this.watchers.delete(path);
    }
  }
}
