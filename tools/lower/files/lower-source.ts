import { encodeSource, type Source } from '../../source/index.js';
import type { Failure } from '../lower.js';
import { lower } from '../text.js';

const CODING_LINE = /^((?:[^\r\n]*(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*)[-\w.]+/;

/** Whether CPython can decode the file itself. */
export function isReadableByPython({ encoding }: Source): boolean {
  return !/^utf-(16|32)/.test(encoding);
}

/** A file's plain Python, in the file's own encoding if Python reads that, and else in UTF-8. */
export async function lowerSource(
  source: Source,
): Promise<{ ok: true; text: string; bytes: Buffer } | Failure> {
  const result = await lower(source.text);
  if (!result.ok) return result;
  const bytes = isReadableByPython(source)
    ? encodeSource(result.text, source)
    : Buffer.from(result.text.replace(CODING_LINE, '$1utf-8'));
  return { ...result, bytes };
}
