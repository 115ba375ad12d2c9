import { join } from 'node:path';
import { packageRoot } from '../source/index.js';
import { type Files, readTree } from './files.js';
import { neovimSite, type Host } from './locations.js';
import { commandPaths, type Target } from './target.js';

/**
 * The folder for the parser and the queries. nvim-treesitter takes whatever is in `site/parser` and
 * `site/queries` for its own: `:TSUpdate` would complain of it, and `:TSUninstall all` delete it.
 */
const RUNTIME = 'after';

function luaString(text: string): string {
  const escape = (character: string) =>
    [...Buffer.from(character)].map((byte) => `\\${String(byte).padStart(3, '0')}`).join('');
  return `'${text.replace(/['\\\p{Cc}]/gu, escape)}'`;
}

/** The module that editors/neovim/lua/python_ideas/options.lua reads. */
function installedOptions(python: boolean): Buffer {
  const { node, cli } = commandPaths();
  return Buffer.from(
    [
      '-- Written by `pyideas setup neovim`. To override a value, set it in vim.g.python_ideas.',
      'return {',
      `  python = ${python},`,
      `  node = ${luaString(node)},`,
      `  cli = ${luaString(cli)},`,
      `  runtime = ${luaString(RUNTIME)},`,
      '}\n',
    ].join('\n'),
  );
}

export function neovimTarget(host: Host, python: boolean): Target {
  // A checkout that also serves as a plugin has a parser of its own in there.
  const shipped = [...readTree(join(packageRoot, 'editors', 'neovim'))];
  const files: Files = new Map();
  for (const [name, content] of shipped) {
    if (name.endsWith('.lua')) files.set(name, content);
    if (name.endsWith('.scm')) files.set(`${RUNTIME}/${name}`, content);
  }
  files.set('lua/python_ideas/installed.lua', installedOptions(python));
  // Neovim takes any extension, and its ecosystem says `.so` on every system.
  const parser = 'parser/python_ideas.so';
  const queries = shipped.map(([name]) => name).filter((name) => name.endsWith('.scm'));
  return {
    root: neovimSite(host),
    files,
    parserPaths: [`${RUNTIME}/${parser}`],
    rivalPaths: [parser, ...queries],
  };
}
