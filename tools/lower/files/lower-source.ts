import { diagnoseEncoding } from '../../check/index.js';
import { encodeSource, findCodingLine, type Source } from '../../source/index.js';
import { lower, type Failure } from '../lower.js';

/** Whether CPython can decode the file itself. */
export function isReadableByPython({ encoding }: Source): boolean {
  return !/^utf-(16|32)/.test(encoding);
}

function declaringUtf8(text: string): string {
  const name = findCodingLine(text);
  return name ? `${text.slice(0, name.startIndex)}utf-8${text.slice(name.endIndex)}` : text;
}

/** A file's plain Python, in the file's own encoding if Python reads that, and else in UTF-8. */
export async function lowerSource(
  source: Source,
): Promise<{ ok: true; text: string; bytes: Buffer } | Failure> {
  const diagnostics = diagnoseEncoding(source);
  if (diagnostics.length > 0) return { ok: false, diagnostics };
  const result = await lower(source.text);
  if (!result.ok) return result;
  const bytes = isReadableByPython(source)
    ? encodeSource(result.text, source)
    : Buffer.from(declaringUtf8(result.text));
  return { ...result, bytes };
}
