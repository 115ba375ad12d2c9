import { join, win32 } from 'node:path';
import { SetupError } from './error.js';
import { readIfPresent } from './files.js';

export const RECEIPT_NAME = 'pyideas-setup.json';
const FORMAT = 1;

export interface InstalledFile {
  sha256: string;
  /** Where the file that stood here before is kept. */
  original?: string;
}

/**
 * What setup did, so that it can be undone. Later releases must read this: docs/setup.md defines
 * it. Paths are relative to the receipt's folder.
 */
export interface Receipt {
  /** The release that wrote it. */
  version: string;
  /** The fingerprint of what the parser was built from. */
  parser: string;
  files: Record<string, InstalledFile>;
  /** The folders that setup made. */
  folders: string[];
  /** Setup's block in a file that is the user's, and whether setup made that file. */
  block?: { sha256: string; createdFile: boolean };
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A receipt must not be able to direct a write or a deletion outside its folder. */
function isInnerPath(path: unknown): boolean {
  if (typeof path !== 'string' || win32.parse(path).root !== '') return false;
  return path.split(/[\\/]/).every((part) => part !== '' && part !== '..');
}

function isInstalledFile([path, file]: [string, unknown]): boolean {
  return (
    isInnerPath(path) &&
    isObject(file) &&
    typeof file.sha256 === 'string' &&
    (file.original === undefined || isInnerPath(file.original))
  );
}

function isReceipt(value: unknown): value is Receipt {
  if (!isObject(value)) return false;
  const { format, version, parser, files, folders, block } = value;
  return (
    format === FORMAT &&
    typeof version === 'string' &&
    typeof parser === 'string' &&
    isObject(files) &&
    Object.entries(files).every(isInstalledFile) &&
    Array.isArray(folders) &&
    folders.every((folder) => typeof folder === 'string') &&
    (block === undefined ||
      (isObject(block) &&
        typeof block.sha256 === 'string' &&
        typeof block.createdFile === 'boolean'))
  );
}

function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

export function readReceipt(root: string): Receipt | undefined {
  const path = join(root, RECEIPT_NAME);
  const bytes = readIfPresent(path);
  if (!bytes) return undefined;
  const value = parseJson(bytes);
  if (isReceipt(value)) return value;
  if (isObject(value) && typeof value.format === 'number' && value.format > FORMAT) {
    throw new SetupError(
      `${path}: has format ${value.format}, and this release reads format ${FORMAT}. ` +
        'Upgrade tree-sitter-python-ideas.',
    );
  }
  throw new SetupError(
    `${path}: this record of an earlier setup is damaged. Delete it and run setup again.`,
  );
}

export function encodeReceipt(receipt: Receipt): Buffer {
  return Buffer.from(`${JSON.stringify({ format: FORMAT, ...receipt }, null, 2)}\n`);
}
