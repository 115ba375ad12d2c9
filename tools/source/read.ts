import { open } from 'node:fs/promises';
import { getSystemErrorMap } from 'node:util';
import { SourceError } from './error.js';
import { checkSize } from './size.js';
import { decodeSource, type Source } from './source.js';

/** The cause of a failed system call in plain words, such as "permission denied". */
export function describeSystemError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno, code } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'is a folder, not a file';
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? error.message;
}

async function readStream(stream: AsyncIterable<Buffer>, name: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkSize((size += chunk.length), name);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function readPath(path: string): Promise<Buffer> {
  const file = await open(path);
  try {
    const stats = await file.stat();
    // Pipes and devices have no size, and may have no end.
    if (!stats.isFile()) return await readStream(file.createReadStream(), path);
    checkSize(stats.size, path);
    return await file.readFile();
  } finally {
    await file.close();
  }
}

/** Reads a file, or standard input for `-`. Every failure is a `SourceError`. */
export async function readSource(path: string): Promise<Source> {
  const name = path === '-' ? '<stdin>' : path;
  try {
    return decodeSource(
      await (path === '-' ? readStream(process.stdin, name) : readPath(path)),
      name,
    );
  } catch (error) {
    if (error instanceof SourceError) throw error;
    throw new SourceError(`${name}: ${describeSystemError(error)}`, { cause: error });
  }
}
