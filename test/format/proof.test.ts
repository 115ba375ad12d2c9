import { expect, test } from 'vitest';
import { findChange } from '../../tools/format/proof.js';
import { execute } from '../support/command.js';
import { Random } from '../support/random.js';

test.each([
  ['x = (a, b)', 'x = a, b'],
  ['for (a, b) in (c): return (yield)', 'for a, b in c:\n    return (yield)'],
  ['with a as b, c: d; e', 'with (\n    a as b,\n    c,\n):\n    d\n    e'],
  ['from . . a import (b,)', 'from ..a import b'],
  ['class A(): pass', 'class A: pass'],
  ['del (a), b', 'del (a, b,)'],
  ['del (),', 'del ()'],
  ['match (a):\n case *b,: c', 'match a:\n case (*b,):\n  c'],
  ['try: a\nexcept (A, B): b', 'try: a\nexcept A, B: b'],
  ['x = 0XAB, 1E+5, 1., .5J', 'x = 0xAB, 1e5, 1.0, 0.5j'],
  [String.raw`x = u'\'' '\U0001F60E{' F'{ a }'`, String.raw`x = f"'\U0001f60e{{{a}"`],
  ['def f():\n "  Doc.\\\n  "', 'def f():\n    """Doc."""'],
  ['x = ( #a\n 1 #b\n)', 'x = 1  # b  # a'],
  ['x = a except E: b', 'x = (\n a\n except E: b\n)'],
])('%j says the same as %j', (source, formatted) => {
  expect(findChange(source, formatted)).toBeUndefined();
});

test.each([
  ['x = a,', 'x = a'],
  ['x[a,]', 'x[a]'],
  ['assert a, b', 'assert (a, b)'],
  ['with (a, b) as c: d', 'with a, b as c: d'],
  ['if a: b; c', 'if a:\n b\nc'],
  ['x = 1', 'x = 1.0'],
  ['x = "a b"', 'x = "ab"'],
  ['x = "a"', 'x = b"a"'],
  ['x = r"\\n"', 'x = "\\n"'],
  ['x = 1\n" a"', 'x = 1\n"a"'],
  ['"Doc."', '"Dog."'],
  ['f"{a+b!d}"', 'f"{a + b!d}"'],
  ['f"{a = }"', 'f"{a=}"'],
  ['f"{a:> 3}"', 'f"{a:>3}"'],
  ['f"# {a}"', 'f"#{a}"'],
  ['a except E: (b except F: c)', '(a except E: b except F: c)'],
  ['a except E as e: b', 'a except E: b'],
  ['x = (a except E: b)', 'x = a except E: b'],
  ['f(a except E: b)', 'f(a except E: b,)'],
  ['x  # a', 'x'],
  ['x', 'x\ny'],
])('%j does not say the same as %j', (source, formatted) => {
  expect(findChange(source, formatted)?.code).toBe('not-formatted');
});

test('parentheses matter exactly where they matter to CPython', () => {
  const random = new Random(1);
  const FORMS = [
    ...'or,and,<,not in,is not,|,^,&,<<,+,-,*,@,**'.split(',').map((sign) => `_ ${sign} _`),
    ...['not _', '-_', 'await _', '_ if _ else _', 'lambda: _', '_.b', '_(_)', '_[_]', '_, _'],
    '[_ for a in _ if _]',
  ];
  // The same expression twice, with parentheses in different places.
  const pair = (depth: number): string[] => {
    const [first, ...rest] = depth === 0 ? ['a'] : random.pick(FORMS).split('_');
    const parts = rest.map(() => pair(random.below(depth)));
    return [0, 1]
      .map((side) => first + rest.map((text, at) => parts[at]![side] + text).join(''))
      .map((text) => (random.chance(0.5) ? `(${text})` : text));
  };
  const pairs = Array.from({ length: 3000 }, () => pair(3).map((text) => `x = ${text}`));
  const judge = `
import ast, json, sys
def same(a, b):
    try:
        return ast.dump(ast.parse(a)) == ast.dump(ast.parse(b))
    except SyntaxError:
        return None
print(json.dumps([same(*pair) for pair in json.load(sys.stdin)]))`;
  const verdicts = JSON.parse(
    execute('python3', ['-c', judge], { input: JSON.stringify(pairs) }).stdout,
  );
  const wrong = pairs.filter(([a, b], at) => verdicts[at] === (findChange(a!, b!) !== undefined));
  expect(wrong).toEqual([]);
  for (const verdict of [true, false]) {
    expect(verdicts.filter((each: unknown) => each === verdict).length).toBeGreaterThan(300);
  }
});
