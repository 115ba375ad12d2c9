import { UTF8 } from './names.js';

/** Longest first: the little-endian mark of UTF-32 starts with that of UTF-16. */
const BYTE_ORDER_MARKS: [string, Buffer][] = [
  ['utf-32le', Buffer.from([0xff, 0xfe, 0, 0])],
  ['utf-32be', Buffer.from([0, 0, 0xfe, 0xff])],
  [UTF8, Buffer.from([0xef, 0xbb, 0xbf])],
  ['utf-16le', Buffer.from([0xff, 0xfe])],
  ['utf-16be', Buffer.from([0xfe, 0xff])],
];

/** How much of a file's start decides its encoding. */
const SAMPLE_BYTES = 8192;

/** The encoding that a byte-order mark announces. */
export function markedEncoding(bytes: Buffer): string | undefined {
  return BYTE_ORDER_MARKS.find(([, mark]) => mark.equals(bytes.subarray(0, mark.length)))?.[0];
}

/** Recognises UTF-16 without a mark: code is mostly ASCII, so every other byte is zero. */
export function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (bytes.length % 2 !== 0 || !sample.includes(0)) return undefined;
  const isAscii = (unit: number): boolean => unit >= 0x09 && unit < 0x7f;
  let little = 0;
  let big = 0;
  for (let at = 0; at < sample.length; at += 2) {
    if (isAscii(sample.readUInt16LE(at))) little++;
    if (isAscii(sample.readUInt16BE(at))) big++;
  }
  if (Math.max(little, big) < sample.length / 6) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}
