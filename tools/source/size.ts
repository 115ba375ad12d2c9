import { SourceError } from './error.js';

/** The largest file that the tools read. */
export const MAX_SOURCE_BYTES = 4 * 2 ** 20;

export function checkSize(bytes: number, name: string): void {
  if (bytes <= MAX_SOURCE_BYTES) return;
  throw new SourceError(`${name}: too large: the size limit is ${MAX_SOURCE_BYTES / 2 ** 20} MiB`);
}
