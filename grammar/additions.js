/** The three proposals. docs/syntax.md is their reference. */

import { exceptExpression } from './operators.js';
import { PREC } from './precedence.js';
import { without } from './reshape.js';

/** @type {Rules} */
export const additions = {
  // `as` is left to `with` and `except`: in `a except E as e: b` it makes no `as_pattern`.
  expression: ($, inherited) => choice(without(inherited, 'as_pattern'), $.except_expression),

  except_expression: ($) => exceptExpression($, $.expression),

  // Left-associative, so that both handlers of `a except E: b except F: c` guard `a`.
  inline_except_clause: ($) =>
    seq(
      'except',
      optional(seq(field('type', $.expression), optional(seq('as', field('alias', $.identifier))))),
      ':',
      prec.left(PREC.except, field('value', $.expression)),
    ),

  _compound_statement: ($, inherited) => choice(inherited, $.with_except_statement),

  with_except_statement: ($) =>
    seq(
      field('body', $.with_statement),
      choice(
        seq(repeat1($.except_clause), optional($.else_clause), optional($.finally_clause)),
        $.finally_clause,
      ),
    ),

  interpolation: ($) =>
    seq(
      '{',
      field('expression', $._f_expression),
      optional('='),
      optional(field('type_conversion', choice($.type_conversion, $.debug_conversion))),
      optional(field('format_specifier', $.format_specifier)),
      '}',
    ),

  debug_conversion: () => '!d',
};
