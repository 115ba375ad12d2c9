import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Legend } from '../../tools/server/features/legend.js';
import { packageRoot } from '../../tools/source/package.js';
import { range } from '../support/documents.js';
import { Random } from '../support/random.js';
import { openFile } from './support.js';

const legend = new Legend({});

/** Each token as its text, its type and its modifiers. */
function decode(data: number[], text: string): string[] {
  const lines = text.split(/\r\n?|\n/);
  const tokens: string[] = [];
  for (let [at, line, column] = [0, 0, 0]; at < data.length; at += 5) {
    const [down = 0, right = 0, length = 0, type = 0, bits = 0] = data.slice(at, at + 5);
    [line, column] = [line + down, down > 0 ? right : column + right];
    const modifiers = legend.names.tokenModifiers.filter((_, bit) => bits & (1 << bit));
    const kind = [legend.names.tokenTypes[type], ...modifiers].join('.');
    tokens.push(`${lines[line]!.slice(column, column + length)} ${kind}`);
  }
  return tokens;
}

const TEXT = 'def f(n):\r\n  """😀\r\n  b"""\r\n\r\n  return f"😀{n!d}" except KeyError: None\r\n';

test('tokens name the parts of the code, one line at a time', async () => {
  const { tokens } = await openFile(TEXT);
  expect(decode(tokens.full().data, TEXT)).toEqual([
    'def keyword',
    'f function.definition',
    'n parameter',
    '"""😀 string.documentation',
    '  b""" string.documentation',
    'return keyword',
    'f"😀 string',
    '{ operator',
    'n parameter',
    '!d macro',
    '} operator',
    '" string',
    'except keyword',
    'KeyError type.defaultLibrary',
    'None variable.defaultLibrary.readonly',
  ]);
});

test('a range gives its own tokens, and is clamped', async () => {
  const { tokens } = await openFile(TEXT);
  expect(decode(tokens.range(range(2, 0, 4, 8)).data, TEXT)).toEqual([
    '  b""" string.documentation',
    'return keyword',
  ]);
  expect(tokens.range(range(0, 0, 99, 99)).data).toEqual(tokens.full().data);
  expect(tokens.range(range(98, 0, 99, 0)).data).toEqual([]);
});

test('every highlight has a token, but for punctuation and plain text', () => {
  const query = readFileSync(`${packageRoot}/queries/highlights.scm`, 'utf8');
  const names = new Set(query.match(/(?<=\s@)[a-z.]+/g));
  expect([...names].filter((name) => !legend.kindOf(name)).sort()).toEqual([
    'embedded',
    'punctuation.bracket',
    'punctuation.delimiter',
  ]);
});

test('a delta is small, empty without a change, and whole for an unknown result', async () => {
  const file = await openFile('a = 1\n'.repeat(100));
  const first = file.tokens.full();
  file.change([{ range: range(50, 5), text: '0' }], 2);
  const second = file.tokens.delta(first.resultId);
  expect(second).toMatchObject({ edits: [{ start: 760, deleteCount: 5, data: { length: 5 } }] });
  expect(file.tokens.delta(second.resultId!)).toMatchObject({ edits: [] });
  expect(file.tokens.delta(first.resultId)).toMatchObject({ data: { length: 1500 } });
});

test('through random edits, the deltas add up to the highlights of the whole', async () => {
  const tour = readFileSync(`${packageRoot}/examples/tour.pyideas`, 'utf8');
  const pieces = [
    '',
    '\n',
    '\r\n',
    '\r',
    '"""',
    '#',
    '(',
    '😀',
    'path',
    ' except E as e: e',
    'def g(json):\n',
  ];
  for (let seed = 1; seed <= 8; seed++) {
    const random = new Random(seed);
    const file = await openFile(tour);
    const { document, tokens } = file;
    const { data, resultId: first } = tokens.full();
    let resultId = first;
    for (let step = 0; step < 40; step++) {
      const edits = Array.from({ length: random.pick([1, 1, 1, 3, 10]) }, () => {
        const line = random.below(document.lineCount);
        const start = { line, character: random.below(30) };
        const end = random.chance(0.2) ? { line: line + 1 + random.below(2), character: 4 } : start;
        return { range: { start, end }, text: random.pick(pieces) };
      });
      file.change(edits, step);
      if (random.chance(0.3)) continue;
      const delta = tokens.delta(resultId);
      if (!('edits' in delta)) throw new Error('expected a delta');
      for (const edit of delta.edits) data.splice(edit.start, edit.deleteCount, ...edit.data!);
      resultId = delta.resultId!;
      const whole = tokens.range(range(0, 0, document.lineCount, 0)).data;
      expect(data.join(), `seed ${seed}, step ${step}`).toBe(whole.join());
    }
  }
});
