import { span, type Span } from '../../../bindings/typescript/text/index.js';
import { OTHER_NAMES } from './tables.js';

export const UTF8 = 'utf-8';

/** PEP 263 allows the comment on line 1, or on line 2 if line 1 has no code. */
const CODING_LINE =
  /^\ufeff?(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;

/** The encoding's name in a comment such as `# coding: latin-1`, and where that name stands. */
export function findCodingLine(text: string): (Span & { name: string }) | undefined {
  const [whole, name] = CODING_LINE.exec(text) ?? [];
  return whole && name ? { ...span(whole.length - name.length, whole.length), name } : undefined;
}

/** The name as Python's tokenizer sees it, which drops a suffix like `-unix` for UTF-8 and Latin-1. */
export function normalSpelling(name: string): string {
  const spelling = name.toLowerCase().replaceAll('_', '-');
  if (/^utf-8(-|$)/.test(spelling)) return UTF8;
  return /^(latin-1|iso-8859-1|iso-latin-1)(-|$)/.test(spelling) ? 'latin-1' : spelling;
}

const CODEC_BY_OTHER_NAME = new Map(
  Object.entries(OTHER_NAMES).flatMap(([codec, names]) =>
    (names.match(/\S+/g) ?? []).map((name) => [name, codec]),
  ),
);

/** The codec that Python would use for this name in a coding line, such as `shift_jis` for `SJIS`. */
export function pythonCodec(name: string): string | undefined {
  const key = normalSpelling(name).replace(/-+/g, '_').replace(/^_|_$/g, '');
  const codec = CODEC_BY_OTHER_NAME.get(key) ?? CODEC_BY_OTHER_NAME.get(key.replaceAll('.', '_'));
  return codec ?? (Object.hasOwn(OTHER_NAMES, key) ? key : undefined);
}

/** The codec that a name unknown to Python is meant for: `utf8-unix` and `cp-1252` are clear enough. */
export function intendedCodec(name: string): string | undefined {
  const letters = (text: string): string => text.toLowerCase().replace(/[-_.]/g, '');
  const meant = letters(name.replace(/-(unix|dos|mac)$/i, '')).replace(/^win(?=\d)/, 'cp');
  return Object.keys(OTHER_NAMES).find((codec) =>
    letters(`${codec} ${OTHER_NAMES[codec]}`).trim().split(' ').includes(meant),
  );
}
