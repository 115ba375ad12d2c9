import { describe, expect, test } from 'vitest';
import { Random } from '../support/random.js';
import { sow } from '../support/sow.js';
import { EditedText, ours, rows, withTree } from './support/parsers.js';
import { sampleModules } from './support/samples.js';

function expectFresh({ text, tree }: EditedText): void {
  expect(tree.rootNode.hasError).toBe(false);
  expect(rows(tree.rootNode)).toEqual(withTree(text, rows));
}

test('a line that is erased and typed again has the tree of a fresh parse', async () => {
  const random = new Random(1);
  for (const [, plain] of sampleModules(5, 12, 6000)) {
    const edited = new EditedText((await sow(plain, { seed: 2 })).text);
    for (const { 0: line, index } of random.sample([...edited.text.matchAll(/.+/g)], 5)) {
      edited.replace(index, index + line.length, '');
      line.split('').forEach((unit, at) => edited.replace(index + at, index + at, unit));
      expectFresh(edited);
    }
  }
});

test('mistakes that are mended in any order leave no stale error', () => {
  const random = new Random(2);
  for (const [, text] of sampleModules(6, 40, 6000)) {
    const edited = new EditedText(text);
    const marks = random.sample([...text.matchAll(/[()[\]{}:,"']|\b(?:if|def|try)\b/g)], 4);
    for (const { 0: mark, index } of marks)
      edited.replace(index, index + mark.length, ' '.repeat(mark.length));
    for (const { 0: mark, index } of random.sample(marks, 4))
      edited.replace(index, index + mark.length, mark);
    expectFresh(edited);
  }
});

describe('a keystroke reuses the nodes far from it', () => {
  const times = (count: number, line: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => line(index)).join('');
  const method = (index: number) =>
    `    def m${index}(self):\n        if self.a:\n            self.b = f(${index})\n\n`;

  /** The tokens that the parser reads, rather than reuses, during `work`. */
  function tokensRead(work: () => void): number {
    let count = 0;
    ours.setLogger((message) => void (count += Number(message.startsWith('lexed_lookahead'))));
    work();
    ours.setLogger(false);
    return count;
  }

  const bigClass = `class A:\n${times(400, method)}`;
  test.each([
    ['in a method', bigClass, '            self.b = f(200)', '            x = g("a", [b])\n'],
    ['at the end of a method', bigClass, '\n    def m200', '            return g(a)\n'],
    ['in a header', `x = 1\n${times(400, method)}`, '    def m0', 'class B(Base):\n'],
    [
      'in a header above a comment',
      `x = 1\n    # c\n${times(400, method)}`,
      '    # c',
      'class B(a, b):\n',
    ],
    ['among assignments', times(2000, (i) => `name_${i} = ${i}\n`), 'name_1000', 'x = g("a", b)\n'],
    [
      'in a dictionary',
      `x = {\n${times(2000, (i) => `    "k${i}": ${i},\n`)}}\n`,
      '    "k1000',
      '    "a": b + 1,\n',
    ],
    [
      'in a list',
      `x = [\n${times(2000, (i) => `    Item(${i}),\n`)}]\n`,
      '    Item(1000',
      '    "a" + item.b,\n',
    ],
  ])('%s', (name, text, below, line) => {
    const bodyCost = name.includes('header') ? 2 : 0;
    let edited!: EditedText;
    const whole = tokensRead(() => (edited = new EditedText(text)));
    const start = text.indexOf(below);
    edited.replace(start, start, '\n');
    const typed = line.trimEnd().split('');
    const read = typed.map((unit, at) =>
      tokensRead(() => edited.replace(start + at, start + at, unit)),
    );
    expectFresh(edited);
    // The runtime never reuses a repetition as a whole, so a flat run of short statements costs a
    // token for each, out of the four that it has.
    const limit = name === 'among assignments' ? whole / 3 : whole / 10;
    // A keystroke that changes what kind of header stands above a body may cost that body.
    expect(read.filter((count) => count > limit).length, read.join()).toBeLessThanOrEqual(bodyCost);
  });
});
