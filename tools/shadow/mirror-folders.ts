import { lstat, mkdir, readdir, realpath, rm, stat, symlink, unlink } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { IgnoreRules, isInside } from '../source/index.js';
import type { ShadowOptions } from './builder.js';
import { absent, type MirrorFiles } from './mirror-files.js';
import { ancestry, isEnvironment } from './paths.js';
import { FOLDER_PREFIX, type PrivateFolder } from './private-folder.js';
import { SETTINGS_FILE } from './settings.js';

export interface MirrorOptions extends ShadowOptions {
  /**
   * Whether tools may find environments such as `.venv`, and so run the Python in them. They are
   * left out by default, because an opened folder is not trusted.
   */
  environments?: boolean;
}

/** Tools would write to their caches through a link, and a mirror must not hold another. */
const LEFT_OUT = new RegExp(`^(?:__pycache__$|\\.(?:ruff|mypy|ty)_cache$|${FOLDER_PREFIX})`);
/** Past this many files and folders, as in a home folder, the remaining folders are linked. */
const MAX_ENTRIES = 30_000;
/** How many files are open at a time. */
const BATCH = 32;

/** How much of a folder's files the mirror has. Those above a project need only their settings. */
type Depth = 'settings' | 'modules';

/** The folders of a mirror. Every path that it takes or holds is an absolute, original one. */
export class MirrorFolders {
  /** The folders that are real ones in the mirror, not links. */
  readonly #real = new Map<string, Depth>();
  /** Those of them whose own folders have been mirrored too. */
  readonly #walked = new Set<string>();

  constructor(
    private readonly folder: PrivateFolder,
    private readonly roots: readonly string[],
    private readonly files: MirrorFiles,
    private readonly options: MirrorOptions,
  ) {}

  has(folder: string): boolean {
    return this.#real.get(folder) === 'modules';
  }

  isWalked(folder: string): boolean {
    return this.#walked.has(folder);
  }

  /** Makes real folders of `folder` and of those above it, and links the folders in them. */
  async reach(folder: string, depth: Depth = 'modules'): Promise<void> {
    if (this.has(folder) || this.#real.get(folder) === depth) return;
    if (dirname(folder) !== folder) await this.reach(dirname(folder), 'settings');
    const { folders } = await this.#copyFolder(folder, depth);
    await inBatches(folders, (path) => this.#link(path));
  }

  async copyTree(root: string): Promise<void> {
    if (dirname(root) !== root) await this.reach(dirname(root), 'settings');
    let entries = 0;
    const pending = [{ folder: root, rules: await IgnoreRules.of(root) }];
    for (const { folder, rules } of pending) {
      if (entries > MAX_ENTRIES) {
        await this.#link(folder);
        continue;
      }
      const { folders, count } = await this.#copyFolder(folder, 'modules');
      this.#walked.add(folder);
      entries += count;
      await inBatches(folders, async (path) => {
        if (!(await holdsSources(path, rules))) await this.#link(path);
        else pending.push({ folder: path, rules: await rules.enter(basename(path)) });
      });
    }
  }

  /** Follows a file or folder that was created, changed or deleted. */
  async refresh(path: string): Promise<void> {
    // The highest folder that is new to the mirror brings along all that is below it.
    const entry = ancestry(path).find((at) => this.#real.has(dirname(at)));
    if (!entry) return;
    const isLink = (await lstat(this.folder.place(entry)).catch(absent))?.isSymbolicLink();
    if (isLink && entry !== path) return;
    if (isLink) await unlink(this.folder.place(entry));
    if (!(await stat(entry).catch(absent))?.isDirectory()) {
      if (this.#real.has(entry)) await this.#remove(entry);
      return this.files.copy(entry);
    }
    const parent = dirname(entry);
    const isSource =
      this.isWalked(parent) && (await holdsSources(entry, await IgnoreRules.of(parent)));
    await (isSource || this.isWalked(entry) ? this.copyTree(entry) : this.#link(entry));
  }

  async #remove(folder: string): Promise<void> {
    for (const known of [this.#real, this.#walked]) {
      for (const path of known.keys()) if (isInside(folder, path)) known.delete(path);
    }
    this.files.forget(folder);
    await rm(this.folder.place(folder), { recursive: true, force: true });
    for (const path of this.files.overrides.keys()) {
      if (!isInside(folder, path)) continue;
      await this.reach(dirname(path));
      await this.files.copy(path);
    }
  }

  /** Copies the files of one folder, and returns the folders in it. */
  async #copyFolder(folder: string, depth: Depth): Promise<{ folders: string[]; count: number }> {
    const place = this.folder.place(folder);
    if (!this.#real.has(folder)) {
      // Nothing may be written through a link, so one that stands here goes first.
      if ((await lstat(place).catch(absent))?.isDirectory() === false) await unlink(place);
      await mkdir(place).catch(unlessPresent);
    }
    const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
    // A module's name depends on the packages above it, wherever the project is said to start.
    const isPackage = entries.some(({ name }) => name.startsWith('__init__.py'));
    this.#real.set(folder, isPackage ? 'modules' : depth);
    const folders: string[] = [];
    await inBatches(entries, async (entry) => {
      const path = join(folder, entry.name);
      const target = entry.isSymbolicLink() ? await stat(path).catch(absent) : entry;
      if (target?.isDirectory()) folders.push(path);
      else if (this.has(folder) || SETTINGS_FILE.test(entry.name)) await this.files.copy(path);
    });
    return { folders, count: entries.length };
  }

  async #link(path: string): Promise<void> {
    if (this.#real.has(path) || LEFT_OUT.test(basename(path))) return;
    if (!this.options.environments && isEnvironment(path)) return;
    // A link from one part of a project to another has to lead to the shadows too.
    const real = await realpath(path).catch(() => path);
    const isInner = real !== path && this.roots.some((root) => isInside(root, real));
    const target = isInner ? this.folder.place(real) : path;
    await symlink(target, this.folder.place(path), 'junction').catch(unlessPresent);
  }
}

async function holdsSources(folder: string, rules: IgnoreRules): Promise<boolean> {
  const name = basename(folder);
  // basedpyright rewrites the baseline in its folder, so that must be a copy.
  if (name === '.basedpyright') return true;
  const isPersonal = name.startsWith('.') && dirname(folder) === homedir();
  const isForeign = ['.git', '.hg', 'node_modules'].includes(name) || isEnvironment(folder);
  if (isPersonal || isForeign || LEFT_OUT.test(name) || rules.ignores(name, true)) return false;
  return (await lstat(folder).catch(absent))?.isDirectory() ?? false;
}

async function inBatches<T>(items: readonly T[], act: (item: T) => Promise<void>): Promise<void> {
  for (let from = 0; from < items.length; from += BATCH) {
    await Promise.all(items.slice(from, from + BATCH).map(act));
  }
}

function unlessPresent(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EEXIST') throw error;
}
