import { describe, expect, test } from 'vitest';
import { Random } from '../support/random.js';
import { sow } from '../support/sow.js';
import { harmed, statementLines } from './support/harm.js';
import { hasError, textsOf } from './support/parsers.js';
import { sampleModules } from './support/samples.js';

test('a half-typed line of real code, sown with the additions, harms only itself', async () => {
  const random = new Random(1);
  let trials = 0;
  for (const [path, plain] of sampleModules(4, 25, 8000)) {
    const { text } = await sow(plain, { seed: 1 });
    for (const { 0: line, index } of random.sample(statementLines(text), 20)) {
      const cut = 1 + random.below(line.length - 1);
      expect(
        harmed(text, index, index + cut, index + line.length),
        `${path}: ${line.slice(0, cut)}`,
      ).toEqual([]);
      trials++;
    }
  }
  expect(trials).toBeGreaterThan(300);
});

describe('at every keystroke, a line harms only itself', () => {
  // The line between « and » is typed.
  test.each([
    'if a:\n    b\n«elif f(c, "d") and not e[0]:»\n    g\nelse:\n    h',
    'if a:\n    b\n«else:»\n    c',
    'try:\n    a\n«except (E, m.F) as error:»\n    b\nfinally:\n    c',
    'try:\n    a\n«except* E:»\n    b',
    '«try:»\n    a\nexcept E:\n    b\nelse:\n    c',
    'match a:\n    «case Point(x=0, y=[1, *rest]) | {"k": v} if v:»\n        b\n    case _:\n        c',
    '«match command.split():»\n    case [a]: b\n    case _:\n        c',
    '@first\n«@second.third(size=2)»\ndef f():\n    a',
    '@first\n«async def f[T: int = int](a, /, b: list[T] = (1,), *c) -> T | None:»\n    a',
    '«class A(Base[int], metaclass=Meta):»\n    def f(self): a',
    '«x = a(b[c({d: e(f(g(h(i(j(k(l(m(n, o, p, q, r=[s, t, u, v])))))))))})])»',
    '«x = f"{a["b"]!r:>{width}} \\N{EM DASH}\\n" + rb\'\\d\'»\ny = f"{c}" + "d"',
    '«x = int(a) except (E, F) as e: g(e) except: f"{n + 1!d:^9}"»',
    '«with open(a) as b, c:»\n    d\nexcept E:\n    e\nfinally:\n    f',
    'with a:\n    b\n«except E as e:»\n    c\nelse:\n    d',
    'x = f(\n    a,\n    «key=g(b, "c")[0],»\n    d,\n)',
    'x = {\n    "a": 1,\n    «"b": {"c": [2, 3]},»\n    "d": 4,\n}',
    'if (a and\n        «f(b, c) and»\n        d):\n    e',
    'def f(\n    a,\n    «b: dict[str, int] = {},»\n) -> None:\n    c',
    'x = (a +\n     «f(b, c))»',
    '«from a.b import (c as d, e)»\n__all__ = "c",',
    '«x = f(a, b)»\nself.args = reason,\nself.more = reason',
    '«def f(self, reason):»\n    self.args = reason,\n    self.more = reason',
  ])('%j', (snippet) => {
    const body = `before = 1\n${snippet}\nafter = 2\nreturn after`.replace(/^/gm, '        ');
    const marked = `class Outer:\n    def method(self):\n${body}\n\n    def other(self):\n        pass\n`;
    const [start, end] = [marked.indexOf('«'), marked.indexOf('»') - 1];
    const text = marked.replace(/[«»]/g, '');
    expect(hasError(text)).toBe(false);
    for (let cut = start + 1; cut < end; cut++) {
      expect(harmed(text, start, cut, end), text.slice(start, cut)).toEqual([]);
    }
  });
});

describe('at every keystroke, a statement of several lines harms only itself', () => {
  test.each([
    'f(\n    {\n        "a": "b",\n        "c": g("d", [1]),\n    },\n    e,\n)',
    'return {1: a,\n        2: (f"{b}", c)}',
    'x = [\n    a,\n    f(b, key="c"),\n    *d,\n]',
    'x = (\n    "a"\n    "b" % c\n)',
    'x = [\n    f(a)\n    for a in b\n    if a\n]',
    'x = (\n    a[0]\n    except E as e:\n        f(e, "b")\n)',
  ])('%j', (snippet) => {
    const head = 'class Outer:\n    def method(self):\n        ';
    const statement = snippet.replaceAll('\n', '\n        ');
    const text = `${head}${statement}\n        after = 2\n\n    def other(self):\n        pass\n`;
    const end = head.length + statement.length;
    expect(hasError(text)).toBe(false);
    for (let cut = head.length + 1; cut < end; cut++) {
      expect(harmed(text, head.length, cut, end), text.slice(head.length, cut)).toEqual([]);
    }
  });
});

test.each([
  ['function_definition', 'def name[T](a, b: list[int] = f(1, "x"), *c) -> dict[str, T]:'],
  ['class_definition', 'class name[T](Base[T], metaclass=make("x")):'],
])('a half-typed header with a name stays a %s, with its body and an error', (kind, header) => {
  for (let cut = header.indexOf('name') + 1; cut < header.length; cut++) {
    const definition = `${header.slice(0, cut)}\n    body = 1`;
    expect(textsOf(`${definition}\nafter = 2\n`, kind)).toEqual([definition]);
    expect(hasError(definition), definition).toBe(true);
  }
});

test('a half-typed last line needs no line break to stay inside its definition', () => {
  expect(
    textsOf('class A:\n    def f(self):\n        a = 1\n        b = g(', 'function_definition'),
  ).toHaveLength(1);
});

test.each([
  ['no later quotes', 'def g():\n    return 2\n'],
  ['a docstring', 'def g():\n    """Say more."""\n'],
  ['a docstring that starts on its second line', 'def g():\n    """\n    Say more.\n    """\n'],
])('an unclosed triple quote ends with its line, above %s', (_, later) => {
  for (const line of ['"""Half a', 'x = f"""{a} and']) {
    const definition = `def f():\n    ${line}\n    return 1`;
    expect(textsOf(`${definition}\n\n${later}`, 'function_definition')).toEqual([
      definition,
      later.trimEnd(),
    ]);
  }
});

test('a long run of broken lines leaves the code below it whole', () => {
  const text = `${'x = f(1 +\n'.repeat(300)}def g(a,\n      b):\n    pass\n`;
  expect(textsOf(text, 'function_definition')).toEqual(['def g(a,\n      b):\n    pass']);
  expect(textsOf(text, 'ERROR')).toHaveLength(300);
});
