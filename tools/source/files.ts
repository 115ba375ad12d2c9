import type { Dirent } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { SourceError } from './error.js';
import { IgnoreRules } from './git-ignore.js';
import { describeSystemError } from './read.js';

export interface FoundFile {
  path: string;
  /** Its path below the folder that was named, or its own name if it was named itself. */
  relative: string;
}

export interface FindOptions {
  /** Also finds all else that is not ignored: data files, and links to folders or to nothing. */
  everything?: boolean;
}

/** Whether `path` is `folder` or lies below it. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

export function isSourceName(path: string): boolean {
  return /\.(?:py|pyideas)$/.test(path);
}

/**
 * The files that `paths` stand for, each once: a folder's `.pyideas` and `.py` files that git does
 * not ignore, and any other path, `-` included, as it is.
 */
export async function findSources(
  paths: readonly string[],
  { everything = false }: FindOptions = {},
): Promise<{ files: FoundFile[]; failures: SourceError[] }> {
  const files = new Map<string, FoundFile>();
  const failures: SourceError[] = [];
  const add = (file: FoundFile): void => {
    const key = file.path === '-' ? '-' : resolve(file.path);
    if (!files.has(key)) files.set(key, file);
  };
  const fail = (path: string, cause: unknown): undefined => {
    failures.push(new SourceError(`${path}: ${describeSystemError(cause)}`, { cause }));
  };

  async function walk(root: string, folder: string, rules: IgnoreRules): Promise<void> {
    const entries = await readdir(folder, { withFileTypes: true }).catch((e) => fail(folder, e));
    for (const entry of entries?.sort((a, b) => (a.name < b.name ? -1 : 1)) ?? []) {
      const { name } = entry;
      const path = join(folder, name);
      if (name === '.git' || rules.ignores(name, entry.isDirectory())) continue;
      if (entry.isDirectory()) {
        await walk(root, path, await rules.enter(name));
      } else if (everything || (isSourceName(name) && (await isFile(entry, path)))) {
        add({ path, relative: relative(root, path) });
      }
    }
  }

  for (const path of paths) {
    const stats = path === '-' ? null : await stat(path).catch((error) => fail(path, error));
    if (stats?.isDirectory()) await walk(path, path, await IgnoreRules.of(await realpath(path)));
    else if (stats !== undefined) add({ path, relative: basename(path) });
  }
  return { files: [...files.values()], failures };
}

/** A link to a file counts. As in git, a link to a folder is not followed. */
async function isFile(entry: Dirent, path: string): Promise<boolean> {
  const target = entry.isSymbolicLink() ? await stat(path).catch(() => undefined) : entry;
  return target?.isFile() ?? false;
}
