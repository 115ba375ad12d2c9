// Retypes standard-library modules in a real Neovim, and counts the lines that land where their
// authors put them: with our indent function, and with Neovim's own for Python.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Neovim, NO_SERVER } from '../test/editors/neovim/editor.js';
import { runSetup } from '../test/editors/setup.js';
import { Home } from '../test/setup/home.js';
import { Random } from '../test/support/random.js';
import { stdlibFiles } from '../test/support/stdlib.js';

interface Module {
  name: string;
  lines: string[];
  kinds: string[];
}

const KINDS = {
  statement: 'statements in the same or a new block',
  clause: 'elif, else, except, finally, case',
  dedent: 'statements after the end of a block',
  bracket: 'lines in brackets',
  backslash: 'lines after a backslash',
};

const { values: options } = parseArgs({
  options: {
    files: { type: 'string', default: '20' },
    seed: { type: 'string', default: '1' },
    misses: { type: 'boolean', default: false },
  },
});

const helper = (name: string) => fileURLToPath(new URL(`neovim-indent/${name}`, import.meta.url));
const sample = new Random(Number(options.seed)).sample(stdlibFiles(), Number(options.files));
const modules = JSON.parse(
  execFileSync(process.env.PYTHON ?? 'python3', [helper('classify.py'), ...sample], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  }),
) as Module[];

/** The number of lines of each kind that got their authors' indent. */
async function retype(neovim: Neovim, extension: string): Promise<Map<string, number>> {
  const right = new Map<string, number>();
  for (const { name, lines, kinds } of modules) {
    await neovim.open(`typed.${extension}`, '');
    const indents = await neovim.lua<number[]>(readFileSync(helper('retype.lua'), 'utf8'), lines);
    lines.forEach((line, row) => {
      const kind = kinds[row] ?? 'other';
      if (indents[row] === line.search(/\S/)) right.set(kind, (right.get(kind) ?? 0) + 1);
      else if (options.misses && extension === 'pyideas' && kind !== 'other') {
        console.log(`${name}:${row + 1}: ${kind} at ${indents[row]}: ${line}`);
      }
    });
  }
  return right;
}

const home = new Home();
runSetup(home, 'neovim');
const neovim = new Neovim(home, NO_SERVER);
try {
  const ours = await retype(neovim, 'pyideas');
  const stock = await retype(neovim, 'py');
  console.log(
    "| kind of line | lines | ours | Neovim's Python indent |\n| --- | --- | --- | --- |",
  );
  for (const [kind, title] of Object.entries(KINDS)) {
    const total = modules.flatMap(({ kinds }) => kinds).filter((other) => other === kind).length;
    const share = (right: Map<string, number>) =>
      `${((100 * (right.get(kind) ?? 0)) / total).toFixed(1)}%`;
    if (total > 0) console.log(`| ${title} | ${total} | ${share(ours)} | ${share(stock)} |`);
  }
} finally {
  await neovim.close();
  home.remove();
}
