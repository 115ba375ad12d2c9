import fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { fileError, SetupError } from './error.js';
import { readIfPresent } from './files.js';

export interface FileChange {
  /** The path as the editor knows it. */
  path: string;
  /** Where that leads. Changing the file there leaves a symlink a symlink. */
  target: string;
  before: Buffer | undefined;
  after: Buffer | undefined;
  mode: number | undefined;
}

/** Like realpath, for the last part only, and also where the link leads to nothing yet. */
function followLinks(path: string): string {
  if (!fs.existsSync(dirname(path)) || !fs.statSync(dirname(path)).isDirectory()) return path;
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

/** The folders on the way to `path` that do not exist, outermost first. */
function missingFolders(path: string): string[] {
  const folder = dirname(path);
  return folder === path || fs.existsSync(folder) ? [] : [...missingFolders(folder), folder];
}

function isWritable(path: string): boolean {
  try {
    fs.accessSync(path, fs.constants.W_OK);
    // Root may write anywhere, but a missing write bit still says what the owner wants.
    return (fs.statSync(path).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

function checkWritable({ target, before }: FileChange): void {
  const folder = dirname(missingFolders(target)[0] ?? target);
  const refuse = (cause: string) => new SetupError(`cannot change ${target}: ${cause}`);
  if (!fs.statSync(folder).isDirectory()) throw refuse(`${folder} is not a folder`);
  if (!isWritable(folder)) throw refuse(`the folder ${folder} is read-only`);
  if (before && !isWritable(target)) throw refuse('the file is read-only');
}

function put(path: string, content: Buffer | undefined, mode: number | undefined): void {
  // A running editor has the parser mapped: it may be replaced, but never written to.
  if (content) writeFileAtomic.sync(path, content, mode === undefined ? {} : { mode });
  else fs.unlinkSync(path);
}

/** Changes to files, which are made either all or not at all. */
export class Transaction {
  readonly changes: FileChange[] = [];

  /**
   * Plans for `path` to hold `after`, or to be gone. A file keeps its permissions; a copy takes
   * those of `copyOf`.
   */
  set(path: string, after: Buffer | undefined, copyOf = path): void {
    const before = readIfPresent(path);
    if (before && after ? before.equals(after) : before === after) return;
    const mode = fs.existsSync(copyOf) ? fs.statSync(copyOf).mode : undefined;
    this.changes.push({ path, target: followLinks(path), before, after, mode });
  }

  /** The folders that writing to `paths`, and the changes so far, would make. */
  newFolders(...paths: string[]): string[] {
    const written = this.changes.filter(({ after }) => after).map(({ target }) => target);
    return [...new Set([...written, ...paths].flatMap(missingFolders))];
  }

  /** Throws if a change can be seen to fail, before any is made. */
  check(): void {
    this.changes.forEach(checkWritable);
  }

  commit(): void {
    const undo: (() => void)[] = [];
    for (const { target, before, after, mode } of this.changes) {
      try {
        for (const folder of missingFolders(target)) {
          fs.mkdirSync(folder);
          undo.unshift(() => fs.rmdirSync(folder));
        }
        put(target, after, mode);
        undo.unshift(() => put(target, before, mode));
      } catch (cause) {
        throw rollBack(undo, fileError('change', target, cause));
      }
    }
  }
}

/** Runs every step of `undo`, and adds to `failure` whatever could not be undone. */
function rollBack(undo: (() => void)[], failure: SetupError): SetupError {
  for (const step of undo) {
    try {
      step();
    } catch (error) {
      failure.message += `\nAn earlier change could not be undone: ${String(error)}`;
    }
  }
  return failure;
}

/** Removes those of `folders` that are empty, innermost first. */
export function removeEmptyFolders(folders: string[]): void {
  for (const folder of [...folders].sort((a, b) => b.length - a.length)) {
    try {
      fs.rmdirSync(folder);
    } catch {
      // It holds something of the user's, or is gone already.
    }
  }
}
