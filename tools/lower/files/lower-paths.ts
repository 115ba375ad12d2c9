import { findSources, readSource, SourceError, type Source } from '../../source/index.js';
import type { Diagnostic } from '../../syntax/index.js';
import { planOutputs, wouldOverwrite, type Job } from './destinations.js';
import { stamped } from './earlier-output.js';
import { lowerSource } from './lower-source.js';
import { copyAlong, writeOutput } from './write.js';

export interface LowerPathsOptions {
  /** Write each result under this folder, as a `.py` file. Without it nothing is written. */
  outDir?: string;
}

export interface CopyPathsOptions {
  outDir: string;
  /** Also copy every other file that git does not ignore. */
  copy: boolean;
}

/** A file's plain Python, or its diagnostics, or why it could not be read or written. */
export type LoweredFile =
  | { ok: true; source: Source; text: string; bytes: Buffer; output?: string; error?: undefined }
  | { ok: false; source: Source; diagnostics: Diagnostic[]; error?: undefined }
  | { ok: false; error: SourceError };

/** A file that is no source, and was copied as it is. */
export interface CopiedFile {
  ok: true;
  copied: string;
  output: string;
  error?: undefined;
}

async function lowerFile(path: string): Promise<LoweredFile> {
  const source = await readSource(path);
  return { ...(await lowerSource(source)), source };
}

async function carryOut(job: Job): Promise<LoweredFile | CopiedFile> {
  const { path, output, lands } = job;
  if (job.action === 'copy') {
    if (lands !== 'on itself') await copyAlong(job);
    return { ok: true, copied: path, output };
  }
  const file = await lowerFile(path);
  if (!file.ok) return file;
  const { source } = file;
  const bytes = lands === 'beside itself' ? stamped(file.bytes, source.lineEnding) : file.bytes;
  if (lands !== 'on itself') await writeOutput(job, bytes);
  else if (!bytes.equals(source.bytes)) throw wouldOverwrite(job);
  return { ...file, bytes, output };
}

function asResult(error: unknown): LoweredFile {
  if (error instanceof SourceError) return { ok: false, error };
  throw error;
}

/** Lowers files, folders and `-` as `pyideas lower` does, and yields one file at a time. */
export function lowerPaths(
  paths: readonly string[],
  options: CopyPathsOptions,
): AsyncGenerator<LoweredFile | CopiedFile>;
export function lowerPaths(
  paths: readonly string[],
  options?: LowerPathsOptions,
): AsyncGenerator<LoweredFile>;
export async function* lowerPaths(
  paths: readonly string[],
  { outDir, copy = false }: Partial<CopyPathsOptions> = {},
): AsyncGenerator<LoweredFile | CopiedFile> {
  if (copy && outDir === undefined) throw new TypeError('`copy` needs an `outDir` to copy to');
  const { files, failures } = await findSources(paths, { everything: copy });
  yield* failures.map(asResult);
  if (outDir === undefined) {
    for (const { path } of files) yield await lowerFile(path).catch(asResult);
    return;
  }
  for (const job of await planOutputs(files, { outDir, copy })) {
    yield job instanceof SourceError ? asResult(job) : await carryOut(job).catch(asResult);
  }
}
