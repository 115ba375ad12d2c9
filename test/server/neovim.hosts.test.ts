// The server as `pyideas setup neovim` turns it on, through Neovim's own client.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Neovim, runSetup } from '../editors/neovim/editor.js';
import { Home } from '../setup/home.js';
import { code, TITLES } from './support.js';

const CLIENT = 'vim.lsp.get_clients({ name = "pyideas", bufnr = 0 })[1]';

const home = new Home();
let nvim: Neovim;

beforeAll(() => {
  runSetup(home, 'neovim');
  nvim = new Neovim(home);
});

afterAll(async () => {
  await nvim.close();
  home.remove();
});

async function open(name: string, text: string, editor = nvim): Promise<void> {
  await editor.open(name, text);
  await editor.waitFor(`${CLIENT} ~= nil`);
}

/** Waits until the buffer's diagnostics have exactly these codes. */
async function diagnosticsBecome(codes: string[], editor = nvim): Promise<void> {
  const found = 'vim.iter(vim.diagnostic.get(0)):map(function(d) return d.code end):join(" ")';
  await editor.waitFor(`${found} == "${codes.join(' ')}"`);
}

/** Picks a code action from Neovim's menu, and gives the text after it. */
async function choose(title: string): Promise<string> {
  const tick = await nvim.lua<number>(
    `local title = ...
     vim.ui.select = function(items, _, pick)
       pick(vim.iter(items):find(function(item) return item.action.title == title end))
     end
     vim.lsp.buf.code_action()
     return vim.b.changedtick`,
    title,
  );
  await nvim.waitFor(`vim.b.changedtick > ${tick}`);
  return `${await nvim.text()}\n`;
}

test('diagnostics follow the typing, and a quick fix clears them', async () => {
  await open('typing.pyideas', 'name = "é😀"; port = int(name)\n');
  await nvim.type('A except ValueError -> 80');
  await diagnosticsBecome(['except-spelling']);
  const marked = await nvim.lua(
    `local d = vim.diagnostic.get(0)[1]
     return vim.api.nvim_buf_get_text(0, d.lnum, d.col, d.end_lnum, d.end_col, {})[1]`,
  );
  expect(marked).toBe('->');
  await nvim.lua('vim.lsp.buf.code_action({ apply = true, context = { only = { "quickfix" } } })');
  await diagnosticsBecome([]);
  expect(await nvim.text()).toBe('name = "é😀"; port = int(name) except ValueError: 80');
});

test('one action applies all certain fixes', async () => {
  await open('all.pyideas', 'a = f() except E -> 0\nb = f() except E then 1\n');
  await diagnosticsBecome(['except-spelling', 'except-spelling']);
  expect(await choose('Apply all certain fixes')).toBe(
    'a = f() except E: 0\nb = f() except E: 1\n',
  );
});

test.each(['\n', '\r\n'])('refactorings go there and back, with the ending %j', async (ending) => {
  const text = code`
    def load(path):
        try:
            with open(path) as file:  # 😀
                try:
                    size = int(file.read())
                except ValueError:
                    size = 0  # empty
        except OSError:
            size = None
  `;
  await open(`refactor${ending.length}.pyideas`, text.replaceAll('\n', ending));
  await nvim.type('4G');
  await choose(TITLES.toExpression);
  await nvim.type('2G');
  expect(await choose(TITLES.toWith)).toBe(code`
    def load(path):
        with open(path) as file:  # 😀
            size = (int(file.read()) except ValueError: 0)  # empty
        except OSError:
            size = None
  `);
  await nvim.type('3G');
  await choose(TITLES.toTry);
  await nvim.type('2G');
  expect(await choose(TITLES.toTryWith)).toBe(text);
});

test('K shows the plain Python', async () => {
  await open('hover.pyideas', 'port = int(text) except ValueError: 80\n');
  await nvim.type('0fVK');
  const lines = await nvim.waitFor<string[]>(
    'vim.b.lsp_floating_preview and vim.fn.getbufline(vim.fn.winbufnr(vim.b.lsp_floating_preview), 1, "$")',
  );
  expect(lines.join('\n')).toContain('try:\n    port = int(text)\nexcept ValueError:\n');
});

test('symbols, folds and selections reach the editor', async () => {
  await open('outline.pyideas', 'class A:\n    def m(self):\n        return 1\nb = 2\n');
  await nvim.lua('vim.lsp.buf.document_symbol({ on_list = function(list) _G.outline = list end })');
  expect(await nvim.waitFor('_G.outline and _G.outline.items')).toMatchObject([
    { text: '[Class] A' },
    { text: '[Method] m', lnum: 2, col: 9 },
    { text: '[Variable] b' },
  ]);

  await nvim.command('setlocal foldmethod=expr foldexpr=v:lua.vim.lsp.foldexpr()');
  await nvim.waitFor('vim.fn.foldlevel(3) == 2');
  expect(await nvim.lua('return vim.tbl_map(vim.fn.foldlevel, { 1, 2, 4 })')).toEqual([1, 2, 0]);
  await nvim.command('setlocal foldmethod=manual');

  const selection = await nvim.lua(
    `local params = vim.lsp.util.make_position_params(0, 'utf-16')
     params.positions = { { line = 2, character = 15 } }
     return ${CLIENT}:request_sync('textDocument/selectionRange', params, 60000).result[1]`,
  );
  expect(selection).toMatchObject({ parent: { range: { start: { line: 2, character: 8 } } } });
});

test('semantic tokens are off until asked for, and then follow edits by deltas', async () => {
  await open('plain.pyideas', 'x = 1\n');
  expect(
    await nvim.lua(`return ${CLIENT}:supports_method('textDocument/semanticTokens/full')`),
  ).toBe(false);

  const editor = new Neovim(home);
  try {
    await editor.lua(
      `vim.lsp.config('pyideas', { on_init = function() end })
       vim.api.nvim_create_autocmd('LspRequest', { callback = function(event)
         _G.asked_delta = _G.asked_delta or event.data.request.method:match('/delta$')
       end })`,
    );
    await open('tokens.pyideas', 'def f(a):\n    return "😀", b\n', editor);
    const typeAtEnd = '((vim.lsp.semantic_tokens.get_at_pos(0, 1, 19) or {})[1] or {}).type';
    await editor.waitFor(`${typeAtEnd} == "variable"`);
    await editor.type('farb');
    await editor.waitFor(`${typeAtEnd} == "parameter"`);
    expect(await editor.lua('return _G.asked_delta')).toBe('/delta');
  } finally {
    await editor.close();
  }
});

test('PEP 463 mode is a setting, and the server ends when Neovim stops it', async () => {
  const editor = new Neovim(home);
  try {
    await editor.lua(
      `vim.lsp.config('pyideas', {
         settings = { pyideas = { pep463 = true } },
         on_exit = function(status) _G.exit = { status = status } end,
       })`,
    );
    await open('strict.pyideas', 'x = f() except E: 0\n', editor);
    await diagnosticsBecome(['pep463-parentheses'], editor);
    await editor.lua(`${CLIENT}:stop()`);
    expect(await editor.waitFor('_G.exit')).toEqual({ status: 0 });
  } finally {
    await editor.close();
  }
});
