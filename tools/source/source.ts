import { isAscii, isUtf8 } from 'node:buffer';
import { displayColumns, Text } from '../../bindings/typescript/text/index.js';
import { findCodec, type Codec } from './encodings/codecs.js';
import { markedEncoding, unmarkedUtf16 } from './encodings/detect.js';
import {
  findCodingLine,
  intendedCodec,
  normalSpelling,
  pythonCodec,
  UTF8,
} from './encodings/names.js';
import { SourceError } from './error.js';
import { lineEndingOf, type LineEnding } from './line-ending.js';
import { checkSize } from './size.js';

/** A file's text, with all that it takes to write it back. */
export interface Source {
  /** The file's name for messages: its path as given, or `<stdin>`. */
  readonly path: string;
  /** The text without its byte-order mark. Line endings are as in the file. */
  readonly text: string;
  /** In lower case: `utf-8`, `utf-16le`, `latin-1`, `cp1252`… */
  readonly encoding: string;
  readonly bom: boolean;
  /** The file's first line ending, which new lines should use too. */
  readonly lineEnding: LineEnding;
  readonly bytes: Buffer;
}

const BOM = '\ufeff';
const REPLACEMENT = '\ufffd';

function place(path: string, text: string, offset: number): string {
  const position = Text.of(text).positionAt(offset);
  return `${path}:${position.line + 1}:${displayColumns(text)(position)}`;
}

/** The encoding that the coding line names, else UTF-8. */
function declaredEncoding(bytes: Buffer, path: string): string {
  const start = bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
  const name = findCodingLine(start)?.name;
  if (name === undefined) return UTF8;
  const known = pythonCodec(name);
  // A name such as `utf8-unix` is read as it is meant, so that `check` can offer the right one.
  const codec = known ?? intendedCodec(name);
  if (!codec) {
    throw new SourceError(
      `${path}: unknown encoding in the coding line: ${name}; Python cannot read this file`,
    );
  }
  return codec === 'utf_8' ? UTF8 : normalSpelling(known && codec !== 'latin_1' ? name : codec);
}

function chooseEncoding(bytes: Buffer, path: string): { encoding: string; codec: Codec } {
  const marked = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  const declared = !marked || marked === UTF8 ? declaredEncoding(bytes, path) : marked;
  if (marked && declared !== marked && !isAscii(bytes.subarray(Buffer.byteLength(BOM)))) {
    throw new SourceError(
      `${path}: the encoding is ambiguous: the byte-order mark says UTF-8, but the coding line says ${declared}; remove one of them`,
    );
  }
  const encoding = marked ?? declared;
  // A coding line that could be read as ASCII is not in UTF-16 or UTF-32, whatever it says.
  const codec = marked || !/^utf-(16|32)/.test(encoding) ? findCodec(encoding) : undefined;
  if (codec) return { encoding, codec };
  throw new SourceError(
    `${path}: the coding line says ${encoding}, which cannot be read; convert the file to UTF-8, and remove that line`,
  );
}

/** Where in `text` decoding first failed, or -1. Failures show as U+FFFD, but so may valid bytes. */
function firstUndecoded(bytes: Buffer, text: string, encoding: string, codec: Codec): number {
  if (encoding === UTF8 && isUtf8(bytes)) return -1;
  const canSpellIt = codec.encode && codec.decode(codec.encode(REPLACEMENT)) === REPLACEMENT;
  if (!canSpellIt) return text.indexOf(REPLACEMENT);
  const again = codec.encode!(text);
  const difference = bytes.findIndex((byte, at) => byte !== again[at]);
  if (difference < 0) return -1;
  return codec.decode(bytes.subarray(0, difference)).replace(/\ufffd$/, '').length;
}

/** Decodes a file's bytes by its byte-order mark or `coding:` line, else as UTF-8. */
export function decodeSource(bytes: Buffer, path: string): Source {
  checkSize(bytes.length, path);
  const { encoding, codec } = chooseEncoding(bytes, path);
  const decoded = codec.decode(bytes);
  const bom = decoded.startsWith(BOM);
  const text = bom ? decoded.slice(1) : decoded;

  const nul = text.indexOf('\0');
  if (nul >= 0) {
    throw new SourceError(`${place(path, text, nul)}: a NUL byte: this is a binary file, not text`);
  }
  const undecoded = firstUndecoded(bytes, decoded, encoding, codec);
  if (undecoded >= 0) {
    const advice =
      encoding === UTF8
        ? ', so the encoding is ambiguous; save the file as UTF-8, or name its encoding in a first line such as "# coding: cp1252"'
        : '; correct the coding line, or convert the file to UTF-8';
    throw new SourceError(
      `${place(path, text, undecoded - Number(bom))}: not valid ${encoding.toUpperCase()}${advice}`,
    );
  }
  return { path, text, encoding, bom, lineEnding: lineEndingOf(text), bytes };
}

/**
 * The bytes of `text` in the encoding of `source`, with its byte-order mark. Throws rather than
 * lose a character, or change a byte of the text that stayed.
 */
export function encodeSource(text: string, source: Source): Buffer {
  if (text === source.text) return source.bytes;
  const codec = findCodec(source.encoding);
  const mark = source.bom ? BOM : '';
  if (!codec?.encode?.(mark + source.text).equals(source.bytes)) {
    throw new SourceError(
      `${source.path}: cannot be written back byte for byte in ${source.encoding}; save it as UTF-8`,
    );
  }
  const bytes = codec.encode(mark + text);
  if (codec.decode(bytes) !== mark + text) {
    throw new SourceError(`${source.path}: ${source.encoding} cannot hold the new text`);
  }
  return bytes;
}
