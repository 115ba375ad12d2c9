import { SourceError } from './error.js';

/**
 * The largest file that the tools read. The generated clients of cloud services have modules of
 * 6.5 MB. The limit is not higher because the tree of dense code takes 400 times its text's memory.
 */
export const MAX_SOURCE_BYTES = 7 * 2 ** 20;

export function checkSize(bytes: number, name: string): void {
  if (bytes <= MAX_SOURCE_BYTES) return;
  throw new SourceError(`${name}: too large: the size limit is ${MAX_SOURCE_BYTES / 2 ** 20} MiB`);
}
