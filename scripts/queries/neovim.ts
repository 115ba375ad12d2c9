/** Neovim's terms. The names are those of Neovim, nvim-treesitter and its textobjects plugin. */
import { onlyAdditions } from './additions.js';
import type { Editor } from './editor.js';
import { unchanged } from './translate.js';
import type { PredicateRule, Translation } from './translate.js';

/** A quoted regular expression made only of what means the same in a Lua pattern. */
const LUA_COMPATIBLE = /^"\^?(?:(?:[\w#!.]|\[\^?(?:[\w'-]|\\")+\])[*+?]?)+\$?"$/;

/** Neovim runs `match?` through Vim's regex engine, which is much slower than Lua's patterns. */
const preferLuaPatterns: PredicateRule = ([name = '', capture = '', regex = '']) =>
  /^#(not-)?match\?$/.test(name) && LUA_COMPATIBLE.test(regex)
    ? [name.replace('match', 'lua-match'), capture, regex]
    : undefined;

const aligned = (open: string, close: string): Translation => ({
  names: 'indent.align',
  set: { 'indent.open_delimiter': open, 'indent.close_delimiter': close },
});

export const neovim: Editor = {
  name: 'neovim',
  folder: 'editors/neovim/queries/python_ideas',
  predicateRule: preferLuaPatterns,
  shared: {
    highlights: {
      ...unchanged(`
        attribute attribute.builtin boolean character.special constant constant.builtin constructor
        function function.builtin function.call function.macro function.method function.method.call
        keyword keyword.conditional keyword.conditional.ternary keyword.coroutine keyword.exception
        keyword.function keyword.import keyword.operator keyword.repeat keyword.return keyword.type
        module module.builtin number number.float operator
        punctuation.bracket punctuation.delimiter punctuation.special
        string string.escape string.regexp string.special type type.builtin type.definition
        variable variable.builtin variable.member variable.parameter`),
      comment: 'comment spell',
      embedded: 'none nospell',
      'keyword.directive': 'keyword.directive nospell',
      'string.documentation': 'string.documentation spell',
    },
    injections: unchanged('injection.content'),
    folds: unchanged('fold'),
    locals: {
      ...unchanged('local.scope local.reference local.definition.parameter'),
      'local.scope.annotation': null,
      'local.definition.module': 'local.definition.import',
      'local.definition.variable': 'local.definition.var',
    },
    textobjects: unchanged('function.inner function.outer class.inner class.outer parameter.inner'),
    indents: {
      compound: { names: 'indent.begin', set: { 'indent.immediate': '1' } },
      clause: 'indent.branch',
      exit: 'indent.dedent',
      parentheses: aligned('(', ')'),
      brackets: aligned('[', ']'),
      braces: aligned('{', '}'),
      continued: 'indent.begin',
      verbatim: 'indent.auto',
    },
  },
};

/** What follows the user's own Python queries when our parser serves as `python`. */
export const neovimAdditions: Editor = {
  ...neovim,
  folder: 'editors/neovim/queries/python_additions',
  select: onlyAdditions,
  shared: {
    ...neovim.shared,
    // An inline handler's type must look as the user's queries make it look in an `except` clause.
    highlights: { ...neovim.shared.highlights, type: null },
  },
};
