/** Corrections to upstream's expressions. */

import { commaList, shortCommaList } from './lists.js';
import { binaryOperator, subscript } from './operators.js';
import { PREC } from './precedence.js';
import { withFirstRepeatSpeltOut, without } from './reshape.js';

/** @param {Symbols} $ */
const argument = ($) =>
  choice(
    $.expression,
    $.keyword_argument,
    $.list_splat,
    $.dictionary_splat,
    alias($.parenthesized_list_splat, $.parenthesized_expression),
  );

/** @param {Symbols} $ */
const entry = ($) => choice($.pair, $.dictionary_splat);

/**
 * @param {Symbols} $
 * @param {string} brackets
 * @param {RuleOrLiteral} body
 */
const comprehension = ($, brackets, body) =>
  seq(brackets.charAt(0), field('body', body), $._comprehension_clauses, brackets.charAt(1));

/** @type {Rules} */
export const expressions = {
  // As a primary expression, the star of `[*a.b()]` would take `a` alone.
  primary_expression: (_, inherited) => without(inherited, 'list_splat'),

  _operand_or_splat: ($) => choice($.expression, $.list_splat),

  expression_list: ($) =>
    prec.right(
      seq(
        $._operand_or_splat,
        choice(',', seq(repeat1(seq(',', $._operand_or_splat)), optional(','))),
      ),
    ),

  binary_operator: ($) => binaryOperator($, $.primary_expression),

  // Most comparisons have one operator, and this spares them the reduction of a repetition.
  comparison_operator: (_, inherited) => withFirstRepeatSpeltOut(inherited),

  subscript: ($) => subscript($, $.primary_expression),

  // `await a ** b` is `(await a) ** b`.
  await: ($) => prec.left(PREC.power, seq('await', optional($._awaiting), $.primary_expression)),

  lambda: ($) =>
    prec.right(
      PREC.lambda,
      seq(
        'lambda',
        optional(field('parameters', $.lambda_parameters)),
        ':',
        field('body', $.expression),
      ),
    ),

  // `n := a if b else c` names the whole conditional.
  named_expression: ($) =>
    seq(
      field('name', $._named_expression_lhs),
      ':=',
      prec.right(PREC.named, field('value', $.expression)),
    ),

  // These two differ from upstream's in refusing `f(,)` and `{,}`.
  argument_list: ($) => seq('(', optional(shortCommaList(argument($))), ')'),
  dictionary: ($) => seq('{', optional(commaList(entry($))), '}'),

  _parameters: ($) => shortCommaList($.parameter),
  _collection_elements: ($) =>
    shortCommaList(choice($.expression, $.yield, $.list_splat, $.parenthesized_list_splat)),

  // PEP 798: `[*a for a in b]`, `{**a for a in b}`.
  list_comprehension: ($) => comprehension($, '[]', $._operand_or_splat),
  set_comprehension: ($) => comprehension($, '{}', $._operand_or_splat),
  generator_expression: ($) => comprehension($, '()', $._operand_or_splat),
  dictionary_comprehension: ($) => comprehension($, '{}', entry($)),
};
