import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  Document,
  type Highlight,
  type Position,
  type Range,
} from '../../bindings/typescript/index.js';
import { BACKENDS, dumpTree, openDocument, range } from '../support/documents.js';
import { Random } from '../support/random.js';
import { sow } from '../support/sow.js';
import { readStdlib } from '../support/stdlib.js';

const SEED = Number(process.env.SEED ?? 1);
const ROUNDS = Number(process.env.ROUNDS ?? 25);

const SAMPLES = {
  tour: `${readFileSync('examples/tour.pyideas', 'utf8')}𠀀 = "😀" + 𠀀  # 🐍\n`,
  bisect: (await sow(readStdlib('bisect.py'), { seed: SEED })).text,
  sched: (await sow(readStdlib('sched.py'), { seed: SEED })).text,
};
const CASES = Object.entries(SAMPLES).map(([name, text], index) => {
  const ending = ['\n', '\r\n', '\r'][(index + SEED) % 3]!;
  return { name, ending: JSON.stringify(ending), text: text.replaceAll('\n', ending) };
});

const FRAGMENTS = [
  ...[
    '',
    '',
    ' ',
    '    ',
    '\n',
    '\r',
    '\r\n',
    '(',
    ')',
    '[',
    '"',
    '"""',
    ':',
    ',',
    '#',
    '\\',
    '😀',
  ],
  ...['x', 'X', ' except E as a: a', '!d', 'lambda x: '],
  ...['import x\n', 'def g(lo):\n', 'class C:\n', 'x = 1\n'],
];

interface Splice {
  start: number;
  end: number;
  text: string;
}

/** Where an offset is, worked out without the code under test. */
function positionIn(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return { line: lines.length - 1, character: lines.at(-1)!.length };
}

/** No position lies inside a CRLF. */
const splitsCrlf = (text: string, at: number) => text[at - 1] === '\r' && text[at] === '\n';

function randomSplice(text: string, random: Random): Splice {
  // Swapping one word for another mostly keeps the text valid, and moves definitions about.
  if (random.chance(0.5)) {
    const words = [...text.matchAll(/\w+/g)];
    const { index, 0: word } = random.pick(words);
    return { start: index, end: index + word.length, text: random.pick(words)[0] };
  }
  let start = random.below(text.length + 1);
  if (random.chance(0.4)) start -= positionIn(text, start).character;
  let end = Math.min(start + random.pick([0, 0, 1, 5, 60]), text.length);
  if (splitsCrlf(text, start)) start--;
  if (splitsCrlf(text, end)) end++;
  return { start, end, text: random.pick(FRAGMENTS) };
}

const spliced = (text: string, splice: Splice) =>
  text.slice(0, splice.start) + splice.text + text.slice(splice.end);

function toEdit(text: string, splice: Splice) {
  const range = { start: positionIn(text, splice.start), end: positionIn(text, splice.end) };
  return { range, text: splice.text };
}

/** For each unit of the text: its highlight, and the kinds of the nodes around it. */
function describeUnits(document: Document): string[] {
  const units = Array<string>(document.text.length).fill('');
  const visit = (node = document.tree.rootNode, path = '') => {
    const { children } = node;
    if (children.length === 0) units.fill(`${path}/${node.type}`, node.startIndex, node.endIndex);
    for (const child of children) visit(child, `${path}/${node.type}`);
  };
  visit();
  for (const { range, name } of document.highlights()) {
    const end = document.offsetAt(range.end);
    for (let at = document.offsetAt(range.start); at < end; at++) units[at] += ` @${name}`;
  }
  return units;
}

function sliceOf(highlights: Highlight[], { start, end }: Range): Highlight[] {
  const compare = (a: Position, b: Position) => a.line - b.line || a.character - b.character;
  return highlights.flatMap(({ range, name }) => {
    const from = compare(range.start, start) < 0 ? start : range.start;
    const to = compare(range.end, end) > 0 ? end : range.end;
    return compare(from, to) < 0 ? { range: { start: from, end: to }, name } : [];
  });
}

describe.each(BACKENDS)('%s', (backend) => {
  describe.each(CASES)('$name with $ending', ({ text: original }) => {
    test('once edits leave the text valid, tree and highlights equal those of a fresh document', async () => {
      const random = new Random(SEED);
      const document = await openDocument(original, { backend });
      const compareIfValid = async (text: string) => {
        expect(document.text).toBe(text);
        const fresh = await Document.open(text, { backend });
        const isValid = !fresh.tree.rootNode.hasError;
        if (isValid) {
          expect(dumpTree(document)).toEqual(dumpTree(fresh));
          expect(document.highlights()).toEqual(fresh.highlights());
        }
        fresh.dispose();
        return isValid;
      };
      for (let round = 0; round < ROUNDS; round++) {
        const history = [original];
        for (let batch = random.below(3); batch >= 0; batch--) {
          const edits = Array.from({ length: 1 + random.below(2) }, () => {
            const text = history.at(-1)!;
            const splice = randomSplice(text, random);
            history.push(spliced(text, splice));
            return toEdit(text, splice);
          });
          document.edit(edits, random.chance(0.2) ? { timeout: 0 } : {});
          if (document.parsed) await compareIfValid(history.at(-1)!);
        }
        for (const text of history.reverse()) document.edit([{ text }]);
        expect(await compareIfValid(original)).toBe(true);
      }
    });

    test('whatever changed lies inside changedRanges', async () => {
      const random = new Random(SEED);
      const document = await openDocument(original, { backend });
      for (let round = 0; round < 2 * ROUNDS; round++) {
        if (round % 3 === 0) document.edit([{ text: original }]);
        let { text } = document;
        let expected = describeUnits(document);
        const edits = Array.from({ length: 1 + random.below(2) }, () => {
          const splice = randomSplice(text, random);
          const edit = toEdit(text, splice);
          const inserted = Array<string>(splice.text.length).fill('new');
          expected = expected.toSpliced(splice.start, splice.end - splice.start, ...inserted);
          text = spliced(text, splice);
          return edit;
        });
        const { changedRanges } = document.edit(edits);
        const actual = describeUnits(document);
        for (const { start, end } of changedRanges) {
          for (const units of [actual, expected])
            units.fill('', document.offsetAt(start), document.offsetAt(end));
        }
        const missed = actual.findIndex(
          (unit, at) => unit !== expected[at] && !/[\r\n]/.test(text[at]!),
        );
        const place = JSON.stringify({ round, edits, missed: positionIn(text, missed) });
        expect(actual[missed], place).toBe(expected[missed]);
      }
    });

    test('the highlights of a range equal that slice of the whole', async () => {
      const random = new Random(SEED);
      const document = await openDocument(original, { backend });
      for (let round = 0; round < ROUNDS; round++) {
        document.edit([{ text: original }]);
        document.edit([toEdit(original, randomSplice(original, random))]);
        const ranges = Array.from({ length: 8 }, () => {
          const start = random.below(document.text.length);
          const end = start + random.pick([1, 4, 80, 900]);
          return { start: document.positionAt(start), end: document.positionAt(end) };
        });
        const parts = ranges.map((range) => document.highlights(range));
        const whole = document.highlights();
        expect(parts).toEqual(ranges.map((range) => sliceOf(whole, range)));
      }
    });
  });
});

describe('many edits in one call', () => {
  const PIECES = ['', 'a', 'bc', '\n', '\r', '\r\n', '\nd\r', '😀', '\ud83d', '\ude00'];

  test('leave the text and lines that they leave one at a time', async () => {
    const random = new Random(SEED);
    for (let round = 0; round < ROUNDS; round++) {
      let text = Array.from({ length: 30 }, () => random.pick(PIECES)).join('');
      const document = await openDocument(text, { timeout: 0 });
      const edits = Array.from({ length: 1 + random.below(40) }, () => {
        let start = random.below(text.length + 1);
        let end = Math.min(start + random.below(4), text.length);
        if (splitsCrlf(text, start)) start--;
        if (splitsCrlf(text, end)) end++;
        const splice = { start, end, text: random.pick(PIECES) };
        const edit = toEdit(text, splice);
        text = spliced(text, splice);
        return random.chance(0.05) ? { text } : edit;
      });
      document.edit(edits, { timeout: 0 });
      expect(document.text).toBe(text);
      const offsets = [...Array(text.length + 1).keys()].filter((at) => !splitsCrlf(text, at));
      expect(offsets.map((at) => document.positionAt(at))).toEqual(
        offsets.map((at) => positionIn(text, at)),
      );
    }
  });

  test.each([
    ['a few places', 2000, 30],
    ['more places than are followed one by one', 2000, 400],
    ['so much that the text is parsed anew', 3500, 3500],
  ])('that change %s give the tree of a fresh document', async (_, lineCount, editCount) => {
    const random = new Random(SEED);
    const lines = Array.from({ length: lineCount }, (_, at) => `value${at} = call(name)\n`);
    const document = await openDocument(lines.join(''));
    const top = { start: { line: 0, character: 0 }, end: { line: 200, character: 0 } };
    document.highlights(top);
    const edits = Array.from({ length: editCount }, () => {
      const line = random.below(lines.length);
      const added = random.pick([['import name\n'], ['a = 1\n', 'f = lambda name: name\n'], []]);
      lines.splice(line, 1, ...added);
      const range = { start: { line, character: 0 }, end: { line: line + 1, character: 0 } };
      return { range, text: added.join('') };
    });
    document.edit(edits);
    const fresh = await openDocument(lines.join(''));
    expect(dumpTree(document).join()).toBe(dumpTree(fresh).join());
    expect(document.highlights(top)).toEqual(fresh.highlights(top));
  });

  test('with `clamp`, take a position outside the text for the nearest inside', async () => {
    const document = await openDocument('a\nb');
    const edits = [
      { range: range(-1, 7, 0, -3), text: 'x\n' },
      { range: range(9, 9, 8, 0), text: 'y' },
      { range: range(0, 5, 0, 2), text: 'z' },
    ];
    expect(() => document.edit(edits)).toThrow(RangeError);
    document.edit(edits, { clamp: true });
    expect(document.text).toBe('xz\na\nby');
    for (const malformed of [range(1, 0, 0, 0), range(0.5, 0), range(NaN, 0)]) {
      expect(() => document.edit([{ range: malformed, text: '' }], { clamp: true })).toThrow(
        RangeError,
      );
    }
  });
});

test.each(['argparse.py', 'dataclasses.py'])(
  'both back ends give the same for %s',
  async (name) => {
    const { text } = await sow(readStdlib(name), { seed: SEED });
    const [native, wasm] = await Promise.all(
      BACKENDS.map((backend) => openDocument(text, { backend })),
    );
    expect(dumpTree(native!)).toEqual(dumpTree(wasm!));
    expect(native!.folds()).toEqual(wasm!.folds());
    expect(native!.symbols()).toEqual(wasm!.symbols());
    const highlights = native!.highlights();
    expect(highlights).toEqual(wasm!.highlights());
    const offsets = highlights.flatMap(({ range }) =>
      [range.start, range.end].map((at) => native!.offsetAt(at)),
    );
    expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
  },
);
