import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { span, Text } from '../../bindings/typescript/text/index.js';
import { check } from '../../tools/check/index.js';
import { ShadowBuilder, shadowOf, type Shadow } from '../../tools/shadow/index.js';
import { range } from '../support/documents.js';
import { Random } from '../support/random.js';
import { sow } from '../support/sow.js';
import { readStdlib } from '../support/stdlib.js';

const fixture = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
const SAMPLES = [
  fixture('../analyzers/fixtures/clean.pyideas'),
  fixture('../format/fixtures/layout.pyideas'),
];

const lintShadow = (text: string) => shadowOf(text, { purpose: 'lint' });

test.each([
  ['a except E: b', 'a if raises(E) else b'],
  ['a except E: b except: c', 'a if raises(E) else b if raises() else c'],
  ['a if t else b except E: c', '(a if t else b) if raises(E) else c'],
  ['a except E as e: g(e)', 'a if raises(E) else first([(g(e)) for e in caught(E)])'],
  ['a except E as e: e.', 'a if raises(E) else first([(e.) for e in caught(E)])'],
  ['a except E', 'a if raises(E) else ...'],
  ['f"{a!d:>3}"', 'f"{a=!r:>3}"'],
  ['with a:\n    b\nfinally: c', 'try:\n with a:\n    b\nfinally: c'],
  ['try: a\nexcept E: "b except F: c"', 'try: a\nexcept E: "b except F: c"'],
])('the shadow of %j', (source, expected) => {
  expect(lintShadow(source).text.replaceAll('_pyideas_', '')).toBe(expected);
});

test.each(['contextlib.py', 'tempfile.py'])(
  '%s is its own shadow, and has one in plain Python once additions are sown in',
  async (name) => {
    const plain = readStdlib(name);
    expect(shadowOf(plain).text).toBe(plain);
    const { text } = await sow(plain, { seed: 1, rate: 0.3 });
    expect(await check(shadowOf(text).text, { plainPython: true })).toEqual([]);
  },
);

describe('edits', () => {
  const shadow = lintShadow('x = old except E: b\n');

  test('one that changes only the source is mapped, even if it rewrites the whole line', () => {
    const edit = { range: range(0, 0, 1, 0), text: shadow.text.replace('old', 'new') };
    expect(shadow.toSourceEdits([edit])).toEqual([{ range: range(0, 4, 0, 7), text: 'new' }]);
  });

  test('all are refused if one touches scaffolding', () => {
    const edits = [range(0, 0, 0, 1), range(0, 4, 0, 12)].map((at) => ({ range: at, text: 'y' }));
    expect(shadow.toSourceEdits(edits)).toBeUndefined();
  });
});

/** What is wrong with a shadow's map. */
function faultsOf({ source, text, map }: Shadow): string[] {
  const faults: string[] = [];
  const isCopied = new Uint8Array(source.length);
  let written = 0;
  for (const { source: from, output, copied } of map.mappings) {
    if (output.startIndex !== written) faults.push(`a gap at ${written}`);
    written = output.endIndex;
    if (!copied || from.startIndex === from.endIndex) continue;
    const original = source.slice(from.startIndex, from.endIndex);
    if (original !== text.slice(output.startIndex, output.endIndex)) faults.push(original);
    if (isCopied.subarray(from.startIndex, from.endIndex).includes(1))
      faults.push(`2 × ${original}`);
    isCopied.fill(1, from.startIndex, from.endIndex);
    const first = span(from.startIndex, from.startIndex + 1);
    const there = map.toOutput(first);
    if (!there || map.toSource(there)?.startIndex !== first.startIndex)
      faults.push(`lost ${original}`);
  }
  if (written !== text.length) faults.push('the end is not mapped');
  const lineEnds = (each: string) => each.match(/\r\n?|\n/g)?.length ?? 0;
  const addedLines = map.mappings
    .filter(({ copied }) => !copied)
    .reduce((sum, { output }) => sum + lineEnds(text.slice(output.startIndex, output.endIndex)), 0);
  if (lineEnds(text) !== lineEnds(source) + addedLines) faults.push('a line is lost');
  return faults;
}

test.each([1, 2])('half-typed text has a shadow with a true map, seed %i', (seed) => {
  const random = new Random(seed);
  const PIECES = [
    ...[' except ', ' except E', ' as ', ' as e', ':', ': ', '!d', '!', 'f"{', '}', '"', '(', ')'],
    ...['[', ',', ' lambda', ' if ', ' else ', ' yield ', '.', '😀', '\n', '\\\n', '#', '\t', '\r'],
    ...['\nwith a:', '\nfinally', '\nclass C: ', ''],
  ];
  const builder = new ShadowBuilder();
  let text = '';
  for (let step = 0; step < 250; step++) {
    if (step % 25 === 0) text = random.pick(SAMPLES).replaceAll('\n', random.pick(['\n', '\r\n']));
    // Most edits fall in a handler.
    const at = Math.max(text.indexOf('except', random.below(text.length)), 0) + random.below(24);
    text = text.slice(0, at) + random.pick(PIECES) + text.slice(at + random.pick([0, 0, 1, 5, 20]));
    const shadow = builder.build(text);
    expect(faultsOf(shadow), text).toEqual([]);
    expect(shadow.text).toBe(shadowOf(text).text);
    expect([shadow.sourceLines, shadow.lines]).toEqual([Text.of(text), Text.of(shadow.text)]);
  }
});

test('a revised text has the lines of a new one, where CR and LF meet or part', () => {
  const texts = ['', 'a', '\r', '\n'].flatMap((a, _, all) =>
    all.flatMap((b) => all.map((c) => a + b + c)),
  );
  for (const before of texts) {
    expect(texts.map((after) => Text.of(before).revisedTo(after))).toEqual(
      texts.map((text) => Text.of(text)),
    );
  }
});

test('at every keystroke of a handler, the next statement stays whole and the cursor has a place', () => {
  const typed = 'x = (load(p) except (OSError, E) as e: log(f"{e.errno!d}", [e]) except: 0)';
  for (let length = 1; length <= typed.length; length++) {
    const shadow = lintShadow(`${typed.slice(0, length)}\ndef later(): pass\n`);
    expect(shadow.text).toMatch(/\ndef later\(\): pass\n$/);
    if (!/(?:OSError|log|errno|e\.)$/.test(typed.slice(0, length))) continue;
    const cursor = shadow.toShadowPosition({ line: 0, character: length })!;
    expect(shadow.text.slice(0, cursor.character).slice(-2)).toBe(typed.slice(length - 2, length));
  }
});
