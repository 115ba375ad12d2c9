import { createRequire } from 'node:module';
import type * as Iconv from 'iconv-lite';

/** Converts between bytes and text. What it cannot decode becomes U+FFFD. */
export interface Codec {
  decode(bytes: Buffer): string;
  /** Missing for the few encodings that can only be read. */
  encode?(text: string): Buffer;
}

export const UTF8 = 'utf-8';

const utf8: Codec = {
  decode: (bytes) => bytes.toString('utf8'),
  encode: (text) => Buffer.from(text, 'utf8'),
};

/** Python's names for encodings that the libraries know by another. */
const ALIASES: [RegExp, string][] = [
  [/^(utf-?8(-.*)?|utf|u8|cp65001)$/, UTF8],
  [/^((iso-)?latin-?1(-.*)?|iso-8859-1-.*|latin|8859)$/, 'latin-1'],
  [/^646$/, 'ascii'],
  [/^mac-latin2$/, 'maccenteuro'],
  [/^(ujis|u-jis)$/, 'euc-jp'],
  [/^uhc$/, 'cp949'],
  [/^iso-?2022-?jp$/, 'iso-2022-jp'],
];

/** The usual name of the encoding that a `coding:` line calls `name`. */
export function canonicalEncoding(name: string): string {
  const spelling = name.toLowerCase().replaceAll('_', '-');
  return ALIASES.find(([pattern]) => pattern.test(spelling))?.[1] ?? spelling;
}

export function findCodec(encoding: string): Codec | undefined {
  if (encoding === UTF8) return utf8;
  // Loaded on demand: nearly every file is UTF-8.
  const iconv = createRequire(import.meta.url)('iconv-lite') as typeof Iconv;
  if (iconv.encodingExists(encoding)) {
    return {
      decode: (bytes) => iconv.decode(bytes, encoding, { stripBOM: false }),
      encode: (text) => iconv.encode(text, encoding, { addBOM: false }),
    };
  }
  try {
    const decoder = new TextDecoder(encoding);
    return { decode: (bytes) => decoder.decode(bytes) };
  } catch {
    return undefined;
  }
}
