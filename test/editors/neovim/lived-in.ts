// A config such as people have, with small stand-ins for nvim-treesitter and the plugins around it.
import fs from 'node:fs';
import { SITE } from '../../setup/fixture.js';
import type { Home } from '../../setup/home.js';
import { upstreamParser } from '../setup.js';

export const CONFIG = '.config/nvim';
const PLUGIN = `${CONFIG}/pack/plugins/start/outline`;

const FILES = {
  [`${SITE}/queries/python/highlights.scm`]: `
    (identifier) @variable
    (string) @string
    "except" @keyword.exception
    "else" @keyword.conditional
    "def" @keyword.theirs ; This file ends in a comment, with no line feed.`,
  [`${SITE}/queries/python/folds.scm`]: '[(function_definition) (with_statement)] @fold\n',
  [`${SITE}/queries/snake/highlights.scm`]: '; inherits: python\n',
  [`${CONFIG}/after/queries/python/highlights.scm`]:
    '; extends\n((identifier) @constant.mine (#eq? @constant.mine "port"))\n',
  [`${CONFIG}/queries/markdown/injections.scm`]: `
    (fenced_code_block
      (info_string (language) @injection.language)
      (code_fence_content) @injection.content)`,
  [`${CONFIG}/init.lua`]: `vim.api.nvim_set_hl(0, '@variable.python', { fg = '#123456' })\n`,

  [`${PLUGIN}/queries/python/outline.scm`]: '(function_definition name: (identifier) @name)\n',
  // Like treesitter-context, it takes hold of `query.get` as soon as it is loaded.
  [`${PLUGIN}/plugin/outline.lua`]: `
    local get_query = vim.treesitter.query.get
    function _G.outline(kind)
      local parser = vim.treesitter.get_parser()
      local names = {}
      for _, node in get_query(parser:lang(), kind):iter_captures(parser:parse()[1]:root(), 0) do
        table.insert(names, vim.treesitter.get_node_text(node, 0))
      end
      return names
    end`,
};

/** Gives the home stock Python, a language that inherits its queries, a plugin and a config. */
export function liveIn(home: Home): Home {
  for (const [name, text] of Object.entries(FILES)) home.write(name, text);
  home.write(`${SITE}/parser/python.so`, fs.readFileSync(upstreamParser()));
  return home;
}

export function addToInit(home: Home, lua: string): void {
  const path = `${CONFIG}/init.lua`;
  home.write(path, `${home.has(path) ? home.read(path) : ''}${lua}\n`);
}
