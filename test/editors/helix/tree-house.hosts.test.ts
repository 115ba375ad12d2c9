import { appendFileSync, cpSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { packageRoot } from '../../../tools/source/package.js';
import { BODIES, REGEXES } from '../../queries/cases.js';
import { Home } from '../../setup/home.js';
import { runSetup } from '../setup.js';
import { buildProbes, Probe } from './probe.js';

const QUERIES = 'highlights indents injections locals rainbows tags textobjects'.split(' ');
const FIXTURES = join(packageRoot, 'test/editors/helix/fixtures');

const home = new Home();
home.env.XDG_CONFIG_HOME = home.env.APPDATA = home.path('config');
const runtime = home.path('config/helix/runtime');

beforeAll(async () => {
  await buildProbes();
  runSetup(home, 'helix');
});

afterAll(() => {
  home.remove();
});

describe.each([
  ['0.3, of Helix 25.07', 'stable'],
  ["0.4, of Helix's main branch", 'main'],
] as const)('tree-house %s', (_, version) => {
  const probe = new Probe(version, runtime);

  test.each(QUERIES)('loads %s', (query) => {
    expect(probe.run(query, 'def f(x):  # note\n    return [x]\n')).not.toBe('');
  });

  test.each([
    ['highlights', '((comment) @comment (#lua-match? @comment "x"))', 'lua-match?'],
    ['indents', '((block) @indent (#set! "scope" "all"))', 'scope'],
  ])('would refuse %s with a predicate that Helix lacks', (query, pattern, culprit) => {
    const copy = home.path(`${version}-${query}`);
    cpSync(runtime, copy, { recursive: true });
    appendFileSync(join(copy, 'queries/python-ideas', `${query}.scm`), pattern);
    expect(() => new Probe(version, copy).run(query, 'x\n')).toThrow(culprit);
  });

  // Both versions are held to one drawing. `vitest run -u` redraws it.
  test.each(readdirSync(FIXTURES).filter((name) => name.endsWith('.pyideas')))(
    'highlights every span of %s',
    async (name) => {
      const drawing = probe.highlight(readFileSync(join(FIXTURES, name), 'utf8'));
      await expect(drawing).toMatchFileSnapshot(
        join(FIXTURES, `${basename(name, '.pyideas')}.txt`),
      );
    },
  );

  test.each([
    ['function.inside', 'def f(a):\n    return a\n', ['return a']],
    ['function.around', '@cache\ndef f(): pass\n', ['@cache\ndef f(): pass', 'def f(): pass']],
    ['class.inside', 'class A:\n    x = 1\n', ['x = 1']],
    ['class.around', 'class A: pass\n', ['class A: pass']],
    ['parameter.inside', 'f(a except E: b,  # note\n  c=1)\n', ['a except E: b', 'c=1']],
    ['parameter.around', 'def f[T](a, *b,  # note\n  c): pass\n', ['T', 'a,', '*b,', 'c']],
    ['test.inside', 'def test_a(): one\ndef latest(): two\n', ['one']],
    ['comment.inside', '# a\n# b\nx\n', ['# a', '# b']],
    ['comment.around', '# a\n# b\nx\n# c\n', ['# a\n# b', '# c']],
    ['entry.around', '[a, b], {c: d}, e except E: f\n', ['a', 'b', 'c: d', 'except E: f']],
    ['entry.inside', '{c: d}, e except E: f\n', ['c', 'd', 'f']],
  ])('finds the text object %s', (capture, source, expected) => {
    expect(probe.captured('textobjects', capture, source)).toEqual(expected);
  });

  test.each(BODIES)('finds the inside of the %s %j', (kind, source, expected) => {
    expect(probe.captured('textobjects', `${kind}.inside`, `${source}\n`)).toEqual([expected]);
  });

  test.each(REGEXES)('injects the regular expression of %j', (source, expected) => {
    const contents = probe.captured('injections', 'injection.content', source);
    expect(contents.filter((text) => !text.startsWith('#'))).toEqual(expected);
  });

  test.each([
    ['self', 'variable.builtin'],
    ['KeyError', 'type.builtin'],
  ])('knows %s where it lies across two pieces of the text', (word, scope) => {
    const drawing = probe.highlight(`${word}\n`.repeat(1000));
    expect(drawing.split('\n').filter((line) => line.endsWith(scope))).toHaveLength(1000);
  });

  test('tags each definition once', () => {
    const source = 'A = b = 1\nc = 2\ntype D = int\nclass E:\n    f: int\n    def g(self): pass\n';
    expect(probe.captured('tags', 'name', source)).toEqual(['A', 'c', 'D', 'E', 'f', 'g']);
    expect(probe.captured('tags', 'definition.function', source)).toEqual(['def g(self): pass']);
  });

  test('counts a rainbow level only where there are brackets', () => {
    const source = 'from a import b\nwith (c as d, e): f"{g[0]!d}"\n';
    expect(probe.captured('rainbows', 'rainbow.scope', source)).toEqual([
      '(c as d, e)',
      '{g[0]!d}',
      'g[0]',
    ]);
  });

  test('indents by the clauses of a `with`, and not by an inline handler', () => {
    const block = 'with a:\n    b = c except E: d';
    const statement = `${block}\nexcept F:\n    e\nelse:\n    f\nfinally:\n    g`;
    expect(probe.captured('indents', 'extend', statement)).toEqual([statement, block]);
    expect(probe.captured('indents', 'outdent', statement)).toEqual(['except', 'else', 'finally']);
  });
});
