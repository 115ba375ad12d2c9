import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Home } from '../setup/home.js';
import { Neovim, NO_SERVER } from './neovim/editor.js';
import { runSetup } from './setup.js';

const home = new Home();
let neovim: Neovim;

beforeAll(() => {
  runSetup(home, 'neovim');
  neovim = new Neovim(home, NO_SERVER);
});

afterAll(async () => {
  await neovim.close();
  home.remove();
});

async function edited(text: string, keys: string) {
  await neovim.open('typed.pyideas', text);
  await neovim.type(keys);
  return neovim.text();
}

/** Types each line without its indent. A `«` stands for CTRL-D, and a `»` for CTRL-T. */
function typesAsShown(cases: Record<string, string>) {
  test.each(Object.entries(cases))('%s', async (_, indented) => {
    const margin = /^\n( *)/.exec(indented)![1]!;
    const code = indented.replaceAll(`\n${margin}`, '\n').slice(1);
    const keys = code.replace(/^ +/gm, '').replaceAll('<', '<lt>');
    const typed = await edited('', `i${keys.replaceAll('«', '<C-d>').replaceAll('»', '<C-t>')}`);
    expect(typed).toBe(code.replace(/[«»]/g, ''));
  });
}

describe('clauses', () => {
  test.each(['except C:', '    more()'])('take a with whose try goes on with %j', async (rest) => {
    const [head, tail] = ['try:\n    with a:\n        b()\n', `${rest}\n`];
    expect(await edited(head + tail, '3Goexcept D:')).toBe(`${head}    except D:\n${rest}`);
  });

  typesAsShown({
    'line up with a with': `
      with open(path) as file:
          data = file.read()
      except OSError as error:
          data = None
      except(KeyError, ValueError):
          data = ""
      else:
          log("read")
      finally:
          done()`,
    'go to a try that has none yet, as in plain Python': `
      try:
          with a:
              with b:
                  return c
      except Error:
          try:
              with d:
                  e()
          finally:
              f()`,
    'take the with inside a handler': `
      try:
          a()
      except B:
          with c:
              d()
          except E:
              f()`,
    'take the with inside a try, when the author moves the first one there': `
      try:
          with lock:
              work()
          except Busy»:
              wait()
          finally:
              done()
      except Error:
          fail()`,
    'take an async with inside a def, after a finished try': `
      async def main():
          try:
              a()
          except A:
              b()
          «async with c() as d:
              await d
          except* B:
              e()`,
    'go to the try once the author has left the with': `
      try:
          with lock:
              work()
      ««except Error:
          fail()`,
    'stay where the author moves them before the colon': `
      with a:
          with lock:
              work()
      except Error«:
          fail()`,
    'pass over blocks that cannot take them': `
      with a:
          for b in c:
              if b:
                  d()
      finally:
          e()`,
    'do not give else to a with that has no handler': `
      if a:
          with b:
              c()
      else:
          d()`,
    'do not give else to a try that has no handler, or elif to a loop': `
      if a:
          while b:
              try:
                  c()
      elif d:
          e()`,
    'do not give finally to the else of an if': `
      with a:
          if b:
              c()
          else:
              d()
      finally:
          e()`,
    'do not add a handler after a bare one': `
      try:
          with a:
              b()
          except:»
              c()
      except D:
          e()`,
    'follow one-line bodies': `
      def f():
          with a: b()
          except C: d()
          else: e()
          if g: return h
          elif(i): j()
          k()`,
    'follow a return without a second step back': `
      def f():
          if a:
              with b:
                  return c
              except D:
                  raise
          elif e:
              pass
          else:
              g()`,
    'follow a header of several lines, comments and blank lines': `
      with (
          a as b,
      ):
          c()

          # try:
      except D:
          e()`,
    'are not names that start like them': `
      try:
          exceptions = []
          except_this = 1
          elsewhere: int = 2
          finally_done = elif_ = 3`,
    'include case, which is also a name': `
      match a:
          case [b]:
              case = 1
              case: int = 2
              match b:
                  case {"k": c}:
                      d()
                  case (1 | 2):
                      return
          ««case _:
              match = 3
              e()`,
  });
});

describe('except-expressions', () => {
  typesAsShown({
    'open no block': `
      def f():
          a = b except C: d
          e = (f except G: h)
          i = j except: k
          l()`,
    'open no block while the value is missing': `
      a = b except C:
      if d except E:
      f = lambda:
      g:
      h()`,
    'leave a header its own colon': `
      if a except B: c:
          with d except E: f as g:
              while h := lambda: i:
                  j()`,
    'are not clauses inside brackets': `
      try:
          a = (
              b if c
              else d
              except E:
              f
          )
          g = (h
               except I: j)
          k()`,
    'are not clauses after a backslash': `
      with a:
          b = c \\
              except D: e \\
              except F: g
          h()`,
  });
});

describe('strings and comments', () => {
  typesAsShown({
    'hide their colons': `
      a = 1  # note:
      b = "c:"
      if d:  # "(
          e = '#'
          if e == "#":
              f()`,
    'hide their brackets': `
      if a:
          b = "(" + '[\\'' + r"\\"{"  # (
          c = g(")",  # ]
                d)
          e()`,
    'hide their keywords': `
      if a:
          with b:
              """Say:
              try: (
              else:
              return
              """
              c()
          except D:
              e()`,
    'may nest in f-strings': `
      if a:
          b = f"{c["("]!d:>{d}} {{ {e:#x} {f except G: "["}"
          h = rf"\\{i["("]}" + t'{j:(>3}'.k
          l()`,
    'end with their line when left open': `
      if a:
          b = "(c:
          d()
      else:
          e()`,
  });
});

describe('continuation lines', () => {
  typesAsShown({
    'hang by one step, and close under their opening line': `
      def f(
          a,
          b={  # note
              "c": [
                  1,
              ],
          },
      ):
          return g(
              a
          )
      h()`,
    'line up with the first item, by its width on screen': `
      日本 = f(a, [b,
                   c],
               d)
      e()`,
    'take two steps after a backslash in a header': `
      if a and \\
              b:
          c()`,
    'keep an indent set by hand when a colon is typed': `
      a = {
      «"b": 1,
      "c": 2,
      }`,
  });

  test('a bracket left open does not mislead the statements below', async () => {
    const text = 'a = f(\ndef g():\n    b()';
    expect(await edited(text, 'Goc()')).toBe(`${text}\n    c()`);
  });

  test('the steps in g:python_indent apply, and those that Neovim puts there do not', async () => {
    await neovim.open('plain.py', '');
    await neovim.type('ia(\nb');
    expect(await edited('', 'ia(\nb')).toBe('a(\n    b');
    await neovim.command('let g:python_indent.open_paren = "shiftwidth() * 3"');
    expect(await edited('', 'ia(\nb')).toBe('a(\n            b');
    await neovim.command('let g:python_indent.open_paren = "shiftwidth() * 2"');
  });
});

describe('editing', () => {
  test.each([
    [
      'a block that was left stays left',
      '',
      'iif a:\nb()\n<C-d>\n\nc()',
      'if a:\n    b()\n\n\nc()',
    ],
    ['O opens a body', 'if a:\n  b()', 'GOc()', 'if a:\n  c()\n  b()'],
    ['cc keeps the level', 'if a:\n    b()\nc()', 'Gccd()', 'if a:\n    b()\nd()'],
    ['a gap is in its block', 'if a:\n    b\n\n    c', 'jjSd', 'if a:\n    b\n    d\n    c'],
    ['a string may end at the margin', 'if a:\n    """\n"""', 'Gob', 'if a:\n    """\n"""\n    b'],
    ['Enter splits a call', 'a = f(b, c)', 'fci\n', 'a = f(b, \n      c)'],
    ['Enter splits a one-liner', 'if a: b()', 'fbi\n', 'if a: \n    b()'],
    ['Enter between brackets', 'a = []', '$i\n<Esc>Ob,', 'a = [\n    b,\n]'],
    [
      'tabs are used where they are set',
      '',
      ':setlocal noexpandtab\niwith a:\nif b:\nc\nexcept D:\ne',
      'with a:\n\tif b:\n\t\tc\nexcept D:\n\te',
    ],
  ])('%s', async (_, text, keys, expected) => {
    expect(await edited(text, keys)).toBe(expected);
  });

  test('a reloaded file is read anew', async () => {
    await edited('a = (\n', 'Gob');
    home.write('typed.pyideas', 'if a:\n');
    await neovim.command('edit!');
    await neovim.type('Gob');
    expect(await neovim.text()).toBe('if a:\n    b');
  });

  test('after any edits, the indent is that of a freshly opened file', async () => {
    const edit = fc.constantFrom(
      ...['ggO"""', 'Gowith a:\nb', 'ko(', 'dd', 'u', '<C-r>', 'J', 'kA\\', 'jo)', 'ggyGp', 'k>>'],
      ...['Goexcept A:', 'ggddp', 'gg=G', 'kI#', ':s/a/(\\r/e\n'],
    );
    const indents = `return vim.tbl_map(require('python_ideas.indent').get, vim.fn.range(1, vim.fn.line('$')))`;
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { maxLength: 10, size: 'max' }), async (edits) => {
        await neovim.open('typed.pyideas', 'try:\n    a = [\n        1]\n    b\n');
        for (const keys of edits) {
          await neovim.lua(indents);
          await neovim.type(keys);
        }
        const remembered = await neovim.lua(indents);
        await neovim.open('fresh.pyideas', `${await neovim.text()}\n`);
        expect(remembered).toEqual(await neovim.lua(indents));
      }),
      { seed: 463, numRuns: 60 },
    );
  });
});

describe('the = operator', () => {
  const code = [
    'class A:',
    '    def b(self):',
    '        try:',
    '            with c:',
    '                return d(',
    '                    e,',
    '                )',
    '            except F:',
    '                with g:',
    '                    h()',
    '        except I:',
    '            if j:',
    '                if k:',
    '                    l()',
    '            else:',
    '                m()',
    '        n()',
    '',
    '    # note',
    '    o = 1',
    'p()',
  ].join('\n');

  test.each([1, 2, 4, 8])('keeps the blocks of code indented by %i', async (width) => {
    expect(await edited(code.replaceAll('    ', ' '.repeat(width)), 'gg=G')).toBe(code);
  });

  test('leaves the text of strings alone', async () => {
    expect(await edited('if a:\n  b = f"""\n c: {(\ne)!d}\n  """\n  d', 'gg=G')).toBe(
      'if a:\n    b = f"""\n c: {(\ne)!d}\n  """\n    d',
    );
  });

  test('rebuilds code that has lost its indentation', async () => {
    expect(await edited('def f():\nwith a:\nb()\nexcept C:\nd()', 'gg=G')).toBe(
      'def f():\n    with a:\n        b()\n    except C:\n        d()',
    );
  });
});
