// Random programs whose names collide. Wherever a refactoring is offered, CPython must run the
// program the same way before and after it.
import { expect, test } from 'vitest';
import { folderWith, pyideas } from '../support/command.js';
import { Random } from '../support/random.js';
import { code, refactor, TITLES } from './support.js';

const PROGRAMS = Number(process.env.PROGRAMS ?? 1200);

const SUPPORT = code`
  import sys, types
  def t(value):
      print("t", show(value), show(sys.exc_info()[1]))
      return value
  def fail(kind):
      raise t(kind)()
  def show(value):
      if isinstance(value, types.FunctionType): return show(value())
      if isinstance(value, (tuple, list, types.GeneratorType)): return [show(it) for it in value]
      return repr(value)
  class Picky:
      def __setattr__(self, name, value):
          if t(value) == 1: raise KeyError
`;

const MAIN = code`
  import importlib, sys
  for name in sys.argv[1:]:
      print("@")
      try: importlib.import_module(name)
      except Exception as error: print("raised", repr(error), repr(error.__context__))
`;

const VALUES = [
  ...['t(1)', 't(2)', 'fail(KeyError)', 'fail(TypeError)', 't(1), t(2)', '(y := t(3))'],
  ...['t(4) if t(0) else lambda: 5', 'fail(KeyError) except KeyError as e: t(e)'],
  ...['t(e)', 'lambda: e', '[e for _ in "a"]', '(e for _ in "a")', '[e for e in "a"]', 'peek()'],
];
const CATCHES = [
  '',
  ' KeyError',
  ' t(TypeError)',
  ' KeyError as e',
  ' Exception as e',
  ' Exception as x',
];
const TARGETS = ['x = ', 'x = ', 'x = y = ', 'e = ', 'x: t(6) = ', 'picky.a = ', 'x, y = '];
const NEIGHBOURS = [
  ...[
    'pass',
    'pass',
    'pass',
    'pass',
    'e = 7',
    't(e)',
    'def peek(): return e',
    'def peek(e=8): return e',
  ],
  'try: fail(KeyError)\nexcept KeyError as e: t(e)',
  'try: fail(KeyError)\nexcept KeyError as e: peek = lambda: e',
];

const indent = (lines: string): string => lines.replace(/^/gm, '    ');

const SCOPES: ((body: string) => string)[] = [
  (body) => `${body}\nt(x)`,
  (body) => `class C:\n${indent(body)}\nt(C.x)`,
  (body) => `def f():\n${indent(`${body}\nreturn x`)}\nt(f())`,
  (body) => `e = 9\ndef f():\n${indent(`${body}\nreturn x`)}\nt(f())\nt(e)`,
  (body) => `e = 9\ndef f():\n${indent(`global e\n${body}`)}\nf()\nt(e)`,
  (body) => `try: fail(OSError)\nexcept OSError as e:\n${indent(body)}\nt(x)`,
];

function program(random: Random): { text: string; title: string } {
  const scope = random.pick(SCOPES);
  const start = scope('').includes('def') && random.chance(0.3) ? 'return ' : random.pick(TARGETS);
  const catches = [random.pick(CATCHES.slice(1)), random.pick(CATCHES)].slice(random.below(2));
  const values = [
    random.pick(VALUES.slice(0, 4 + random.below(11))),
    ...catches.map(() => random.pick(VALUES)),
  ];
  const headers = catches.map((caught) => `except${caught}:`);

  const isStatement = random.chance(0.5);
  const statement = isStatement
    ? ['try:', ...headers].map((header, at) => `${header}\n    ${start}${values[at]}`).join('\n')
    : start + ['', ...headers].map((header, at) => `${header} (${values[at]})`).join(' ');
  const body = [random.pick(NEIGHBOURS), statement, random.pick(NEIGHBOURS)].join('\n');
  return {
    text: `from support import t, fail, Picky\npicky = Picky()\npeek = int\n${scope(body)}\n`,
    title: isStatement ? TITLES.toExpression : TITLES.toTry,
  };
}

test('whatever is offered keeps the meaning', async () => {
  const random = new Random(1);
  const pairs: [before: string, after: string][] = [];
  for (let count = 0; count < PROGRAMS; count++) {
    const { text, title } = program(random);
    const after = await refactor(text, title);
    if (after !== undefined) pairs.push([text, after]);
  }
  expect(pairs.length).toBeGreaterThan(PROGRAMS / 10);
  expect(pairs.filter(([text]) => / as e: ?[\n(]/.test(text)).length).toBeGreaterThan(
    PROGRAMS / 50,
  );

  const names = pairs.flat().map((_, index) => `case${index}`);
  const modules = pairs.flat().map((text, index) => [`${names[index]}.pyideas`, text]);
  const files = { ...Object.fromEntries(modules), 'support.py': SUPPORT, 'main.py': MAIN };
  const { stdout, stderr } = pyideas(['run', 'main.py', ...names], { cwd: folderWith(files) });
  expect(stderr).toBe('');
  expect(stdout).not.toMatch(/SyntaxError|ImportError/);
  const traces = stdout.split('@\n').slice(1);
  expect(traces).toHaveLength(names.length);
  pairs.forEach(([before, after], index) => {
    expect(traces[2 * index + 1], `${before}\nbecame\n\n${after}`).toBe(traces[2 * index]);
  });
});
