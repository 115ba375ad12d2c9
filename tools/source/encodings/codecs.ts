import { bytesOf, iconv, iconvTable, type Table } from './iconv.js';
import { pythonCodec, UTF8 } from './names.js';
import { CORRECTIONS } from './tables.js';

/** Converts between bytes and text. Invalid bytes become U+FFFD, and unknown characters `?`. */
export interface Codec {
  decode(bytes: Buffer): string;
  /** Missing for ISO-2022-JP, which can only be read. */
  encode?(text: string): Buffer;
}

const REPLACEMENT = '\ufffd';
const LONGEST_SEQUENCE = 4;

const loaded = new Map<string, Codec | undefined>();

/** The codec for an encoding, if it is one that can be read exactly as Python reads it. */
export function findCodec(encoding: string): Codec | undefined {
  if (encoding === UTF8)
    return { decode: (bytes) => bytes.toString(), encode: (text) => Buffer.from(text) };
  if (/^utf-(16|32)[lb]e$/.test(encoding)) {
    return {
      decode: (bytes) => iconv().decode(bytes, encoding, { stripBOM: false }),
      encode: (text) => iconv().encode(text, encoding, { addBOM: false }),
    };
  }
  const name = pythonCodec(encoding) ?? '';
  if (!loaded.has(name)) loaded.set(name, loadCodec(name));
  return loaded.get(name);
}

function loadCodec(name: string): Codec | undefined {
  if (name === 'iso2022_jp') return iso2022Jp(correctedTable('euc_jp'));
  if (!Object.hasOwn(CORRECTIONS, name)) return undefined;
  const table = correctedTable(name);
  if (name !== 'euc_kr') return tableCodec(name, table);
  return withSpeltSyllables(tableCodec(name, table.set(FILLER_CODE, FILLER)));
}

/** iconv-lite follows browsers, which read `81 60` in Shift JIS as `～` where Python reads `〜`. */
function correctedTable(name: string): Table {
  const { base, unused, runs = {} } = CORRECTIONS[name]!;
  const table = iconvTable(base);
  for (const range of unused?.split(' ') ?? []) {
    const [first = 0, last = first] = range.split('-').map(Number);
    for (let code = first; code <= last; code++) table.delete(code);
  }
  for (const [first, run] of Object.entries(runs)) {
    [...run].forEach((character, at) => table.set(Number(first) + at, character));
  }
  return table;
}

function tableCodec(name: string, table: Table): Required<Codec> {
  // Where several codes mean one character, Python writes the lowest, unless it prefers another.
  const codes = [...table.keys()].sort((a, b) => b - a).concat(CORRECTIONS[name]!.preferred ?? []);
  const codeOf = new Map(codes.map((code) => [table.get(code)!, code]));
  // GB 18030 has a million characters past U+FFFF. iconv-lite has those right, so no table holds them.
  const hasAllPlanes = name === 'gb18030';
  const readAstral = (code: number): string | undefined => {
    if (!hasAllPlanes || code < 0x90308130 || code > 0xe3329a35) return undefined;
    const text = iconv().decode(Buffer.from(bytesOf(code)), name);
    return text.codePointAt(0)! > 0xffff ? text : undefined;
  };
  const write = (text: string): Iterable<number> => {
    const code = codeOf.get(text);
    if (code !== undefined) return bytesOf(code);
    if ([...text].length > 1) return [...text].flatMap((character) => [...write(character)]);
    return hasAllPlanes && text.length > 1 ? iconv().encode(text, name) : Buffer.from('?');
  };
  return {
    decode(bytes) {
      const pieces: string[] = [];
      for (let start = 0, length; start < bytes.length; start += length) {
        let piece: string | undefined;
        for (length = 0; !piece && length < Math.min(LONGEST_SEQUENCE, bytes.length - start);) {
          const code = bytes.readUIntBE(start, ++length);
          piece = table.get(code) ?? readAstral(code);
        }
        pieces.push(piece ?? REPLACEMENT);
      }
      return pieces.join('');
    },
    encode(text) {
      const bytes: number[] = [];
      // Big5-HKSCS has one code for each of four pairs of a letter and an accent.
      for (const [unit] of text.matchAll(/[Êê][\u0304\u030c]|[^]/gu)) bytes.push(...write(unit));
      return Buffer.from(bytes);
    },
  };
}

const FILLER = '\u3164';
const FILLER_CODE = 0xa4d4;
const INITIALS = 'ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ';
const VOWELS = 'ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ';
const FINALS = `${FILLER}ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ`;
const FIRST_SYLLABLE = 0xac00;

/** EUC-KR spells a syllable that has no code, such as `똠`, as a filler and three letters. */
function withSpeltSyllables(plain: Required<Codec>): Codec {
  const spelt = new RegExp(`${FILLER}(?:([${INITIALS}])([${VOWELS}])([${FINALS}]))?`, 'g');
  const join = (_: string, initial?: string, vowel = '', final = ''): string => {
    if (!initial) return REPLACEMENT;
    const start = INITIALS.indexOf(initial) * VOWELS.length + VOWELS.indexOf(vowel);
    return String.fromCharCode(FIRST_SYLLABLE + start * FINALS.length + FINALS.indexOf(final));
  };
  const spell = (syllable: string): string => {
    if (plain.encode(syllable).length > 1) return syllable;
    const index = syllable.charCodeAt(0) - FIRST_SYLLABLE;
    const start = Math.floor(index / FINALS.length);
    const initial = INITIALS.charAt(start / VOWELS.length);
    return (
      FILLER + initial + VOWELS.charAt(start % VOWELS.length) + FINALS.charAt(index % FINALS.length)
    );
  };
  return {
    decode: (bytes) => plain.decode(bytes).replace(spelt, join),
    encode: (text) => plain.encode(text.replace(/[가-힣]/g, spell)),
  };
}

/** Escape sequences switch between ASCII, its Japanese variant, and EUC-JP without its top bits. */
function iso2022Jp(eucJp: Table): Codec {
  const readPair = (pair: string): string =>
    (pair.length === 2 && eucJp.get(pair.charCodeAt(0) * 0x100 + pair.charCodeAt(1) + 0x8080)) ||
    REPLACEMENT;
  const readRun = (run: string): string => {
    const [escape, text] = [run.slice(0, 2), run.slice(2)];
    if (escape === '(B') return text;
    if (escape === '(J') return text.replaceAll('\\', '¥').replaceAll('~', '‾');
    return escape === '$B' || escape === '$@'
      ? text.replace(/[ -\x7f]{1,2}/g, readPair)
      : REPLACEMENT;
  };
  return {
    decode: (bytes) =>
      `(B${bytes.toString('latin1').replace(/[\x80-\xff]/g, REPLACEMENT)}`
        .split('\x1b')
        .map(readRun)
        .join(''),
  };
}
