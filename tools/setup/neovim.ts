import { join } from 'node:path';
import { packageRoot } from '../source/index.js';
import { readTree } from './files.js';
import { neovimSite, type Host } from './locations.js';
import { commandPaths, type Target } from './target.js';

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
      '}\n',
    ].join('\n'),
  );
}

export function neovimTarget(host: Host, python: boolean): Target {
  // A checkout that also serves as a plugin has a parser of its own in there.
  const shipped = [...readTree(join(packageRoot, 'editors', 'neovim'))];
  const files = new Map(shipped.filter(([name]) => /\.(lua|scm)$/.test(name)));
  files.set('lua/python_ideas/installed.lua', installedOptions(python));
  // Neovim takes any extension, and its ecosystem says `.so` on every system.
  return { root: neovimSite(host), files, parserPaths: ['parser/python_ideas.so'] };
}
