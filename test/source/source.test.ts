import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import {
  decodeSource,
  encodeSource,
  MAX_SOURCE_BYTES,
  printable,
  printableLine,
} from '../../tools/source/index.js';

const decode = (bytes: Buffer) => decodeSource(bytes, 'a.py');
const latin = (text: string) => Buffer.from(text, 'latin1');

test.each([
  ['utf-8', false, 's = "é😀\ufffd"\n'],
  ['utf-8', true, 's = "é😀"\r\n'],
  ['utf-8', true, '# coding: latin-1\ns = "plain"\n'],
  ['utf-16le', true, '# coding: utf-8\ns = "é😀"\r\n'],
  ['utf-16be', true, 's = "é😀"\r'],
  ['utf-16le', false, 's = "é😀"'],
  ['utf-16be', false, 's = "é😀"'],
  ['utf-32le', true, 's = "é😀"\n'],
  ['latin-1', false, '# -*- coding: Latin_1-unix -*-\ns = "é"\n'],
  ['cp1252', false, '#!/usr/bin/python\r# vim: set fileencoding=cp1252 :\rs = "€"\r'],
  ['koi8-r', false, '\n# coding=koi8_r\ns = "я"\n'],
  ['shift-jis', false, '# coding: shift_jis\ns = "表"\n'],
  ['utf-8', false, ''],
  ['utf-8', true, ''],
])('%s (mark: %s) %j is read, and written back with only the change', (encoding, bom, text) => {
  const encode = (content: string) => iconv.encode(content, encoding, { addBOM: bom });
  const bytes = text === '' && bom ? Buffer.from('\ufeff') : encode(text);
  const source = decode(bytes);
  expect(source).toMatchObject({ text, encoding, bom });
  expect(encodeSource(`${text}x`, source)).toEqual(encode(`${text}x`));
});

test.each([
  ['shift_jis', '\x81\x60', '〜'],
  ['euc-jp', '\xa1\xc1', '〜'],
  ['mac_roman', '\xdb', '€'],
  ['big5', '\xa1\x45', '•'],
  ['euc_kr', '\xa4\xd4\xa4\xa8\xa4\xc7\xa4\xb1', '똠'],
  ['gb18030', '\x94\x39\xfc\x36', '😀'],
])('%s %j is read and written as Python does it', (name, bytes, character) => {
  const source = decode(latin(`# coding: ${name}\n"${bytes}"`));
  expect(source.text).toBe(`# coding: ${name}\n"${character}"`);
  expect(encodeSource(source.text + character, source)).toEqual(
    Buffer.concat([source.bytes, latin(bytes)]),
  );
});

test('the line ending is the first one, and LF where there is none', () => {
  const endings = ['a\r\nb\n', 'a\rb', 'a'].map((text) => decode(latin(text)).lineEnding);
  expect(endings).toEqual(['\r\n', '\r', '\n']);
});

test.each([
  ['a = 1\ns = "\xe9"\n', /^a\.py:2:6: not valid UTF-8, so the encoding is ambiguous/],
  ['a = 1\n# coding: latin-1\n"\xe9"', /^a\.py:3:2: not valid UTF-8/],
  ['\xef\xbb\xbf"\xef\xbf\xbd\xef"', /^a\.py:1:3: not valid UTF-8/],
  ['# coding: ascii\n"\xe9"', /^a\.py:2:2: not valid ASCII/],
  ['# coding: cp1252\n"\x81"', /^a\.py:2:2: not valid CP1252/],
  ['\xef\xbb\xbf# coding: latin-1\n"\xc3\xa9"', /ambiguous.*UTF-8.*latin-1/],
  ['# coding: klingon\n', /unknown encoding.*klingon/],
  ['# coding: johab\n', /says johab.*convert the file to UTF-8/],
  ['# coding: shift_jis\n"\x87\x40"', /^a\.py:2:2: not valid SHIFT-JIS/],
  ['# coding: base64\n', /says base64/],
  ['# coding: utf-16\n', /says utf-16/],
  ['\xff\xfea\x00b', /^a\.py:1:2: not valid UTF-16LE/],
  ['\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00', /binary file/],
  ['\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR', /binary file/],
])('%j is refused', (content, message) => {
  expect(() => decode(latin(content))).toThrow(message);
});

test('writing refuses to lose a character or to change other bytes', () => {
  expect(() => encodeSource('😀', decode(latin('# coding: latin-1\n')))).toThrow('cannot hold');
  const twoSpellings = decode(latin('# coding: cp932\n"\x87\x90"'));
  expect(() => encodeSource('x', twoSpellings)).toThrow('byte for byte');
});

test('bytes past the size limit are refused, wherever they came from', () => {
  expect(decode(Buffer.alloc(MAX_SOURCE_BYTES, 'a')).text).toHaveLength(MAX_SOURCE_BYTES);
  expect(() => decode(Buffer.alloc(MAX_SOURCE_BYTES + 1, 'a'))).toThrow('a.py: too large');
});

test('control characters become visible, one for one', () => {
  expect(printable('a\x1b[2J\x07\x7f\x9b\u202e\t\n')).toBe('a␛[2J␇␡\ufffd\ufffd\t\n');
  expect(printableLine('a\r\nb')).toBe('a␍␊b');
});
