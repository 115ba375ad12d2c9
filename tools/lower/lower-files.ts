import { mkdir, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { Document } from '../../bindings/typescript/index.js';
import type { Diagnostic } from '../check/index.js';
import {
  findSources,
  describeSystemError,
  encodeSource,
  readSource,
  SourceError,
  type Source,
} from '../source/index.js';
import { planOutputs } from './destinations.js';
import {
  translateDocument,
  withoutMappings,
  type Failure,
  type Lowered,
  type Translation,
} from './lower.js';

export interface LowerPathsOptions {
  /** Write each result under this folder, as a `.py` file. Without it nothing is written. */
  outDir?: string;
}

/** A file's plain Python, or its diagnostics, or why it could not be read or written. */
export type LoweredFile =
  | { ok: true; source: Source; text: string; bytes: Buffer; output?: string; error?: undefined }
  | { ok: false; source: Source; diagnostics: Diagnostic[]; error?: undefined }
  | { ok: false; error: SourceError };

const CODING_LINE = /^((?:[^\r\n]*(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*)[-\w.]+/;

/** Whether CPython can decode the file itself. */
export function isReadableByPython({ encoding }: Source): boolean {
  return !/^utf-(16|32)/.test(encoding);
}

function encodeForPython(text: string, source: Source): Buffer {
  if (text === source.text || isReadableByPython(source)) return encodeSource(text, source);
  return Buffer.from(text.replace(CODING_LINE, '$1utf-8'));
}

export async function translateText(text: string): Promise<Translation | Failure> {
  const document = await Document.open(text);
  try {
    return translateDocument(document);
  } finally {
    document.dispose();
  }
}

/** Plain Python for a text. */
export async function lower(text: string): Promise<Lowered> {
  return withoutMappings(await translateText(text));
}

async function write(output: string, bytes: Buffer, source: Source): Promise<void> {
  try {
    await mkdir(dirname(output), { recursive: true });
    // A script stays executable, and a private file private.
    const { mode } = await stat(source.path);
    await writeFileAtomic(output, bytes, { mode: (mode & 0o777) | 0o200, fsync: false });
  } catch (cause) {
    throw new SourceError(`${output}: cannot be written: ${describeSystemError(cause)}`, { cause });
  }
}

async function lowerFile(path: string, output?: string): Promise<LoweredFile> {
  try {
    const source = await readSource(path);
    const result = await lower(source.text);
    if (!result.ok) return { ...result, source };
    const bytes = encodeForPython(result.text, source);
    if (output !== undefined) await write(output, bytes, source);
    return { ...result, source, bytes, output };
  } catch (error) {
    if (error instanceof SourceError) return { ok: false, error };
    throw error;
  }
}

/** Lowers files, folders and `-` as `pyideas lower` does, and yields one file at a time. */
export async function* lowerPaths(
  paths: readonly string[],
  { outDir }: LowerPathsOptions = {},
): AsyncGenerator<LoweredFile> {
  const { files, failures } = await findSources(paths);
  for (const error of failures) yield { ok: false, error };
  if (outDir === undefined) {
    for (const { path } of files) yield await lowerFile(path);
    return;
  }
  for (const job of await planOutputs(files, outDir)) {
    yield job instanceof SourceError
      ? { ok: false, error: job }
      : await lowerFile(job.path, job.output);
  }
}
