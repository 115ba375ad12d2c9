import { cpSync } from 'node:fs';
import { Neovim, NO_SERVER, type Series } from '../../test/editors/neovim/editor.js';
import { upstreamParser } from '../../test/editors/setup.js';
import type { Home } from '../../test/setup/home.js';
import { Random } from '../../test/support/random.js';
import { SMALL_FILE, type Costs } from './samples.js';

/** What nvim-treesitter tells its users to write. Our own file type does the same by itself. */
const STOCK_CONFIG = `vim.api.nvim_create_autocmd('FileType', {
  pattern = 'python',
  callback = function()
    vim.treesitter.start()
    vim.wo[0][0].foldexpr = 'v:lua.vim.treesitter.foldexpr()'
    vim.wo[0][0].foldmethod = 'expr'
    vim.wo[0][0].foldlevel = 99
  end,
})`;

// Neovim parses in slices of time by the clock, so a busy machine would change how often it redraws.
const SETTINGS = 'set lines=60 columns=120 | let g:_ts_force_sync_parsing = v:true';
const ARGUMENTS = [...NO_SERVER, '-i', 'NONE', '--cmd', SETTINGS];

const PROCESSOR_TIME = `
  local function processor_time()
    local usage = vim.uv.getrusage()
    return (usage.utime.sec + usage.stime.sec) * 1e3 + (usage.utime.usec + usage.stime.usec) / 1e3
  end`;

/** Draws the screen, and gives the time used so far. */
const DRAW = `${PROCESSOR_TIME}
  local tree = assert(vim.treesitter.highlighter.active[vim.fn.bufnr()], 'no highlights').tree
  vim.cmd.redraw()
  assert(tree:is_valid(true), 'the screen was drawn from an old tree')
  return processor_time()`;

/** Gives a home upstream's parser and the Python queries in `queries`. */
export function installStock(home: Home, queries: string): void {
  cpSync(upstreamParser(), home.path('.local/share/nvim/site/parser/python.so'));
  cpSync(queries, home.path('.local/share/nvim/site/queries/python'), { recursive: true });
  home.write('.config/nvim/init.lua', STOCK_CONFIG);
}

async function inNeovim<Result>(
  home: Home,
  series: Series,
  files: string[],
  use: (neovim: Neovim) => Promise<Result>,
): Promise<Result> {
  const neovim = new Neovim(home, [...ARGUMENTS, ...files], series);
  try {
    return await use(neovim);
  } finally {
    await neovim.close();
  }
}

/** From the start of the process to a small file's first highlighted screen. */
export function openInNeovim(home: Home, series: Series, file: string): Promise<Costs<'open'>> {
  return inNeovim(home, series, [home.write(file, SMALL_FILE)], async (neovim) => {
    const open = await neovim.lua<number>(DRAW);
    await neovim.lua(`
      assert(vim.fn.screenattr(1, 1) ~= vim.fn.screenattr(1, 4), 'the keyword has no colour')
      assert(vim.wait(60000, function() return vim.fn.foldlevel(3) == 2 end), 'no folds')`);
    return { open };
  });
}

/** Plain Python, so that neither side is left with an error for longer than the other. */
const TYPED = ' or lookup(key, 0)';
const PLACES = 6;

/** The mean cost of a key and its redraw, while typing at the ends of some lines and erasing again. */
export function typeInNeovim(
  home: Home,
  series: Series,
  file: string,
  text: string,
): Promise<Costs<'key'>> {
  const returns = text
    .split('\n')
    .flatMap((line, at) => (/^ +return \w+$/.test(line) ? at + 1 : []));
  const keys = [...TYPED, ...Array<string>(TYPED.length).fill('<BS>')];
  return inNeovim(home, series, [home.write(file, text)], async (neovim) => {
    const press = async (key: string): Promise<number> => {
      await neovim.lua('vim.api.nvim_input(...)', key);
      return neovim.lua<number>(DRAW);
    };
    let total = 0;
    for (const line of new Random(1).sample(returns, PLACES)) {
      const start = await press(`<Esc>${line}GzzA`);
      let end = start;
      for (const key of keys) end = await press(key);
      total += end - start;
    }
    const edits = await neovim.lua<number>('return vim.b.changedtick');
    if (edits < PLACES * keys.length) throw new Error(`Neovim did not take the keys in ${file}.`);
    return { key: total / (PLACES * keys.length) };
  });
}

/** What it costs to compile each group of queries, once, for the parser of `language`. */
export function compileInNeovim<Group extends string>(
  home: Home,
  series: Series,
  language: string,
  groups: Record<Group, string[]>,
): Promise<Costs<Group>> {
  const compile = `${PROCESSOR_TIME}
    local language, groups = ...
    assert(vim.treesitter.language.add(language))
    local parse = vim.treesitter.query.parse
    return vim.tbl_map(function(sources)
      local start = processor_time()
      for _, source in ipairs(sources) do parse(language, source) end
      return processor_time() - start
    end, groups)`;
  return inNeovim(home, series, [], (neovim) => neovim.lua(compile, language, groups));
}
