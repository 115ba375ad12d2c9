import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { pythonProgram } from '../../scripts/programs.js';
import { findCodec } from '../../tools/source/encodings/codecs.js';
import { bytesOf } from '../../tools/source/encodings/iconv.js';
import { check } from '../../tools/check/index.js';
import { decodeSource } from '../../tools/source/index.js';
import { deriveTables, type PythonCodecs } from './support/derive-tables.js';

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const python = (args: string[], input?: string) =>
  execFileSync(pythonProgram('3.15'), args, { input, maxBuffer: 2 ** 28 });
const codecs: PythonCodecs = JSON.parse(String(python([pathOf('support/codecs_dump.py')])));

test('tables.ts is what Python gives', async () => {
  const path = pathOf('../../tools/source/encodings/tables.ts');
  await expect(await deriveTables(codecs, path)).toMatchFileSnapshot(path);
});

test.each(Object.entries(codecs.tables))('%s reads and writes as in Python', (name, rows) => {
  const codec = findCodec(name)!;
  const right = new Map(rows.map(([code, text]) => [code, text]));
  const read = (code: number) => codec.decode(Buffer.from(bytesOf(code)));
  const misread = rows.filter(([code, text]) => read(code) !== text);
  const miswritten = rows.filter(
    ([code, text, isWritten]) =>
      isWritten && !codec.encode!(text).equals(Buffer.from(bytesOf(code))),
  );
  // What Python refuses: single bytes, and where there are longer codes, each of those that can be.
  const longer =
    rows.length > 0x100
      ? [
          [0x8000, 0xffff],
          [0x8fa100, 0x8fffff],
        ]
      : [];
  const invented = [[0, 0xff], ...longer].flatMap(([first = 0, last = 0]) =>
    Array.from({ length: last - first + 1 }, (_, at) => first + at)
      .filter((code) => ![code, code >> 8, code >> 16].some((part) => part > 0 && right.has(part)))
      .filter((code) => code > 0 && !read(code).includes('\ufffd')),
  );
  expect({ misread, miswritten, invented }).toEqual({ misread: [], miswritten: [], invented: [] });
});

test.each(['euc_kr', 'gb18030', 'big5hkscs', 'iso2022_jp'])(
  '%s reads all that Python can write',
  (name) => {
    const all = `"".join(map(chr, [*range(32, 0x3164), *range(0x3165, 0x30000), 0x10ffff])) + "Ê\\u0304ê\\u030c"`;
    const bytes = python([
      '-c',
      `import sys; sys.stdout.buffer.write((${all}).encode("${name}", "ignore"))`,
    ]);
    const script = `import sys; sys.stdout.buffer.write(bytes.fromhex(input()).decode("${name}").encode())`;
    const text = String(python(['-c', script], bytes.toString('hex')));
    const codec = findCodec(name)!;
    expect(codec.decode(bytes) === text).toBe(true);
    if (name !== 'iso2022_jp') expect(codec.encode!(text).equals(bytes)).toBe(true);
  },
);

test('a coding line is accepted only if Python reads the file, else the advice is to convert it', async () => {
  const names = Object.entries(codecs.aliases).flatMap(([codec, others]) => [codec, ...others]);
  const files = names
    .flatMap((name) => [
      name,
      name.toUpperCase().replaceAll('_', '-'),
      `${name}-unix`,
      name.replaceAll('_', '.'),
      name.replaceAll('_', ''),
    ])
    .flatMap((name) => [`# coding: ${name}\nx = 1\n`, `\ufeff# coding: ${name}\nx = 1\n`]);
  const script = `
import json, sys
for text in json.load(sys.stdin.buffer):
    try: compile(text.encode(), "a.py", "exec"); print(1, end="")
    except Exception: print(0, end="")`;
  const verdicts = String(python(['-c', script], JSON.stringify(files)));
  const outcome = async (file: string) => {
    try {
      const { text, bom } = decodeSource(Buffer.from(file), 'a.py');
      return (await check(text, { byteOrderMark: bom })).length > 0 ? 'refused' : 'read';
    } catch (error) {
      return /convert the file/.test(String(error)) ? 'convert' : 'refused';
    }
  };
  const wrong = [];
  for (const [index, file] of files.entries()) {
    if ((await outcome(file)) === (verdicts[index] === '1' ? 'refused' : 'read')) wrong.push(file);
  }
  expect(wrong).toEqual([]);
});
