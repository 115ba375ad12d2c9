import { expect, test } from 'vitest';
import { Document } from '../../bindings/typescript/index.js';
import { diagnose, MOST_ERRORS } from '../../tools/check/checker.js';
import { Checker, PARSE_ON_DEMAND } from '../../tools/check/index.js';
import { LineCache } from '../../tools/check/line-cache.js';
import { readLine } from '../../tools/check/lines.js';
import { Random } from '../support/random.js';
import { EXCEPT_EXPRESSION, WITH_EXCEPT } from './cases/additions.js';
import { INVALID, VALID } from './cases/python.js';

const SNIPPETS = [
  ...VALID,
  ...EXCEPT_EXPRESSION.valid,
  ...WITH_EXCEPT.valid,
  ...INVALID.brackets!,
  ...INVALID.blocks!,
  'x = a except E -> b',
];
const KEYS = [
  ...'()[]{}"\'\\#:, \t\r\n\n\na1😀\ufeff',
  '',
  '',
  '',
  '"""',
  'f"{',
  '\r\n',
  '    ',
  'def ',
  ' except ',
];

test.each([1, 2, 3, 4])('after any edit it equals a fresh check (seed %i)', async (seed) => {
  const random = new Random(seed);
  const options = { pep463: seed % 2 === 0 };
  const document = await Document.open('', { backend: seed > 2 ? 'wasm' : undefined });
  const checker = new Checker(options);
  for (let step = 0; step < 1000; step++) {
    const { length } = document.text;
    const start = random.chance(0.1) ? random.pick([0, length]) : random.below(length + 1);
    const end = start + random.pick([0, 0, 1, 1, 20]);
    const range = { start: document.positionAt(start), end: document.positionAt(end) };
    document.edit([
      step % 10 === 0
        ? { text: random.sample(SNIPPETS, 6).join('\n') }
        : { range, text: random.pick(KEYS) },
    ]);
    // Sometimes several edits pile up before a check.
    if (random.chance(0.2)) continue;
    expect(checker.check(document), JSON.stringify(document.text)).toEqual(
      diagnose(document, options),
    );
  }
  document.dispose();
});

test.each([
  ['a name', 'return xy'],
  ['an open bracket', 'return (x'],
  ['an open string', 'return "x'],
])('typing %s in one long class reads only the lines nearby', (_, typed) => {
  const method = (body: string) => `    def f(self):\n        ${body}\n`;
  const half = method('return x').repeat(1250);
  const cache = new LineCache((text, from) => readLine(text, from, {}));
  const before = new Set(cache.update(`class A:\n${half}${method('return x')}${half}`));
  const after = cache.update(`class A:\n${half}${method(typed)}${half}`);
  expect(after).toHaveLength(before.size);
  expect(after.filter((line) => !before.has(line))).toHaveLength(1);
});

test('an error in the tree that nothing explains is still reported', async () => {
  const broken = await Document.open('a = 1\nb = $\n');
  const parsed = {
    text: 'a = 1\nb = 2\n',
    tree: broken.tree,
    positionAt: broken.positionAt.bind(broken),
  };
  expect(diagnose(parsed)).toMatchObject([
    { code: 'invalid-syntax', range: { start: { line: 1 } } },
  ]);
  broken.dispose();
});

test('checking stops at too many errors, and goes further once there are fewer', async () => {
  const document = await Document.open(`${'$\n'.repeat(MOST_ERRORS + 9)}f(\n`, PARSE_ON_DEMAND);
  const checker = new Checker();
  const last = () => checker.check(document).slice(MOST_ERRORS - 1);
  expect(last()).toMatchObject([
    { code: 'invalid-character' },
    { code: 'too-many-errors', range: { start: { line: MOST_ERRORS } } },
  ]);
  const range = { start: { line: 0, character: 0 }, end: { line: 10, character: 0 } };
  document.edit([{ range, text: '' }], PARSE_ON_DEMAND);
  expect(last()).toMatchObject([{ code: 'unclosed-bracket' }]);
  document.dispose();
});
