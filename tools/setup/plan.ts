import { existsSync, realpathSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import { packageVersion } from '../source/index.js';
import { readIfPresent, sha256 } from './files.js';
import {
  encodeReceipt,
  readReceipt,
  RECEIPT_NAME,
  type InstalledFile,
  type Receipt,
} from './receipt.js';
import type { BlockEdit, Target } from './target.js';
import { removeEmptyFolders, Transaction } from './transaction.js';

const BACKUP_FOLDER = 'pyideas-backup';

export interface Parser {
  library: Buffer;
  fingerprint: string;
}

const NO_PARSER: Parser = { library: Buffer.alloc(0), fingerprint: '' };

/** The way from what is on disk to an install, or to none. Nothing changes before `apply`. */
export class Plan {
  readonly transaction = new Transaction();
  readonly notes: string[] = [];
  private readonly previous: Receipt | undefined;
  /** Folders of setup's that may be left empty. */
  private readonly folders: string[];

  private constructor(private readonly target: Target) {
    this.previous = readReceipt(target.root);
    this.folders = (this.previous?.folders ?? []).map((folder) => this.pathOf(folder));
  }

  static install(target: Target, parser: Parser = NO_PARSER): Plan {
    const plan = new Plan(target);
    const wanted = new Map(target.parserPaths.map((name) => [name, parser.library]));
    for (const [name, content] of target.files) wanted.set(name, content);

    const files = Object.fromEntries(
      [...wanted].map(([name, content]) => [name, plan.installFile(name, content)]),
    );
    plan.removeFiles((name) => !wanted.has(name));
    plan.noteRivals();
    const block = plan.installBlock();
    plan.writeReceipt({ version: packageVersion, parser: parser.fingerprint, files, ...block });
    plan.transaction.check();
    return plan;
  }

  static remove(target: Target): Plan {
    const plan = new Plan(target);
    plan.removeBlock();
    plan.removeFiles(() => true);
    plan.transaction.set(plan.pathOf(RECEIPT_NAME), undefined);
    plan.transaction.check();
    return plan;
  }

  apply(): void {
    this.transaction.commit();
    if (this.transaction.changes.some(({ after }) => !after)) removeEmptyFolders(this.folders);
  }

  private pathOf(name: string): string {
    return join(this.target.root, name);
  }

  private isLinked(name: string): boolean {
    return realpathSync(this.pathOf(name)) !== join(realpathSync(this.target.root), name);
  }

  /** Copies a file of the user's to where no editor loads it, and gives the copy's name. */
  private backUp(path: string, name: string, content: Buffer): string {
    let copy = `${BACKUP_FOLDER}/${name}`;
    for (let count = 2; existsSync(this.pathOf(copy)); count++) {
      copy = `${BACKUP_FOLDER}/${name}.${count}`;
    }
    this.transaction.set(this.pathOf(copy), content, path);
    this.notes.push(`Your version of ${path} is kept as ${this.pathOf(copy)}.`);
    return copy;
  }

  private installFile(name: string, content: Buffer): InstalledFile {
    const path = this.pathOf(name);
    const present = readIfPresent(path);
    const record = this.previous?.files[name];
    let original = record?.original;
    // A file that is as setup would write it is adopted, unless it belongs to a linked checkout.
    const isHarmless = present?.equals(content) && (record || !this.isLinked(name));
    if (present && !isHarmless && sha256(present) !== record?.sha256) {
      const copy = this.backUp(path, name, present);
      if (!record) original = copy;
    }
    this.transaction.set(path, content);
    return { sha256: sha256(content), ...(original && { original }) };
  }

  private removeFiles(isUnwanted: (name: string) => boolean): void {
    for (const [name, record] of Object.entries(this.previous?.files ?? {})) {
      if (!isUnwanted(name)) continue;
      const path = this.pathOf(name);
      const present = readIfPresent(path);
      const copy = record.original && this.pathOf(record.original);
      if (present && sha256(present) !== record.sha256) {
        this.notes.push(`${path} stays, because you changed it.`);
        if (copy) this.notes.push(`The file that it replaced is kept as ${copy}.`);
      } else if (copy) {
        this.transaction.set(path, readIfPresent(copy), copy);
        this.transaction.set(copy, undefined);
      } else {
        this.transaction.set(path, undefined);
      }
    }
  }

  private noteRivals(): void {
    for (const path of (this.target.rivalPaths ?? []).map((name) => this.pathOf(name))) {
      const change = this.transaction.changes.find((planned) => planned.path === path);
      if (change ? change.after : existsSync(path)) {
        this.notes.push(`The editor loads ${path} in place of setup's. Delete it to use setup's.`);
      }
    }
  }

  private editBlock(path: string, present: Buffer | undefined, edit: BlockEdit): void {
    const { oldBlock, newBlock, content, notes } = edit;
    const known = this.previous?.block;
    if (present && oldBlock && oldBlock !== newBlock && sha256(oldBlock) !== known?.sha256) {
      this.backUp(path, basename(path), present);
    }
    this.transaction.set(path, content.length === 0 && known?.createdFile ? undefined : content);
    this.notes.push(...notes);
  }

  private installBlock(): Pick<Receipt, 'block'> {
    const file = this.target.sharedFile;
    if (!file) return {};
    const present = readIfPresent(file.path);
    const edit = file.withBlock(present);
    this.editBlock(file.path, present, edit);
    const createdFile = !present || (this.previous?.block?.createdFile ?? false);
    return { block: { sha256: sha256(edit.newBlock ?? ''), createdFile } };
  }

  private removeBlock(): void {
    const file = this.target.sharedFile;
    const present = file && readIfPresent(file.path);
    if (file && present) this.editBlock(file.path, present, file.withoutBlock(present));
  }

  private writeReceipt(receipt: Omit<Receipt, 'folders'>): void {
    const path = this.pathOf(RECEIPT_NAME);
    const made = [...this.folders, ...this.transaction.newFolders(path)];
    const names = made.map((folder) => relative(this.target.root, folder) || '.');
    const folders = [...new Set(names.map((name) => name.replaceAll(sep, '/')))].sort();
    this.transaction.set(path, encodeReceipt({ ...receipt, folders }));
  }
}

/** The installed parser, if it is intact and was built from sources with this fingerprint. */
export function installedParser(target: Target, fingerprint: string): Parser | undefined {
  const receipt = readReceipt(target.root);
  if (receipt?.parser !== fingerprint) return undefined;
  for (const name of target.parserPaths) {
    const library = readIfPresent(join(target.root, name));
    if (library && sha256(library) === receipt.files[name]?.sha256) return { library, fingerprint };
  }
  return undefined;
}
