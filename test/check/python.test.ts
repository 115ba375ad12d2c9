import { describe, expect, test } from 'vitest';
import { check } from '../../tools/check/index.js';
import { INVALID, SNIPPETS, VALID } from './cases/python.js';
import { pinDiagnostics } from './support/pin.js';

const places = async (text: string) =>
  (await check(text)).map(({ range, code }) => `${range.start.line + 1} ${code}`);

test.each([...VALID, ...SNIPPETS])('accepts %j', async (source) => {
  expect(await check(source)).toEqual([]);
});

describe.each(Object.entries(INVALID))('%s', (name, sources) => {
  test('each mistake is named once', () => pinDiagnostics(name, sources));

  test.each(['\r\n', '\r'])('the line ending %j changes nothing', async (ending) => {
    for (const source of sources.map((each) => `${each}\n`)) {
      expect(await places(source.replaceAll('\n', ending)), source).toEqual(await places(source));
    }
  });
});

test('finds every one of several mistakes, in order', async () => {
  const lines = [
    'class A:',
    '    def f(self, a=1, b):',
    '        x = g(a',
    '        y = a except E -> b',
    '          z = 1',
    '    def g(self)',
    '        try:',
    '            print "a"',
    '        return "b',
    'else: pass',
  ];
  expect(await places(lines.join('\n'))).toEqual([
    '2 invalid-parameter',
    '3 unclosed-bracket',
    '4 except-spelling',
    '5 unexpected-indent',
    '6 missing-colon',
    '8 python-2',
    '9 unterminated-string',
    '10 misplaced-clause',
  ]);
});

test('counts positions in UTF-16 units, and allows a byte-order mark', async () => {
  const [diagnostic] = await check('\ufeffa = 1\nx = "😀" b');
  expect(diagnostic?.range).toEqual({
    start: { line: 1, character: 9 },
    end: { line: 1, character: 10 },
  });
});

test('after a byte-order mark, only utf-8 can be named', async () => {
  expect(await places('\ufeff# coding: latin-1\n')).toEqual(['1 invalid-encoding']);
  expect(await places('\ufeff# coding: UTF_8\n')).toEqual([]);
});

describe('deep nesting overflows no stack', () => {
  const blocks = (depth: number) =>
    Array.from({ length: depth }, (_, level) => `${' '.repeat(level)}if a:\n`).join('') +
    `${' '.repeat(depth)}b`;
  const many = 20_000;

  test.each([
    ['brackets', `${'(['.repeat(100)}a${'])'.repeat(100)}`],
    ['blocks', blocks(99)],
    ['operators', `${'not '.repeat(many)}${'-'.repeat(many)}a${' ** a'.repeat(many)}`],
    ['conditionals', `${'a if b else '.repeat(many)}c`],
    ['handlers', `a${' except E: b'.repeat(many)}`],
  ])('%s within the limit', async (_, source) => {
    expect(await check(source)).toEqual([]);
  });

  test.each([
    ['brackets', `${'('.repeat(many)}a${')'.repeat(many)}`],
    ['blocks', blocks(300)],
    ['f-strings', `${'f"{'.repeat(many)}a${'}"'.repeat(many)}`],
    ['lambdas', `${'lambda: '.repeat(many)}a`],
    ['lambdas in brackets', `${'(lambda a=lambda: '.repeat(200)}a${': b)'.repeat(200)}`],
  ])('%s past the limit', async (_, source) => {
    expect((await check(source)).map(({ code }) => code)).toEqual(['too-deep']);
  });
});
