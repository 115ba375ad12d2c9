import { isAscii, isUtf8 } from 'node:buffer';
import { displayColumns, Text } from '../../bindings/typescript/text/index.js';
import { canonicalEncoding, findCodec, UTF8, type Codec } from './codecs.js';
import { declaredEncoding, markedEncoding, unmarkedUtf16 } from './detect.js';
import { SourceError } from './error.js';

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
  readonly lineEnding: '\n' | '\r\n' | '\r';
  readonly bytes: Buffer;
}

const BOM = '\ufeff';
const REPLACEMENT = '\ufffd';
const ASCII_PROBE = '# coding: a+b\n';

function place(path: string, text: string, offset: number): string {
  const position = Text.of(text).positionAt(offset);
  return `${path}:${position.line + 1}:${displayColumns(text)(position)}`;
}

function chooseEncoding(bytes: Buffer, path: string): { encoding: string; codec: Codec } {
  const marked = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  const declared = declaredEncoding(bytes);
  const encoding = marked ?? canonicalEncoding(declared ?? UTF8);
  if (marked === UTF8 && canonicalEncoding(declared ?? UTF8) !== UTF8) {
    if (!isAscii(bytes.subarray(Buffer.byteLength(BOM)))) {
      throw new SourceError(
        `${path}: the encoding is ambiguous: the byte-order mark says UTF-8, but the coding line says ${declared}; remove one of them`,
      );
    }
  }
  const codec = findCodec(encoding);
  if (!codec) throw new SourceError(`${path}: unknown encoding in the coding line: ${declared}`);
  if (!marked && codec.decode(Buffer.from(ASCII_PROBE)) !== ASCII_PROBE) {
    throw new SourceError(
      `${path}: the coding line says ${declared}, but is not itself written in that encoding`,
    );
  }
  return { encoding, codec };
}

/** Where in `text` decoding first failed, or -1. A U+FFFD that the file spells out is no failure. */
function firstUndecoded(bytes: Buffer, text: string, encoding: string, codec: Codec): number {
  if (encoding === UTF8 && isUtf8(bytes)) return -1;
  const again = codec.encode?.(text);
  // In a single-byte encoding U+FFFD may encode back to the very byte that has no meaning.
  if (!again || !/^(utf|gb18030)/.test(encoding)) return text.indexOf(REPLACEMENT);
  const difference = bytes.findIndex((byte, at) => byte !== again[at]);
  if (difference < 0) return -1;
  return codec.decode(bytes.subarray(0, difference)).replace(/\ufffd$/, '').length;
}

/** Decodes a file's bytes by its byte-order mark or `coding:` line, else as UTF-8. */
export function decodeSource(bytes: Buffer, path: string): Source {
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
        : '';
    throw new SourceError(
      `${place(path, text, undecoded - Number(bom))}: not valid ${encoding.toUpperCase()}${advice}`,
    );
  }
  const lineEnding = (/\r\n?|\n/.exec(text)?.[0] ?? '\n') as Source['lineEnding'];
  return { path, text, encoding, bom, lineEnding, bytes };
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
