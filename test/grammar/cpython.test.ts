import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { Random } from '../support/random.js';
import { withTree } from './support/parsers.js';
import { sampleModules } from './support/samples.js';

const KINDS: Record<string, string[] | undefined> = {
  Attribute: ['attribute', 'member_type'],
  Await: ['await'],
  BinOp: ['binary_operator', 'union_type'],
  BoolOp: ['boolean_operator'],
  Call: ['call'],
  Compare: ['comparison_operator'],
  IfExp: ['conditional_expression'],
  Lambda: ['lambda'],
  NamedExpr: ['named_expression'],
  Slice: ['slice'],
  Starred: ['list_splat', 'list_splat_pattern', 'splat_type'],
  Subscript: ['subscript', 'generic_type'],
  UnaryOp: ['unary_operator', 'not_operator'],
};

/** The texts must be ASCII, since CPython counts columns in bytes. */
function expectAgreement(texts: string[]): void {
  const output = execFileSync(process.env.PYTHON ?? 'python3', ['test/grammar/support/spans.py'], {
    input: JSON.stringify(texts),
    maxBuffer: 2 ** 28,
  });
  const spans = JSON.parse(output.toString()) as [string, ...number[]][][];
  texts.forEach((text, index) => {
    const found = withTree(text, (root) => {
      expect(root.hasError, text).toBe(false);
      const nodes = root.descendantsOfType(Object.values(KINDS).flat() as string[]);
      return new Set(
        nodes.map(({ type, startPosition: from, endPosition: to }) =>
          [type, from.row, from.column, to.row, to.column].join(),
        ),
      );
    });
    const lacking = spans[index]!.filter(
      ([name, ...span]) =>
        KINDS[name]?.every((kind) => !found.has([kind, ...span].join())) ?? false,
    );
    expect(lacking, text.slice(0, 300)).toEqual([]);
  });
}

test('the standard library groups as in CPython', () => {
  const texts = sampleModules(3, 40, 30_000).map(([, text]) => text);
  expectAgreement(texts.map((text) => text.replace(/[^\t\n -~]/g, '_')));
});

test('random expressions group as in CPython, as values and as annotations', () => {
  const random = new Random(1);
  const operators = '| ^ & << >> + - * @ / // % ** < == in is and or'.split(' ');
  const atom = (depth: number): string =>
    depth === 0
      ? random.pick(['a', 'type', 'match', 'print', 'lazy', 'a[b]'])
      : random.pick([
          () => `${atom(depth - 1)}.b`,
          () => `${atom(depth - 1)}[${expression(depth - 1)}]`,
          () => `${atom(depth - 1)}[${expression(depth - 1)}:]`,
          () => `${atom(depth - 1)}(*${expression(depth - 1)})`,
          () => `[*${atom(depth - 1)} | b,\n${expression(depth - 1)}]`,
          () => `(n := ${expression(depth - 1)})`,
          () => atom(0),
        ])();
  const operand = (depth: number) => random.pick(['', '', '', '-', '~', 'await ']) + atom(depth);
  const chain = (depth: number): string =>
    random.chance(0.4)
      ? operand(depth)
      : `${operand(depth)} ${random.pick(operators)} ${chain(depth)}`;
  const expression = (depth: number): string =>
    random.pick([
      () => chain(depth),
      () => chain(depth),
      () => `not ${chain(depth)}`,
      () => `${chain(depth)} if b else ${expression(depth)}`,
      () => `lambda: ${expression(depth)}`,
    ])();
  expectAgreement(Array.from({ length: 400 }, () => `x: ${expression(2)} = ${expression(1)}\n`));
});

test('a line may break between any two tokens in brackets, at any indentation', () => {
  const random = new Random(2);
  const expressions = [
    'a if b else c for d in e if not f async for g in h',
    'yield from a . b ( * c , d = lambda e , f = 1 : - 1. )',
    '{ a if b else c : d , ** e } [ 1 : 2 ] @ ... is not await f',
    `"a" 'b' f"{c['d']:'>{e}}" % r"\\"" , b"(" , """\nreturn a b\n""" , x := 1`,
    '[ a for a in b if ( lambda : c ) ] and [ print , match , type ] or ~ d',
  ].map((text) => text.split(/(?<!return|\nreturn a) /));
  const gap = () => random.pick([' ', ' ', '\n', '\n    ', '\n        ', '  # ) "\n', '\n\n  ']);
  expectAgreement(
    Array.from({ length: 1000 }, () => {
      const tokens = random.pick(expressions);
      return `async def f():\n    x = (${tokens.map((token) => gap() + token).join('')})\n    y = 1\n`;
    }),
  );
});
