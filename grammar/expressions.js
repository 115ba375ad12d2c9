/** Corrections to upstream's expressions. */

import { chunkedCommaList, itemChunk } from './chunks.js';
import { unrolledCommaList } from './lists.js';
import { binaryOperator, subscript } from './operators.js';
import { padded } from './padding.js';
import { PREC } from './precedence.js';
import { without } from './reshape.js';

/** @param {Symbols} $ */
const element = ($) => choice($.expression, $._rare_element);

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

  _collection_elements: ($) =>
    unrolledCommaList(3, element($), chunkedCommaList($, element($), $._element_chunk)),
  // For the states before an element: `[a, b]`.
  ...padded('_rare_element', 5, ($) => choice($.yield, $.list_splat, $.parenthesized_list_splat)),
  _element_chunk: ($) => itemChunk($, element($)),

  dictionary: ($) => seq('{', optional(chunkedCommaList($, entry($), $._entry_chunk)), '}'),
  _entry_chunk: ($) => itemChunk($, entry($)),

  // PEP 798: `[*a for a in b]`, `{**a for a in b}`.
  list_comprehension: ($) => comprehension($, '[]', $._operand_or_splat),
  set_comprehension: ($) => comprehension($, '{}', $._operand_or_splat),
  generator_expression: ($) => comprehension($, '()', $._operand_or_splat),
  dictionary_comprehension: ($) => comprehension($, '{}', entry($)),
};
