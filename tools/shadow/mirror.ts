import { basename, dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isInside } from '../source/index.js';
import { MirrorFiles } from './mirror-files.js';
import { MirrorFolders, type MirrorOptions } from './mirror-folders.js';
import { mirrorFailure, PrivateFolder } from './private-folder.js';
import { mirroredEnvironment } from './search-paths.js';

export type { MirrorOptions };

/**
 * A private copy of projects in which each `x.pyideas` is its shadow, `x.py`. A path in it is the
 * mirror's folder followed by the whole original path, so settings in the folders above a project,
 * and paths like `../shared`, work as they do outside. Modules and settings are copied. Folders
 * that git ignores, or that lie outside the projects, are links to the originals.
 */
export class Mirror {
  readonly #files: MirrorFiles;
  readonly #folders: MirrorFolders;
  #queue: Promise<unknown> = Promise.resolve();
  #disposed = false;

  private constructor(
    private readonly folder: PrivateFolder,
    private readonly roots: readonly string[],
    options: MirrorOptions,
  ) {
    this.#files = new MirrorFiles(folder, roots, options);
    this.#folders = new MirrorFolders(folder, roots, this.#files, options);
  }

  /** Mirrors all that is below `roots`. Throws a `ToolError` if there is no place for it. */
  static async open(roots: readonly string[], options: MirrorOptions = {}): Promise<Mirror> {
    const outerFirst = roots.map((root) => resolve(root)).sort();
    const mirror = new Mirror(await PrivateFolder.make(), [...new Set(outerFirst)], options);
    try {
      for (const root of outerFirst) await mirror.include(root);
    } catch (error) {
      mirror.dispose();
      throw error;
    }
    return mirror;
  }

  /** Where a file or folder stands in the mirror. */
  toMirror(path: string): string {
    return this.#folders.has(resolve(path))
      ? this.folder.place(resolve(path))
      : this.#files.place(resolve(path));
  }

  /** The original of a path in the mirror. Any other path is returned as it is. */
  toSource(path: string): string {
    if (!isInside(this.folder.path, path)) return path;
    const original = this.folder.originalOf(resolve(path));
    return this.#files.shadowed.has(`${original}ideas`) ? `${original}ideas` : original;
  }

  /** Whether the mirror has its own copy of this file, and not just a link to a folder above it. */
  holds(path: string): boolean {
    return this.#folders.has(dirname(resolve(path)));
  }

  /** Puts the original paths in place of the mirror's, in a message of a tool. */
  scrub(text: string): string {
    const { path } = this.folder;
    if (!text.includes(basename(path))) return text;
    return text
      .replaceAll(pathToFileURL(path).href, `file://${path}`)
      .split(path)
      .reduce((done, rest) => {
        const [module = ''] = /^.*?\.py\b(?![\\/])/.exec(rest) ?? [];
        const original = module && this.toSource(path + module);
        return done + original + rest.slice(module.length);
      });
  }

  /** The variables for a tool that works in the mirror, with search paths that lead into it. */
  environment(env: NodeJS.ProcessEnv = process.env): Promise<NodeJS.ProcessEnv> {
    return mirroredEnvironment(env, this.roots, (path) => this.folder.place(path));
  }

  /** Mirrors all that is below `folder`, even if it is ignored or in no project. */
  include(folder: string): Promise<void> {
    return this.#inTurn(async () => {
      if (!this.#folders.isWalked(resolve(folder))) await this.#folders.copyTree(resolve(folder));
    });
  }

  /** Makes sure that a tool can work in `folder`, and returns its place in the mirror. */
  async workIn(folder: string): Promise<string> {
    await this.#inTurn(() => this.#folders.reach(resolve(folder)));
    return this.folder.place(resolve(folder));
  }

  /** Makes `text` count as the file's text, as for an open file. It need not exist on disk. */
  override(path: string, text: string): Promise<void> {
    return this.#inTurn(async () => {
      this.#files.overrides.set(resolve(path), text);
      await this.#folders.reach(dirname(resolve(path)));
      await this.#files.copy(resolve(path));
    });
  }

  /** Lets the file on disk count again. */
  release(path: string): Promise<void> {
    return this.#inTurn(async () => {
      if (this.#files.overrides.delete(resolve(path))) await this.#files.copy(resolve(path));
    });
  }

  /** Follows a file or folder that was created, changed or deleted on disk. */
  update(path: string): Promise<void> {
    return this.#inTurn(() => this.#folders.refresh(resolve(path)));
  }

  /** Removes the mirror. That also happens when this process exits or a signal ends it. */
  dispose(): void {
    this.#disposed = true;
    this.folder.remove();
  }

  /** Changes take turns, so that a later one is never overwritten by an earlier one. */
  #inTurn(change: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(async () => {
      if (this.#disposed) return;
      try {
        await change();
        await this.#files.translateSettings();
      } catch (error) {
        if (!this.#disposed) throw mirrorFailure(error);
      }
    });
    this.#queue = done.catch(() => undefined);
    return done;
  }
}
