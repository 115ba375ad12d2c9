import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FileChangeType, type FileEvent } from 'vscode-languageserver/node.js';
import { Mirror } from '../../shadow/index.js';
import { FolderWatcher } from './watcher.js';

/** File systems round the time of a change down, by as much as this. */
const CLOCK_SLACK_MS = 20;

export interface MirrorListener {
  /** Files in the mirror have changed. */
  changed(events: FileEvent[]): void;
  failed(error: Error): void;
}

/** A project's mirror that follows the disk, as after a `git switch`, and says what has changed. */
export class LiveMirror {
  /** Settles when the mirror has all the changes that are known so far. */
  settled: Promise<void> = Promise.resolve();
  private readonly watcher: FolderWatcher;
  private readonly outdated = new Set<string>();

  private constructor(
    readonly mirror: Mirror,
    private readonly listener: MirrorListener,
  ) {
    const isCopied = (folder: string): boolean => mirror.holds(join(folder, 'any'));
    this.watcher = new FolderWatcher(
      isCopied,
      (path) => this.update(path),
      (error) => listener.failed(error),
    );
  }

  static async open(root: string, listener: MirrorListener): Promise<LiveMirror> {
    const since = Date.now() - CLOCK_SLACK_MS;
    // The servers may read a `.venv`. The way that they are started keeps them from running it.
    const live = new LiveMirror(await Mirror.open([root], { environments: true }), listener);
    await live.watcher.follow(root, since);
    return live;
  }

  /** Makes a file exist with this text, even if it was never saved. */
  override(path: string, text: string): Promise<void> {
    return this.inTurn(() => this.change(path, () => this.mirror.override(path, text)));
  }

  release(path: string): Promise<void> {
    return this.inTurn(() => this.change(path, () => this.mirror.release(path)));
  }

  dispose(): void {
    this.watcher.close();
    this.mirror.dispose();
  }

  private update(path: string): void {
    const isWaiting = this.outdated.size > 0;
    this.outdated.add(path);
    if (isWaiting) return;
    void this.inTurn(async () => {
      const paths = [...this.outdated];
      this.outdated.clear();
      const events: FileEvent[] = [];
      for (const each of paths) {
        const since = Date.now() - CLOCK_SLACK_MS;
        events.push(...(await this.change(each, () => this.mirror.update(each))));
        await this.watcher.follow(each, since);
      }
      return events;
    });
  }

  /** Runs `work`, and gives the event for what it has done to `path` in the mirror, if anything. */
  private async change(path: string, work: () => Promise<void>): Promise<FileEvent[]> {
    const mirrored = this.mirror.toMirror(path);
    const existed = existsSync(mirrored);
    await work().catch((error: Error) => this.listener.failed(error));
    const uri = pathToFileURL(mirrored).href;
    if (!existsSync(mirrored)) return existed ? [{ uri, type: FileChangeType.Deleted }] : [];
    return [{ uri, type: existed ? FileChangeType.Changed : FileChangeType.Created }];
  }

  private inTurn(work: () => Promise<FileEvent[]>): Promise<void> {
    return (this.settled = this.settled.then(async () => {
      const events = await work();
      if (events.length > 0) this.listener.changed(events);
    }));
  }
}
