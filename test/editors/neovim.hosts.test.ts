import fs from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { packageRoot } from '../../tools/source/package.js';
import { LAYOUT } from '../setup/fixture.js';
import { Home } from '../setup/home.js';
import { execute } from '../support/command.js';
import { Neovim, NO_SERVER, SERIES } from './neovim/editor.js';
import {
  captureAt,
  copyOf,
  emptyHome,
  health,
  isHighlighted,
  PROGRAM,
  starter,
} from './neovim/support.js';
import { runSetup } from './setup.js';

const installed = new Home();

beforeAll(() => void runSetup(installed, 'neovim'));
afterAll(() => installed.remove());

describe.each(SERIES)('Neovim %s', (series) => {
  const start = starter(series);
  let neovim: Neovim;

  beforeAll(() => {
    neovim = new Neovim(installed, NO_SERVER, series);
  });
  afterAll(() => neovim.close());

  describe('a .pyideas file', () => {
    test("opens highlighted, with Python's settings and no complaint", async () => {
      const editor = start(installed, [...NO_SERVER, installed.write('first.pyideas', PROGRAM)]);
      await editor.waitFor('vim.v.vim_did_enter == 1');
      expect(
        await editor.lua(
          'return { vim.bo.filetype, vim.bo.commentstring, vim.bo.shiftwidth, vim.bo.expandtab }',
        ),
      ).toEqual(['python_ideas', '# %s', 4, true]);
      expect(await isHighlighted(editor)).toBe(true);
      expect(await editor.command('messages')).toBe('');
    });

    test.each([
      ['Reads a file', 'string.documentation'],
      ['except ValueError', 'keyword.exception'],
      ['except OSError', 'keyword.exception'],
      ['!d', 'function.macro'],
      ['!r', 'function.macro'],
      ['load', 'function'],
    ])('shows %s as @%s', async (text, capture) => {
      await neovim.open('a.pyideas', PROGRAM);
      expect(await captureAt(neovim, text)).toBe(capture);
    });

    test("shows a handler's type as @type", async () => {
      await neovim.open('a.pyideas', 'a = b except failure: c\n');
      expect(await captureAt(neovim, 'failure')).toBe('type');
    });

    test('is drawn anew as it is edited', async () => {
      // The look of the first `except` on the screen.
      const drawn = () =>
        neovim.lua<number>(
          `vim.treesitter.get_parser():parse(true)
         vim.cmd.redraw()
         return vim.fn.screenattr(1, (vim.fn.getline(1):find('except')))`,
        );
      await neovim.open('a.pyideas', 'a = b  # except C: d\n');
      const asComment = await drawn();
      await neovim.type('f#x');
      expect(await captureAt(neovim, 'except')).toBe('keyword.exception');
      const asKeyword = await drawn();
      await neovim.type('0fbi"<Esc>A"');
      expect(await captureAt(neovim, 'except')).toBe('string');
      expect(new Set([asComment, asKeyword, await drawn()]).size).toBe(3);
      await neovim.type(':%s/"//g\n');
      expect(await drawn()).toBe(asKeyword);
    });

    test('folds by the tree, and starts unfolded', async () => {
      const foldAtLine7 = () =>
        neovim.lua('return { vim.fn.foldclosed(7), vim.fn.foldclosedend(7) }');
      await neovim.open('a.pyideas', PROGRAM);
      await neovim.waitFor('vim.fn.foldlevel(1) == 1');
      expect(await foldAtLine7()).toEqual([-1, -1]);
      await neovim.type('7Gzc');
      expect(await foldAtLine7()).toEqual([6, 8]);
      await neovim.type('zM');
      expect(await foldAtLine7()).toEqual([1, 9]);

      installed.write('a.pyideas', `\n${PROGRAM}`);
      await neovim.command('edit!');
      await neovim.waitFor('vim.fn.foldlevel(1) == 0 and vim.fn.foldlevel(2) == 1');
      await neovim.type('zM');
      expect(await foldAtLine7()).toEqual([2, 10]);
    });

    test('comments with gc', async () => {
      await neovim.open('a.pyideas', 'a = 1\n');
      await neovim.type('gcc');
      expect(await neovim.text()).toBe('# a = 1');
    });

    test('gives its settings back with another file type', async () => {
      await neovim.open('a.pyideas', PROGRAM);
      await neovim.command('set filetype=text');
      expect(await isHighlighted(neovim)).toBe(false);
      expect(
        await neovim.lua('return { vim.bo.indentexpr, vim.wo.foldmethod, vim.wo.foldlevel }'),
      ).toEqual(['', 'manual', 0]);
    });

    test.each([
      ['#!/usr/bin/env -S pyideas run', 'python_ideas'],
      ['#!/usr/bin/env python3', 'python'],
    ])('is known by %s as %s', async (shebang, fileType) => {
      await neovim.open('script', `${shebang}\n`);
      expect(await neovim.lua('return vim.bo.filetype')).toBe(fileType);
    });

    test("follows the user's Python settings and way of folding", async () => {
      const home = copyOf(installed);
      home.write('.config/nvim/init.lua', 'vim.o.foldmethod = "marker"');
      home.write('.config/nvim/after/ftplugin/python.lua', 'vim.bo.shiftwidth = 2');
      const editor = start(home);
      await editor.open('a.pyideas', '');
      await editor.type('iif a:\nb');
      expect(await editor.text()).toBe('if a:\n  b');
      expect(await editor.lua('return vim.wo.foldmethod')).toBe('marker');
    });

    test("has Python's syntax colours and one warning when the parser is gone", async () => {
      const home = copyOf(installed);
      fs.rmSync(home.path(LAYOUT.neovim.parser));
      const editor = start(home);
      await editor.open('a.pyideas', PROGRAM);
      expect(await editor.lua('return vim.b.current_syntax')).toBe('python');
      expect(await editor.command('messages')).toContain('see :checkhealth python_ideas');
    });
  });

  test('a .py file is left alone', async () => {
    await neovim.open('a.py', PROGRAM);
    expect(
      await neovim.lua('return { vim.bo.filetype, vim.b.ts_highlight == true, vim.bo.indentexpr }'),
    ).toEqual(['python', false, 'python#GetIndent(v:lnum)']);
    expect(
      await neovim.lua('return vim.treesitter.query.get_files("python", "highlights")'),
    ).toEqual([]);
  });

  describe('the language server', () => {
    const command = 'return vim.lsp.config.pyideas.cmd';
    const cli = join(packageRoot, 'dist/tools/cli/main.js');

    test('is turned on, with a command that does not depend on PATH', async () => {
      const editor = start(installed, []);
      expect(await editor.lua('return vim.lsp.is_enabled("pyideas")')).toBe(true);
      expect(await editor.lua(command)).toEqual([process.execPath, cli, 'lsp']);
      expect(await neovim.lua('return vim.lsp.is_enabled("pyideas")')).toBe(false);
    });

    test.each([
      ['node', ['node', cli, 'lsp']],
      ['cli', ['pyideas', 'lsp']],
    ])('is looked for on PATH when the recorded %s is gone', async (name, expected) => {
      const home = copyOf(installed);
      home.env.PATH = home.root;
      const editor = start(home, ['--cmd', `let g:python_ideas = #{${name}: '/gone'}`]);
      expect(await editor.lua(command)).toEqual(expected);
    });
  });

  describe(':checkhealth', () => {
    test('reports the parser, its ABI, every query and the server', async () => {
      const report = await health(start(installed, []));
      expect(report).toContain(`OK Parser: ${installed.path(LAYOUT.neovim.parser)}`);
      expect(report).toMatch(/OK ABI 15 \(this Neovim takes 13 to \d+\)/);
      for (const name of [
        'highlights',
        'injections',
        'folds',
        'indents',
        'locals',
        'textobjects',
      ]) {
        expect(report).toContain(`OK ${name}: `);
      }
      expect(report).toContain('OK Command: ');
      expect(report).not.toMatch(/ERROR|WARNING/);
    });

    test.each([
      ['a broken parser', LAYOUT.neovim.parser, /ERROR .*python_ideas.so does not load/],
      ['a broken query', LAYOUT.neovim.highlights, /ERROR highlights does not compile/],
    ])('names %s', async (_, file, message) => {
      const home = copyOf(installed);
      home.write(file, '(no_such_node) @type');
      expect(await health(start(home))).toMatch(message);
    });
  });
});

describe('Neovim', () => {
  const start = starter('0.12');

  test('finds an install under XDG_DATA_HOME and NVIM_APPNAME, until it is removed', async () => {
    const home = emptyHome();
    Object.assign(home.env, { XDG_DATA_HOME: home.path('data'), NVIM_APPNAME: 'other' });
    runSetup(home, 'neovim');
    const editor = start(home);
    await editor.open('a.pyideas', PROGRAM);
    expect(await isHighlighted(editor)).toBe(true);

    runSetup(home, 'neovim', '--remove');
    const later = start(home);
    await later.open('a.pyideas', PROGRAM);
    expect(await later.lua('return vim.bo.filetype')).toBe('');
  });

  test('is set up by the packed package, from any folder', async () => {
    const home = emptyHome();
    const pack = ['pack', '--ignore-scripts', '--silent', '--pack-destination', home.root];
    const archive = home.path(execute('npm', pack).stdout.trim());
    const folder = home.path(`Ann's "tools"`);
    execute('tar', ['-xzf', archive, '-C', home.root]);
    fs.renameSync(home.path('package'), folder);
    fs.symlinkSync(join(packageRoot, 'node_modules'), join(folder, 'node_modules'));
    const cli = join(folder, 'dist/tools/cli/main.js');
    const outcome = execute(process.execPath, [cli, 'setup', 'neovim'], { env: home.env });
    expect(outcome).toMatchObject({ status: 0, stderr: '' });

    const report = await health(start(home, []));
    expect(report).toContain(`OK Command: ${process.execPath} ${cli} lsp`);
    expect(report).not.toMatch(/ERROR|WARNING/);
  });

  test.each([
    ['in a pack folder', '.config/nvim/pack/all/start/ideas', ''],
    ["in 'runtimepath'", 'ideas', 'vim.opt.runtimepath:prepend(vim.env.HOME .. "/ideas")'],
  ])('takes the repository as a plugin %s', async (_, checkout, init) => {
    const home = emptyHome();
    home.write(
      '.config/nvim/init.lua',
      `vim.g.python_ideas = { python = true, server = false }\n${init}`,
    );
    for (const folder of ['plugin', 'editors', 'src']) {
      fs.cpSync(join(packageRoot, folder), home.path(`${checkout}/${folder}`), { recursive: true });
    }
    const builder = start(home);
    await builder.command('PythonIdeasBuild');
    await builder.open('a.pyideas', PROGRAM);
    expect(await isHighlighted(builder)).toBe(true);
    await builder.open('a.py', PROGRAM);
    expect(await isHighlighted(builder)).toBe(true);

    const editor = start(home, [...NO_SERVER, 'a.pyideas']);
    await editor.waitFor('vim.v.vim_did_enter == 1');
    expect(await captureAt(editor, '!d')).toBe('function.macro');
    expect(await editor.lua('return vim.bo.indentexpr')).toContain('python_ideas');
    await editor.open('a.py', PROGRAM);
    expect(await captureAt(editor, '!d')).toBe('function.macro');
    expect(await health(editor)).not.toMatch(/ERROR|WARNING/);
  });
});
