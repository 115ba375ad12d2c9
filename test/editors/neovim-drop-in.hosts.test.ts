// `pyideas setup neovim --python` must leave what a user already has in working order.
import fs from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { SITE } from '../setup/fixture.js';
import { Home } from '../setup/home.js';
import { installReleased } from '../setup/released.js';
import { Neovim, NO_SERVER, SERIES } from './neovim/editor.js';
import { addToInit, CONFIG, liveIn } from './neovim/lived-in.js';
import {
  captureAt,
  copyOf,
  emptyHome,
  health,
  isHighlighted,
  PROGRAM,
  starter,
} from './neovim/support.js';
import { runSetup, upstreamParser } from './setup.js';

const FILES = ['a.py', 'a.pyideas'];
const OUR_INDENT = expect.stringContaining('python_ideas');

const bare = new Home();
const livedIn = new Home();

beforeAll(() => {
  runSetup(bare, 'neovim', '--python');
  runSetup(liveIn(livedIn), 'neovim', '--python');
});

afterAll(() => {
  bare.remove();
  livedIn.remove();
});

function tree(editor: Neovim) {
  return editor.lua(
    `local parser = vim.treesitter.get_parser()
     return { language = parser:lang(), hasError = parser:parse()[1]:root():has_error() }`,
  );
}

function onFileType(lua: string): string {
  return `vim.api.nvim_create_autocmd('FileType', {
    pattern = { 'python', 'python_ideas' },
    callback = function() ${lua} end,
  })`;
}

test("setup puts nothing into nvim-treesitter's folders", () => {
  expect(fs.readdirSync(livedIn.path(`${SITE}/parser`))).toEqual(['python.so']);
  expect(fs.readdirSync(livedIn.path(`${SITE}/queries`)).sort()).toEqual(['python', 'snake']);
});

describe.each(SERIES)('Neovim %s', (series) => {
  const start = starter(series);

  describe('with a lived-in config', () => {
    let neovim: Neovim;
    beforeAll(() => {
      neovim = new Neovim(livedIn, NO_SERVER, series);
    });
    afterAll(() => neovim.close());

    test("a .py file has our tree under the name python, and the user's queries", async () => {
      await neovim.open('a.py', `${PROGRAM}with a:\n    b\nexcept C:\n    d\nelse:\n    e\n`);
      expect(await tree(neovim)).toEqual({ language: 'python', hasError: false });
      expect(await captureAt(neovim, 'def')).toBe('keyword.theirs');
      expect(await captureAt(neovim, 'else')).toBe('keyword.exception');
      expect(await neovim.command('messages')).toBe('');
    });

    test('in a .py file, a handler that is typed goes to a with only if no try is open', async () => {
      const code =
        'try:\n    a\nexcept B:\n    with c:\n        d\nfinally:\n    with e:\n        f';
      await neovim.open('a.py', '');
      await neovim.type(`i${code.replace(/^ +/gm, '')}\nexcept G:`);
      expect(await neovim.text()).toBe(`${code}\n    except G:`);
    });

    test('a .pyideas file has our queries', async () => {
      await neovim.open('a.pyideas', PROGRAM);
      expect(await tree(neovim)).toEqual({ language: 'python_ideas', hasError: false });
      expect(await captureAt(neovim, 'def')).toBe('keyword.function');
    });

    describe.each(FILES)('%s', (name) => {
      test("has the additions highlighted and folded, and the user's extensions", async () => {
        await neovim.open(name, PROGRAM);
        expect(await captureAt(neovim, '!d')).toBe('function.macro');
        expect(await captureAt(neovim, 'except ValueError')).toBe('keyword.exception');
        expect(await captureAt(neovim, 'port')).toBe('constant.mine');
        await neovim.waitFor('vim.fn.foldlevel(8) > vim.fn.foldlevel(9)');
      });

      test('is drawn in the colours that are set for Python', async () => {
        await neovim.open(name, 'name\n');
        const colour = await neovim.lua(
          `vim.treesitter.get_parser():parse(true)
           local group = vim.inspect_pos(0, 0, 0).treesitter[1].hl_group
           return vim.api.nvim_get_hl(0, { name = group, link = false }).fg`,
        );
        expect(colour).toBe(0x123456);
      });

      test("gives a plugin Python's query of its own kind, even if it is loaded late", async () => {
        await neovim.open(name, PROGRAM);
        expect(await neovim.lua('return outline("outline")')).toEqual(['load']);
        const kind = `late_${name.length}`;
        livedIn.write(`${kind}/queries/python/${kind}.scm`, '(integer) @number');
        await neovim.lua('vim.opt.runtimepath:append(...)', livedIn.path(kind));
        expect(await neovim.lua('return outline(...)', kind)).toEqual(['80']);
      });
    });

    test.each(['python', 'pyideas'])('a Markdown fence of %s has the additions', async (fence) => {
      await neovim.open('a.md', `\`\`\`${fence}\n${PROGRAM}\`\`\`\n`);
      await neovim.lua('vim.treesitter.start()');
      expect(await captureAt(neovim, '!d')).toBe('function.macro');
    });

    test("a language that inherits Python's queries gets none of our nodes", async () => {
      const captures = await neovim.lua(
        `vim.treesitter.language.add('snake', { path = ..., symbol_name = 'python' })
         return vim.treesitter.query.get('snake', 'highlights').captures`,
        upstreamParser(),
      );
      expect(captures).toContain('keyword.theirs');
    });

    test(':checkhealth finds nothing wrong', async () => {
      const report = await health(start(livedIn));
      expect(report).toContain('OK Python files use this parser too');
      expect(report).not.toMatch(/ERROR|WARNING/);
    });
  });

  test('our queries serve a .py file if Python has none, under those that extend it', async () => {
    const home = copyOf(bare);
    home.write(`${CONFIG}/queries/python/highlights.scm`, ';; extends\n"raise" @keyword.mine');
    const editor = start(home, [...NO_SERVER, home.write('a.py', PROGRAM)]);
    await editor.waitFor('vim.v.vim_did_enter == 1');
    expect(await captureAt(editor, 'def')).toBe('keyword.function');
    expect(await captureAt(editor, '!d')).toBe('function.macro');
    expect(await captureAt(editor, 'raise')).toBe('keyword.mine');
    expect(await editor.lua('return vim.bo.indentexpr')).toEqual(OUR_INDENT);
  });

  test('queries that were written for tree-sitter-python 0.23 still compile', async () => {
    const home = copyOf(bare);
    home.write(`${SITE}/queries/python/highlights.scm`, '["except" "except*"] @keyword.theirs');
    home.write(`${SITE}/queries/python/handlers.scm`, '(except_group_clause (identifier) @type)');
    const editor = start(home);
    for (const name of FILES.toReversed()) {
      await editor.open(name, 'try:\n    a\nexcept* B:\n    c\n');
      const captures = await editor.lua(
        `return vim.treesitter.query.get(vim.treesitter.get_parser():lang(), 'handlers').captures`,
      );
      expect(captures).toEqual(['type']);
    }
    expect(await captureAt(editor, 'except')).toBe('keyword.theirs');
    expect(await editor.command('messages')).toBe('');
  });

  test.each([
    ['(integer) @number.inner', ['python_ideas']],
    ['((integer) @_a (#make-range! "number.outer" @_a @_a))', ['python', 'python_additions']],
  ])("beside Python's text object %s, a .pyideas file has those of %j", async (query, folders) => {
    const home = copyOf(bare);
    home.write(`${SITE}/queries/python/textobjects.scm`, query);
    const files = await start(home).lua<string[]>(
      'return vim.treesitter.query.get_files("python_ideas", "textobjects")',
    );
    expect(files.map((file) => file.split('/').at(-2))).toEqual(folders);
  });

  test.each(FILES)('opening %s compiles only the queries that are drawn', async (name) => {
    const home = liveIn(copyOf(bare));
    addToInit(
      home,
      `local parse = vim.treesitter.query.parse
       _G.compiled = 0
       vim.treesitter.query.parse = function(...) compiled = compiled + 1 return parse(...) end`,
    );
    const editor = start(home);
    expect(await editor.lua('return compiled')).toBe(0);
    await editor.open(name, PROGRAM);
    await editor.waitFor('vim.fn.foldlevel(1) == 1');
    // They are the highlights, the injections and the folds.
    expect(await editor.lua('return compiled')).toBe(3);
  });

  test("works when 'runtimepath' is reset, as by lazy.nvim", async () => {
    const home = copyOf(bare);
    addToInit(home, 'vim.opt.rtp = { vim.fn.stdpath("data") .. "/site", vim.env.VIMRUNTIME }');
    const editor = start(home);
    for (const name of FILES) {
      await editor.open(name, PROGRAM);
      expect(await captureAt(editor, '!d')).toBe('function.macro');
    }
  });

  test('says so if another python parser was loaded first, and the advice works', async () => {
    const home = liveIn(copyOf(bare));
    const loadStock = 'vim.treesitter.language.add("python")';
    addToInit(home, `${loadStock}\n${onFileType('vim.treesitter.start()')}`);
    const editor = start(home);
    await editor.open('a.py', PROGRAM);
    const message = await editor.command('messages');
    expect(message).toContain('another python parser was loaded first');
    expect(await captureAt(editor, 'def')).toBe('keyword.theirs');
    expect(await health(editor)).toContain('ERROR Another python parser was loaded first');

    home.write(`${CONFIG}/init.lua`, `${/require\S+/.exec(message)![0]}\n${loadStock}`);
    const mended = start(home);
    await mended.open('a.py', PROGRAM);
    expect(await tree(mended)).toEqual({ language: 'python', hasError: false });
  });

  test('works after an upgrade from release 0.1.0', async () => {
    const home = liveIn(emptyHome());
    installReleased(home, 'neovim', true);
    runSetup(home, 'neovim', '--python');
    const editor = start(home);
    await editor.open('a.py', PROGRAM);
    expect(await tree(editor)).toEqual({ language: 'python', hasError: false });
    expect(await health(editor)).not.toMatch(/ERROR|WARNING/);
  });

  describe("the user's settings win", () => {
    const INIT = `${CONFIG}/init.lua`;
    const MINE = 'vim.bo.indentexpr = "mine()"';
    const MANUAL = 'vim.opt_local.foldmethod = "manual"';
    const NO_FOLDS = { foldmethod: 'manual', foldlevel: 0 };

    test.each([
      [
        'with none, ours apply',
        INIT,
        '',
        { indentexpr: OUR_INDENT, foldmethod: 'expr', foldlevel: 99 },
      ],
      ['indentexpr, by autocommand', INIT, onFileType(MINE), { indentexpr: 'mine()' }],
      ['no indentexpr', INIT, onFileType('vim.bo.indentexpr = ""'), { indentexpr: '' }],
      [
        'indentexpr, by ftplugin',
        `${CONFIG}/after/ftplugin/python.lua`,
        MINE,
        { indentexpr: 'mine()' },
      ],
      [
        'indentexpr, by after/indent',
        `${CONFIG}/after/indent/python.lua`,
        MINE,
        { indentexpr: 'mine()' },
      ],
      [
        "a plugin's indent script",
        `${SITE}/pack/all/start/pep8/indent/python.vim`,
        'let b:did_indent = 1 | setlocal indentexpr=mine()',
        { indentexpr: 'mine()' },
      ],
      ['no indenting at all', INIT, 'vim.cmd("filetype indent off")', { indentexpr: '' }],
      [
        'indentkeys',
        INIT,
        onFileType('vim.bo.indentkeys = "o"'),
        { indentexpr: OUR_INDENT, indentkeys: 'o' },
      ],
      ['manual folds, in init.lua', INIT, 'vim.o.foldmethod = "manual"', NO_FOLDS],
      ['manual folds, in init.vim', `${CONFIG}/init.vim`, 'set foldmethod=manual', NO_FOLDS],
      ['manual folds, by autocommand', INIT, onFileType(MANUAL), NO_FOLDS],
      ['manual folds, by ftplugin', `${CONFIG}/ftplugin/python_folds.lua`, MANUAL, NO_FOLDS],
      [
        'folds by indent',
        INIT,
        onFileType('vim.opt_local.foldmethod = "indent"'),
        { foldmethod: 'indent', foldlevel: 0 },
      ],
      ['closed folds', INIT, 'vim.o.foldlevel = 0', { foldmethod: 'expr', foldlevel: 0 }],
      ['a foldexpr', INIT, 'vim.o.foldexpr = "1"', { foldexpr: '1' }],
    ])('%s', async (_, file, setting, expected) => {
      const home = copyOf(bare);
      home.write(file, setting);
      const editor = start(home);
      const options = () =>
        editor.lua(
          `return vim.iter(...):fold({}, function(all, name) all[name] = vim.o[name] return all end)`,
          Object.keys(expected),
        );
      for (const name of FILES) {
        await editor.open(name, PROGRAM);
        expect(await options(), name).toEqual(expected);
        await editor.command('edit');
        expect(await options(), `${name}, read again`).toEqual(expected);
      }
    });

    test('highlighting that is turned off', async () => {
      const home = copyOf(bare);
      home.write(`${CONFIG}/after/ftplugin/python.lua`, 'vim.treesitter.stop()');
      const editor = start(home);
      for (const name of FILES) {
        await editor.open(name, PROGRAM);
        expect(await isHighlighted(editor)).toBe(false);
        expect(await editor.lua('return vim.b.current_syntax')).toBe('python');
      }
    });
  });

  describe('the language server', () => {
    const BROKEN = 'a = f() except E -> 0\nprint\n';
    const K = 'return vim.fn.maparg("K", "n")';

    async function open(editor: Neovim, name: string) {
      await editor.open(name, BROKEN);
      await editor.waitFor('#vim.diagnostic.get(0) > 0');
    }

    test('gives a .py file diagnostics, and takes nothing from it', async () => {
      const state = `return { vim.fn.maparg('K', 'n'), vim.bo.omnifunc, vim.bo.formatexpr,
        vim.bo.tagfunc, #vim.lsp.get_clients({ bufnr = 0, method = 'textDocument/hover' }) }`;
      const stock = start(bare);
      await stock.open('a.py', BROKEN);
      const editor = start(bare, []);
      await open(editor, 'a.pyideas');
      await open(editor, 'a.py');
      expect(await editor.lua(state)).toEqual(await stock.lua(state));
      await open(editor, 'b.py');
      await open(editor, 'b.pyideas');
      expect(await editor.lua(K)).not.toBe('');
      expect(await editor.lua('return #vim.lsp.get_clients()')).toBe(2);
    });

    test("runs beside the user's own, and leaves their K", async () => {
      const home = copyOf(bare);
      addToInit(
        home,
        `vim.keymap.set('n', 'K', '5k')
         vim.lsp.config('mine', {
           filetypes = { 'python', 'python_ideas' },
           cmd = function(dispatchers)
             return {
               request = function(_, _, answer) answer(nil, { capabilities = {} }) return true, 1 end,
               notify = function(method) if method == 'exit' then dispatchers.on_exit(0, 0) end end,
               is_closing = function() return false end,
               terminate = function() end,
             }
           end,
         })
         vim.lsp.enable('mine')`,
      );
      const editor = start(home, []);
      for (const name of FILES) {
        await open(editor, name);
        expect(await editor.lua(K)).toBe('5k');
        await editor.waitFor('#vim.lsp.get_clients({ bufnr = 0 }) == 2');
      }
    });

    test('runs the callbacks that the user gave all servers', async () => {
      const home = copyOf(bare);
      addToInit(
        home,
        `vim.lsp.config('*', {
           on_init = { function(client) client.seen = true end },
           on_attach = function(client, buffer)
             if client.seen then vim.keymap.set('n', 'K', '5k', { buffer = buffer }) end
           end,
         })`,
      );
      const editor = start(home, []);
      await open(editor, 'a.pyideas');
      expect(await editor.lua(K)).toBe('5k');
    });

    test("has K show its hover, or else run 'keywordprg'", async () => {
      const editor = start(bare, []);
      await editor.open('a.pyideas', 'a = b except E: 0\n(\n');
      await editor.waitFor('#vim.diagnostic.get(0) > 0');
      await editor.command('command -nargs=1 Doc let g:looked_up = <q-args>');
      await editor.command('setlocal keywordprg=:Doc');
      await editor.type('0feK');
      await editor.waitFor('vim.b.lsp_floating_preview');
      await editor.type('Gochanged<Esc>bK');
      await expect
        .poll(() => editor.lua('return vim.g.looked_up'), { timeout: 60_000 })
        .toBe('changed');
    });
  });
});
