// After `pyideas setup`, and with no more config, the user's real ty and ruff serve .pyideas files.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { LANGUAGES } from '../setup/fixture.js';
import type { Home } from '../setup/home.js';
import { environmentWith, toolFolder } from '../shadow/python-tools.js';
import { folderWith } from '../support/command.js';
import { putScriptOnPath } from '../support/script-on-path.js';
import { Helix } from './helix/editor.js';
import { type Neovim, SERIES } from './neovim/editor.js';
import { addToInit } from './neovim/lived-in.js';
import { emptyHome, starter } from './neovim/support.js';
import { runSetup } from './setup.js';

/** ruff finds the unused import, and a type checker the wrong type. */
const PLAIN = 'import os\n\nport: int = "80"\n';
const WITH_ADDITION = 'import os\n\nport: int = int("8") except ValueError: "80"\n';

const UNFORMATTED = "port=int( '8' )   except ValueError :80\n";
const FORMATTED = 'port = int("8") except ValueError: 80';
const HALF_TYPED = 'code = open("a") except OSError as e: e.errn';

const WAIT = { timeout: 60_000, interval: 200 };

function homeWithTools(editor: string, ...flags: string[]): Home {
  const home = emptyHome();
  Object.assign(home.env, environmentWith('ty', 'ruff', 'basedpyright'));
  home.write('project/pyproject.toml', '[tool.ruff.lint]\nselect = ["F"]\n');
  runSetup(home, editor, ...flags);
  return home;
}

describe.each(SERIES)('Neovim %s', (series) => {
  const start = (home: Home) => starter(series)(home, []);

  /** The source and the line of each error and warning in the buffer. */
  function findings(editor: Neovim): Promise<string[]> {
    return editor.lua(
      `local found = vim.diagnostic.get(0, { severity = { min = 'WARN' } })
       return vim.fn.sort(vim.tbl_map(function(it) return it.source:lower() .. ':' .. it.lnum + 1 end, found))`,
    );
  }

  test('a .pyideas file has diagnostics, formatting and completion', async () => {
    const editor = start(homeWithTools('neovim'));
    await editor.open('project/a.pyideas', WITH_ADDITION);
    await expect.poll(() => findings(editor), WAIT).toEqual(['ruff:1', 'ty:3']);

    await editor.open('project/b.pyideas', UNFORMATTED);
    await editor.waitFor('vim.lsp.get_clients({ bufnr = 0 })[1] ~= nil');
    await editor.lua('vim.lsp.buf.format({ timeout_ms = ... })', WAIT.timeout);
    expect(await editor.text()).toBe(FORMATTED);

    await editor.lua('vim.api.nvim_input(...)', `o${HALF_TYPED}<C-x><C-o>`);
    await expect.poll(() => editor.text(), WAIT).toBe(`${FORMATTED}\n${HALF_TYPED}o`);
  });

  test("with --python, a .py file shows each finding of the user's servers once", async () => {
    const home = homeWithTools('neovim', '--python');
    addToInit(
      home,
      `for _, name in ipairs({ 'ty', 'ruff' }) do
         vim.lsp.config(name, { cmd = { name, 'server' }, filetypes = { 'python' } })
         vim.lsp.enable(name)
       end`,
    );
    const editor = start(home);
    await editor.open('project/a.py', PLAIN);
    await expect.poll(() => findings(editor), WAIT).toEqual(['ruff:1', 'ty:3']);
    // By the time that these come, ours would have passed on any for the Python file.
    await editor.command(
      `split ${home.write('project/b.pyideas', WITH_ADDITION).replaceAll(' ', '\\ ')}`,
    );
    await expect.poll(() => findings(editor), WAIT).toEqual(['ruff:1', 'ty:3']);
    await editor.command('close');
    expect(await findings(editor)).toEqual(['ruff:1', 'ty:3']);
    const clientsFor = (method: string) =>
      editor.lua(
        `local clients = vim.lsp.get_clients({ bufnr = 0, method = ... })
         return vim.tbl_map(function(client) return client.name end, clients)`,
        `textDocument/${method}`,
      );
    expect(await clientsFor('codeAction')).toContain('pyideas');
    expect(await clientsFor('completion')).toEqual(['ty']);
    expect(await clientsFor('formatting')).toEqual(['ruff']);
  });

  test('a setting chooses the server', async () => {
    const home = homeWithTools('neovim');
    addToInit(
      home,
      `vim.lsp.config('pyideas', { settings = { pyideas = { pythonServer = 'basedpyright' } } })`,
    );
    const editor = start(home);
    await editor.open('project/a.pyideas', WITH_ADDITION);
    await expect.poll(() => findings(editor), WAIT).toContain('basedpyright:3');
    expect(await findings(editor)).not.toContain('ty:3');
  });
});

describe('Helix', () => {
  async function start(home: Home): Promise<Helix> {
    const helix = await Helix.start(home);
    onTestFinished(() => helix.close());
    return helix;
  }

  /**
   * On a busy machine, a server may answer `initialize` while Helix is still opening the file. Helix
   * then sends `didOpen` before `initialized`, at which ty and ruff exit. Call this before Helix
   * starts: the function that it gives keeps the two from starting until an action is over.
   */
  function gateServers(home: Home): (action: () => Promise<void>) => Promise<void> {
    const gate = join(folderWith(), 'closed');
    for (const tool of ['ty', 'ruff'] as const) {
      const real = join(toolFolder(tool), tool);
      const script = `while [ -e '${gate}' ]; do sleep 0.05; done\nexec '${real}' "$@"`;
      putScriptOnPath(home.env, tool, script);
    }
    return async (action) => {
      writeFileSync(gate, '');
      await action().finally(() => rmSync(gate));
    };
  }

  /** The source of each row in the picker of the buffer's errors and warnings. */
  async function findings(helix: Helix): Promise<string[]> {
    helix.press(' d');
    await helix.waitFor(/\d+\/\d+ *│/);
    const rows = [...helix.screen().matchAll(/(?:ERROR|WARN) +(\S+)/g)];
    await helix.type('<esc>');
    return rows.map(([, source]) => source!.toLowerCase()).sort();
  }

  test('a .pyideas file has diagnostics, formatting and completion', async () => {
    const helix = await start(homeWithTools('helix'));
    await helix.open('project/a.pyideas', WITH_ADDITION);
    await expect.poll(() => findings(helix), WAIT).toEqual(['ruff', 'ty']);

    await helix.open('project/b.pyideas', UNFORMATTED);
    await helix.command('format');
    await helix.waitFor(FORMATTED);

    helix.press(`o${HALF_TYPED}<C-x>`);
    await helix.waitFor('errno');
    await helix.type('<tab>\n');
    expect(await helix.text()).toBe(`${FORMATTED}\n${HALF_TYPED}o\n`);
  });

  test("with --python, a .py file has Helix's own ty and ruff, and each finding once", async () => {
    const home = homeWithTools('helix', '--python');
    const beforeServersStart = gateServers(home);
    const helix = await start(home);
    // One server has both files, and it has started its own ty and ruff before the second opens.
    await helix.open('project/b.pyideas', WITH_ADDITION);
    await expect.poll(() => findings(helix), WAIT).toEqual(['ruff', 'ty']);
    await beforeServersStart(() => helix.open('project/a.py', `${PLAIN}print( port )\n`));
    await expect.poll(() => findings(helix), WAIT).toEqual(['ruff', 'ty']);
    await helix.command('format');
    await helix.waitFor('print(port)');
    expect(await findings(helix)).toEqual(['ruff', 'ty']);
  });

  test('a setting chooses the server', async () => {
    const home = homeWithTools('helix');
    const setting = '[language-server.pyideas.config]\npythonServer = "basedpyright"\n';
    home.write(LANGUAGES, `${home.read(LANGUAGES)}\n${setting}`);
    runSetup(home, 'helix');
    const helix = await start(home);
    await helix.open('project/a.pyideas', WITH_ADDITION);
    await expect.poll(() => findings(helix), WAIT).toContain('basedpyright');
    expect(await findings(helix)).not.toContain('ty');
  });
});
