import { describe, expect, test } from 'vitest';
import { hasError, rows, textsOf, withTree } from './support/parsers.js';
import { sampleModules } from './support/samples.js';

const staircase = (levels: number) =>
  Array.from({ length: levels }, (_, level) => `${' '.repeat(level)}if a:\n`).join('') +
  `${' '.repeat(levels)}pass\n`;

describe('the statement after extreme input is whole', () => {
  test.each([
    ['3,000 levels of indentation', staircase(3000), false],
    ['200 nested f-strings', `${'f"{'.repeat(200)}a${'}"'.repeat(200)}\n`, false],
    ['3,000 nested f-strings', `${'f"{'.repeat(3000)}a${'}"'.repeat(3000)}\n`, true],
    ['5,000 nested brackets', `${'('.repeat(5000)}a${')'.repeat(5000)}\n`, false],
    ['200 brackets on a line each', `${'f(\n'.repeat(200)}${')\n'.repeat(200)}`, false],
    ['1,000 open brackets', `x = ${'f('.repeat(1000)}\n`, true],
    ['a string of 2 MB', `x = "${'a'.repeat(2_000_000)}"\n`, false],
    ['an indentation of 100,000', `if a:\n${' '.repeat(100_000)}pass\n`, false],
    ['NUL characters', 'x = \0\0\ny = "a\0b" # \0\n', true],
    ['lone surrogates', 'x = \uD800 + 1\n', true],
  ])('%s', (_, input, isInvalid) => {
    withTree(`${input}def last(): pass\n`, (root) => {
      expect(root.hasError).toBe(isInvalid);
      expect(root.lastNamedChild!.type).toBe('function_definition');
      expect(root.lastNamedChild!.startIndex).toBe(input.length);
    });
  });
});

describe('line ends', () => {
  const samples = [
    ...sampleModules(7, 5).map(([, text]) => text),
    'with a:\n\tb  # c\n# d\nexcept E:\n\tx = (a\n except E: f"{n!d}") + \\\n "a\\\nb" r"c\\\nd"\n',
  ];
  const outline = (text: string) =>
    withTree(text, (root) => rows(root).map((row) => row.replace(/ \d+-\d+$/, '')));

  test.each(['\r\n', '\r'])('%j gives the tree that a line feed does', (ending) => {
    for (const text of samples)
      expect(outline(text.replaceAll('\n', ending))).toEqual(outline(text));
  });

  test('a comment stops short of either', () => {
    expect(textsOf('a # one\r\nb # two\rc', 'comment')).toEqual(['# one', '# two']);
  });
});

test.each([
  ['a byte-order mark', '\uFEFFif a:\n    b\n'],
  ['a form feed', 'if a:\n    b\n\f\n\fc\n'],
  ["Python 2's mixed tabs and spaces", 'if a:\n        b\n\tc\n    \td\n'],
  ['blank lines with white space', 'if a:\n  \n    b\n         \n    c  \n \t'],
  ['a backslash as indentation', 'if a:\n    \\\n  b\n\\\n    c\n  \\\n\n    d\n'],
  ['an empty file', ''],
])('%s is no error', (_, text) => {
  expect(hasError(text)).toBe(false);
});

test.each(['x = 5 €', 'x = a€', 'x = “a”', 'x =\u00A01'])('%j is no name', (text) => {
  expect(hasError(text)).toBe(true);
});
