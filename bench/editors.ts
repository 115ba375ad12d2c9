// What the real editors spend on our language, over what they spend on stock Python.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { SERIES } from '../test/editors/neovim/editor.js';
import { runSetup } from '../test/editors/setup.js';
import { Home } from '../test/setup/home.js';
import { helixPythonQueries, runHelix } from './editors/helix.js';
import { compileInNeovim, installStock, openInNeovim, typeInNeovim } from './editors/neovim.js';
import { leastCosts } from './editors/samples.js';
import { reportTarget } from './support/measure.js';
import { realCode } from './support/typing.js';

/** Patterns such as plugins have. Those under `block` are the dearest to compile. */
const BLOCK_PATTERNS = `
  (block (_) @statement)
  (block . (expression_statement (string) @docstring))
  (function_definition body: (block (return_statement) @last .))
  (class_definition body: (block (function_definition name: (identifier) @method)))
  (if_statement consequence: (block (pass_statement) @empty))`;

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

// Flags are passed to every benchmark that runs, so those of the others are no error.
const { values: options } = parseArgs({
  strict: false,
  options: {
    'nvim-treesitter': { type: 'string' },
    neovim: { type: 'string', default: '0.12' },
    rounds: { type: 'string', default: '15' },
  },
});

function stockNeovimQueries(): string {
  const checkout = options['nvim-treesitter'] ?? process.env.NVIM_TREESITTER;
  if (typeof checkout !== 'string' || checkout === '') {
    refuse(
      'Stock Neovim needs the Python queries of nvim-treesitter. Clone ' +
        'https://github.com/nvim-treesitter/nvim-treesitter,\nand name the folder with ' +
        '`npm run bench -- editors --nvim-treesitter FOLDER`, or in NVIM_TREESITTER.',
    );
  }
  // npm runs a script in the package's root, and says where it was called from.
  const root = resolve(process.env.INIT_CWD ?? '', checkout);
  return (
    ['runtime/queries/python', 'queries/python']
      .map((folder) => join(root, folder))
      .find((folder) => existsSync(join(folder, 'highlights.scm'))) ??
    refuse(`${root} is no checkout of nvim-treesitter: it has no runtime/queries/python.`)
  );
}

const neovimQueries = stockNeovimQueries();
const series =
  SERIES.find((name) => name === options.neovim) ?? refuse(`--neovim is ${SERIES.join(' or ')}.`);
const rounds = Number(options.rounds);
if (!Number.isInteger(rounds) || rounds < 1) refuse('--rounds is a whole number from 1.');
if (process.platform !== 'linux') refuse("This benchmark reads Helix's time from Linux's /proc.");

function report(what: string, ours: number, stock: number, most: number): void {
  const times = `${ours.toFixed(1)} ms over ${stock.toFixed(1)} ms`;
  const ratio = ours / stock;
  reportTarget(`${what}: ${times} = ${ratio.toFixed(2)}`, `at most ${most}`, ratio <= most);
}

const queriesIn = (folder: string): string[] =>
  readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));

async function measureHelix(stock: Home, ours: Home, dropIn: Home): Promise<void> {
  runSetup(ours, 'helix');
  runSetup(dropIn, 'helix', '--python');
  const costs = await leastCosts(rounds, {
    stock: () => runHelix(stock, 'small.py'),
    '.pyideas': () => runHelix(ours, 'small.pyideas'),
    '.py under --python': () => runHelix(dropIn, 'small.py'),
  });
  for (const side of ['.pyideas', '.py under --python'] as const) {
    const { open, edit } = costs[side];
    report(`Helix, ${side}, opens a small file`, open, costs.stock.open, 1.25);
    report(`Helix, ${side}, then a first Enter and text object`, edit, costs.stock.edit, 1.5);
  }
}

async function measureNeovim(stock: Home, ours: Home): Promise<void> {
  installStock(stock, neovimQueries);
  runSetup(ours, 'neovim');
  const name = `Neovim ${series}`;

  const opening = await leastCosts(rounds, {
    stock: () => openInNeovim(stock, series, 'small.py'),
    ours: () => openInNeovim(ours, series, 'small.pyideas'),
  });
  report(`${name} opens a small file, highlighted`, opening.ours.open, opening.stock.open, 1.1);

  const text = realCode(5000);
  const typing = await leastCosts(Math.ceil(rounds / 5), {
    stock: () => typeInNeovim(stock, series, 'large.py', text),
    ours: () => typeInNeovim(ours, series, 'large.pyideas', text),
  });
  const lines = text.split('\n').length.toLocaleString('en');
  report(`${name}, keystroke to redraw in ${lines} lines`, typing.ours.key, typing.stock.key, 0.5);

  const groups = {
    "nvim-treesitter's Python queries": queriesIn(neovimQueries),
    "Helix's Python queries": queriesIn(helixPythonQueries(stock)),
    'patterns under (block …)': [BLOCK_PATTERNS],
  };
  const compiling = await leastCosts(Math.ceil(rounds / 3), {
    stock: () => compileInNeovim(stock, series, 'python', groups),
    ours: () => compileInNeovim(ours, series, 'python_ideas', groups),
  });
  for (const group of Object.keys(groups) as (keyof typeof groups)[]) {
    report(`${name} compiles ${group}`, compiling.ours[group], compiling.stock[group], 1.6);
  }
}

console.log(
  "Ours over stock Python: the editor's least processor time in several runs, with no server.",
);
const homes = [new Home(), new Home(), new Home()] as const;
try {
  await measureHelix(...homes);
  await measureNeovim(homes[0], homes[1]);
} finally {
  for (const home of homes) home.remove();
}
