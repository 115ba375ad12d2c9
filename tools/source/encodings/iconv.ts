import { createRequire } from 'node:module';
import type * as Iconv from 'iconv-lite';

/** Loaded on demand, since nearly every file is UTF-8. */
export function iconv(): typeof Iconv {
  return createRequire(import.meta.url)('iconv-lite') as typeof Iconv;
}

/** The text of each byte sequence, by its code: the bytes read as one big-endian number. */
export type Table = Map<number, string>;

export function bytesOf(code: number): number[] {
  return code < 0x100 ? [code] : [...bytesOf(Math.floor(code / 0x100)), code % 0x100];
}

/** The codes whose bytes lie in these ranges, in rising order. */
function codesIn(...ranges: [first: number, last: number][]): number[] {
  return ranges.reduce(
    (codes, [first, last]) =>
      codes.flatMap((code) =>
        Array.from({ length: last - first + 1 }, (_, at) => code * 0x100 + first + at),
      ),
    [0],
  );
}

/** What iconv-lite reads in `encoding`, but for the characters past U+FFFF in GB 18030. */
export function iconvTable(encoding: string): Table {
  const library = iconv();
  const table: Table = new Map();
  const add = (codes: number[]): void => {
    const bytes = Buffer.from(codes.flatMap((code) => [...bytesOf(code), 0]));
    const texts = library.decode(bytes, encoding, { stripBOM: false }).split('\0');
    for (const [index, code] of codes.entries()) {
      if (!texts[index]!.includes('\ufffd')) table.set(code, texts[index]!);
    }
  };
  table.set(0, '\0');
  add(codesIn([0x01, 0xff]));
  add(codesIn([0x81, 0xfe], [0x40, 0xfe]).filter((code) => !table.has(code >> 8)));
  if (encoding === 'eucjp') add(codesIn([0x8f, 0x8f], [0xa1, 0xfe], [0xa1, 0xfe]));
  if (encoding === 'gb18030') add(codesIn([0x81, 0x84], [0x30, 0x39], [0x81, 0xfe], [0x30, 0x39]));
  return table;
}
