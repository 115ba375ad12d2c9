import { existsSync, lstatSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FileChangeType, type FileEvent } from 'vscode-languageserver/node.js';
import { ancestry, Mirror } from '../../shadow/index.js';
import { removeAfterOurEnd } from './process.js';
import { FolderWatcher } from './watcher.js';

/** File systems round the time of a change down, by as much as this. */
const CLOCK_SLACK_MS = 20;

const SETTINGS_FILES = [
  'pyproject.toml',
  'ruff.toml',
  '.ruff.toml',
  'ty.toml',
  'pyrightconfig.json',
];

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
  private readonly callOffRemoval: () => void;
  private readonly outdated = new Set<string>();

  private constructor(
    readonly mirror: Mirror,
    private readonly listener: MirrorListener,
  ) {
    this.callOffRemoval = removeAfterOurEnd(mirror.toMirror('/'));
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
    this.callOffRemoval();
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

  /** Runs `work`, and gives the events for what it has done about `path` in the mirror. */
  private async change(path: string, work: () => Promise<void>): Promise<FileEvent[]> {
    const mirrored = this.mirror.toMirror(path);
    const [existed, since] = [existsSync(mirrored), Date.now() - CLOCK_SLACK_MS];
    await work().catch((error: Error) => this.listener.failed(error));
    const exists = existsSync(mirrored);
    if (exists === existed) return exists ? [event(mirrored, FileChangeType.Changed)] : [];
    // The mirror's settings list the files that a pattern such as `tests/*.pyideas` matches.
    const rewritten = ancestry(dirname(path))
      .flatMap((folder) => SETTINGS_FILES.map((name) => this.mirror.toMirror(join(folder, name))))
      .filter((file) => wasWrittenSince(file, since));
    // pyright passes over a new folder unless it is also told of the modules in it.
    const createdOrDeleted = exists
      ? withContents(mirrored).map((file) => event(file, FileChangeType.Created))
      : [event(mirrored, FileChangeType.Deleted)];
    return [...createdOrDeleted, ...rewritten.map((file) => event(file, FileChangeType.Changed))];
  }

  private inTurn(work: () => Promise<FileEvent[]>): Promise<void> {
    return (this.settled = this.settled.then(async () => {
      const events = await work();
      if (events.length > 0) this.listener.changed(events);
    }));
  }
}

function event(path: string, type: FileChangeType): FileEvent {
  return { uri: pathToFileURL(path).href, type };
}

/** A path and all that lies below it. Links, such as the one to an environment, are not followed. */
function withContents(path: string): string[] {
  if (!lstatSync(path).isDirectory()) return [path];
  return [path, ...readdirSync(path).flatMap((name) => withContents(join(path, name)))];
}

function wasWrittenSince(path: string, time: number): boolean {
  return existsSync(path) && statSync(path).mtimeMs >= time;
}
