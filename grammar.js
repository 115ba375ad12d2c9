/**
 * Python with except-expressions, `with` followed by handlers, and the `!d` conversion.
 * docs/grammar.md explains how the rules and the scanner work together.
 */

import Python from 'tree-sitter-python/grammar.js';

import { additions } from './grammar/additions.js';
import { annotations } from './grammar/annotations.js';
import { compoundStatements } from './grammar/compound-statements.js';
import { expressions } from './grammar/expressions.js';
import { externals } from './grammar/externals.js';
import { layout } from './grammar/layout.js';
import { names } from './grammar/names.js';
import { patterns } from './grammar/patterns.js';
import { simpleStatements } from './grammar/simple-statements.js';
import { strings } from './grammar/strings.js';
import { unfinished } from './grammar/unfinished.js';

export default grammar(Python, {
  name: 'python_ideas',

  externals,

  // No real text has a space followed by U+FFFF. That alternative makes the generated lexer test for
  // a space first, rather than after a search through all punctuation, which speeds up parsing.
  extras: ($) => [$.comment, /[\s\uFEFF\u2060\u200B]| \uFFFF/, $.line_continuation, $._memo],

  conflicts: ($) => [
    // `a, b` and `*a` are values until an `=` makes them targets.
    [$.primary_expression, $.pattern],
    [$.primary_expression, $.list_splat_pattern],
    // So are `()` and `[]`.
    [$.tuple, $.tuple_pattern],
    [$.list, $.list_pattern],
    // `with (a, b):` has two items; `with (a, b) as c:` has one.
    [$.with_item, $._collection_elements],
    // `print (a), b`, `exec (a) in b` and `match (a):` start as calls do.
    [$.print_statement, $.primary_expression],
    [$.exec_statement, $.primary_expression],
    [$.match_statement, $.primary_expression],
  ],

  // A reduction costs about as much as a token, and these wrappers are hidden anyway.
  inline: ($, inherited) => [
    ...inherited,
    $._operand_or_splat,
    $._right_hand_side,
    $._parameters,
    $._import_list,
  ],

  rules: /** @type {RuleBuilders<string, string>} */ ({
    ...layout,
    ...simpleStatements,
    ...compoundStatements,
    ...expressions,
    ...patterns,
    ...annotations,
    ...strings,
    ...names,
    ...unfinished,
    ...additions,
  }),
});
