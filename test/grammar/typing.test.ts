import { describe, expect, test } from 'vitest';
import { Random } from '../support/random.js';
import { sow } from '../support/sow.js';
import { harmed, statementLines } from './support/harm.js';
import { hasError, textsOf, withTree } from './support/parsers.js';
import { sampleModules } from './support/samples.js';

test('a half-typed line of real code, sown with the additions, harms only itself', async () => {
  const random = new Random(1);
  let trials = 0;
  for (const [path, plain] of sampleModules(4, 25, 8000)) {
    const { text } = await sow(plain, { seed: 1 });
    for (const { 0: line, index } of random.sample(statementLines(text), 20)) {
      const cut = 1 + random.below(line.length - 1);
      expect(
        harmed(text, index, index + line.length, line.slice(0, cut)),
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
      const typed = text.slice(start, cut);
      expect(harmed(text, start, end, typed), typed).toEqual([]);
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
      const typed = text.slice(head.length, cut);
      expect(harmed(text, head.length, end, typed), typed).toEqual([]);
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
  ['a docstring that starts with a space', 'def g():\n    """ Say more. """\n'],
  ['a doctest', 'def g():\n    """\n    >>> g()\n    """\n'],
  ['code in a string', 'def g():\n    run(r"""\n    a = "b"\n    """)\n'],
  ['a string after a backslash', 'def g():\n    a = "\\""\n    return """\\\n    1\n    """\n'],
])('an unclosed triple quote ends with its line, above %s', (_, later) => {
  for (const line of ['"""Half a', 'x = f"""{a} and']) {
    const definition = `def f():\n    ${line}\n    return 1`;
    expect(textsOf(`${definition}\n\n${later}`, 'function_definition')).toEqual([
      definition,
      later.trimEnd(),
    ]);
  }
});

test('an unclosed triple quote is found above many strings that hold valid code', () => {
  const later = 'def g():\n    run("""\n    a = 1\n    """)';
  const text = `def f():\n    run("""\n${`${later}\n`.repeat(20)}`;
  expect(textsOf(text, 'function_definition').slice(1)).toEqual(Array(20).fill(later));
});

describe('a string that ends as if it led into another is not taken for unclosed', () => {
  const odd = "'''\nUsage:\n'''";

  test('above real code', () => {
    for (const [path, text] of sampleModules(5, 40)) {
      expect(hasError(`${odd}\n${text}\n${odd}\n`), path).toBe(false);
    }
  });

  test.each([
    'print a; exec b in c',
    'lazy import a as b',
    'type A = B',
    'match a:\n    case b if c: del d',
    `a = "'''" # ''' it's`,
    `a = f"{b:'>5}{c["'"]}"`,
    'a = 1if b else c',
  ])('above %j', (code) => {
    expect(hasError(`${odd}\n${code}\n${odd}\n`)).toBe(false);
  });

  test.each(['a b', 'a = "b', "'''Half a"])('above the half-typed %j', (line) => {
    const text = `${odd}\ndef f():\n    ${line}\ndef g():\n    '''Say more.'''\n`;
    expect(textsOf(text, 'string')[0]).toBe(odd);
  });
});

// In one statement, they would take the runtime a time that grows with the cube of their number.
test.each(['r" except ', '"""await +', '+ " a', 'for +'])(
  'lines of %j in brackets do not pile up in one statement',
  (line) => {
    const text = `x = (\n${`${line}\n`.repeat(200)}`;
    const starts = withTree(text, (root) => root.children.map((node) => node.startPosition.row));
    expect(new Set(starts).size).toBeGreaterThan(150);
  },
);

test('a long run of broken lines leaves the code below it whole', () => {
  const text = `${'x = f(1 +\n'.repeat(300)}def g(a,\n      b):\n    pass\n`;
  expect(textsOf(text, 'function_definition')).toEqual(['def g(a,\n      b):\n    pass']);
  expect(textsOf(text, 'ERROR')).toHaveLength(300);
});
