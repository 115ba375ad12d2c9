// The queries, run by a real Neovim.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Neovim, NO_SERVER, SERIES } from '../editors/neovim/editor.js';
import { runSetup } from '../editors/setup.js';
import { Home } from '../setup/home.js';
import { BODIES, BRACKETS, HIGHLIGHTS, REGEXES } from './cases.js';

const home = new Home();

beforeAll(() => {
  runSetup(home, 'neovim');
});

afterAll(() => {
  home.remove();
});

const FIND_SPANS = `
  local name, capture, source = ...
  local query = vim.treesitter.query.get('python_ideas', name)
  local root = vim.treesitter.get_string_parser(source, 'python_ideas'):parse()[1]:root()
  local spans = {}
  for _, match, metadata in query:iter_matches(root, source) do
    for id, nodes in pairs(match) do
      if query.captures[id] == capture then
        local first = vim.treesitter.get_range(nodes[1], source, metadata[id])
        local last = vim.treesitter.get_range(nodes[#nodes], source, metadata[id])
        table.insert(spans, { first[3], last[6] })
      end
    end
  end
  return spans`;

/** The capture that is drawn on top at each byte. Like the highlighter, it takes them as they come. */
const PAINT = `
  local source = ...
  local query = vim.treesitter.query.get('python_ideas', 'highlights')
  local root = vim.treesitter.get_string_parser(source, 'python_ideas'):parse()[1]:root()
  local painted = vim.fn['repeat']({ '' }, #source)
  for id, node in query:iter_captures(root, source) do
    if not query.captures[id]:find('spell$') then
      local _, _, first, _, _, last = node:range(true)
      for at = first + 1, last do painted[at] = query.captures[id] end
    end
  end
  return painted`;

describe.each(SERIES)('Neovim %s', (series) => {
  let neovim: Neovim;

  beforeAll(() => {
    neovim = new Neovim(home, NO_SERVER, series);
  });

  afterAll(() => neovim.close());

  /** For each match that has the capture, the text from its first node to its last. */
  async function captured(query: string, capture: string, source: string) {
    const spans = await neovim.lua<[number, number][]>(FIND_SPANS, query, capture, `${source}\n`);
    return spans.sort((a, b) => a[0] - b[0] || b[1] - a[1]).map((span) => source.slice(...span));
  }

  test.each([
    ['function.outer', '@cache\ndef f(): pass', ['@cache\ndef f(): pass', 'def f(): pass']],
    ['class.inner', 'class A:\n    x = 1', ['x = 1']],
    ['parameter.inner', 'f(a,  # note\n  [b], c[d])', ['a', '[b]', 'b', 'c[d]', 'd']],
    ['parameter.outer', 'f(a, b, c)', ['a,', ', b', ', c']],
    ['parameter.outer', 'from m import a, b', ['a,', ', b']],
    ['call.inner', 'f(a, b), g()', ['a, b']],
    ['loop.inner', 'for a in b: c\nwhile d: e', ['c', 'e']],
    ['conditional.inner', 'if a: b\nelif c: d\nelse: e', ['a', 'b', 'c', 'd', 'e']],
    ['conditional.inner', 'a except E: b', ['a', 'b']],
    ['conditional.outer', 'x = a except E: b', ['a except E: b']],
    ['block.outer', 'with a: b\nfinally: c', ['with a: b\nfinally: c', 'with a: b', 'finally: c']],
    ['return.inner', 'return a except E: b', ['a except E: b']],
    ['assignment.rhs', 'a = b\nc += d\ne: int', ['b', 'd']],
    ['attribute.inner', '@cache(1)\ndef f(): pass', ['cache(1)']],
    ['comment.inner', '# spaced\n#tight\n#', ['spaced', 'tight']],
  ])('the text object %s of %j', async (capture, source, expected) => {
    expect(await captured('textobjects', capture, source)).toEqual(expected);
  });

  test.each([
    ['parameter', 'def f(self, a, *b: int, c=d, **e): pass', ['self', 'a', 'b', 'c', 'e']],
    ['var', 'a, [b, *c] = (d := e)\nwith f as g: pass', ['a', 'b', 'c', 'd', 'g']],
    ['var', 'a except E as b: c', ['b']],
    ['var', 'match a:\n    case B(c, d=e) | [*f] | G.h as i: pass', ['c', 'e', 'f', 'i']],
    ['import', 'import a.b, c as d\nfrom e import f, g as h', ['a', 'd', 'f', 'h']],
    ['field', 'class A:\n    b = 1\n    def f(self): self.c = 2', ['b', 'c']],
    ['method', 'def f(): pass\nclass A:\n    @cache\n    def g(self): pass', ['g']],
    ['type', 'class A: pass\ntype B[T] = T', ['A', 'B']],
  ])('the %s definitions of %j', async (kind, source, expected) => {
    expect(await captured('locals', `local.definition.${kind}`, source)).toEqual(expected);
  });

  test('the clauses of a `with` are branches of its indentation, and inline handlers are not', async () => {
    const source = 'with a:\n    b except E: c\nexcept F:\n    d\nfinally:\n    e';
    expect(await captured('indents', 'indent.branch', source)).toEqual(['except', 'finally']);
  });

  test('injections reach comments, regular expressions and templates', async () => {
    const source = 're.sub(r"a+", "b", c), re.escape("d"), "%d" % 1  # note';
    expect(await captured('injections', 'injection.content', source)).toEqual([
      'a+',
      '%d',
      '# note',
    ]);
  });

  test.each(HIGHLIGHTS)('$marked is $name', async ({ source, start, name }) => {
    expect((await neovim.lua<string[]>(PAINT, source))[start]).toBe(name);
  });

  test('a long list in an assignment loses no highlight to the limit on matches', async () => {
    const painted = await neovim.lua<string[]>(PAINT, `table = [${'ONE, '.repeat(500)}]\n`);
    expect(painted.filter((name) => name === 'constant')).toHaveLength(500 * 'ONE'.length);
  });

  test.each(REGEXES)('the regular expression of %j is injected', async (source, expected) => {
    const contents = await captured('injections', 'injection.content', source);
    expect(contents.filter((text) => !text.startsWith('#'))).toEqual(expected);
  });

  test.each(BODIES)('the inside of the %s %j', async (kind, source, expected) => {
    expect(await captured('textobjects', `${kind}.inner`, source)).toEqual([expected]);
    expect(await captured('textobjects', 'block.inner', source)).toEqual([expected]);
  });

  test.each([
    ['loop', 'for a in b:  # header\n    # first\n    c', ['# first\n    c']],
    ['loop', 'while a:\n    # first\n    c', ['# first\n    c']],
    ['conditional', 'if a:\n  # b\n  c\nelse:  # d\n  # e\n  f', ['a', '# b\n  c', '# e\n  f']],
  ])('the inside of the %s %j', async (kind, source, expected) => {
    expect(await captured('textobjects', `${kind}.inner`, source)).toEqual(expected);
  });

  test.each(BRACKETS)('the brackets of %j fold', async (source, first, last) => {
    await neovim.open('folds.pyideas', `${source}\n`);
    await neovim.waitFor(`vim.fn.foldlevel(${last}) > 0`);
    await neovim.type(`${last}Gzc`);
    const closed = `return { vim.fn.foldclosed('.'), vim.fn.foldclosedend('.') }`;
    expect(await neovim.lua(closed)).toEqual([first + 1, last + 1]);
  });
});
