/**
 * Statements and clauses with a header and a body. Each has upstream's shape, and keeps its kind
 * and its body while the header is half-typed.
 */

import { commaList } from './lists.js';

/**
 * What follows a header's keyword.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral | null} header What stands between the keyword and the colon.
 * @param {string | null} bodyField
 * @param {RuleOrLiteral} [checkpoint] How much of an abandoned header is kept out of the ERROR.
 */
function headerAndBody($, header, bodyField, checkpoint = blank()) {
  /** @param {RuleOrLiteral} rule */
  const body = (rule) => (bodyField ? field(bodyField, rule) : rule);
  return choice(
    seq(header ?? blank(), ':', body($._suite)),
    seq(
      choice(
        seq(header ? choice(header, checkpoint) : blank(), $._colon_supplied),
        seq(choice(checkpoint, seq(header ?? blank(), ':')), $._abandoned),
      ),
      body($._unfinished_body),
    ),
  );
}

/** @param {Symbols} $ */
const condition = ($) => field('condition', $.expression);

/** @param {Symbols} $ */
const elseClause = ($) => optional(field('alternative', $.else_clause));

/** @param {Symbols} $ */
const typeParameters = ($) => optional(field('type_parameters', $.type_parameter));

/** @param {Symbols} $ */
const signature = ($) => seq(typeParameters($), field('parameters', $.parameters));

/** @param {Symbols} $ */
const exceptionTypes = ($) => commaList(field('value', choice($.expression, $.as_pattern)));

/** @type {Rules} */
export const compoundStatements = {
  if_statement: ($) =>
    seq(
      'if',
      headerAndBody($, condition($), 'consequence'),
      repeat(field('alternative', $.elif_clause)),
      elseClause($),
    ),

  elif_clause: ($) => seq('elif', headerAndBody($, condition($), 'consequence')),

  else_clause: ($) => seq('else', headerAndBody($, null, 'body')),

  while_statement: ($) => seq('while', headerAndBody($, condition($), 'body'), elseClause($)),

  for_statement: ($) =>
    seq(
      optional('async'),
      'for',
      headerAndBody(
        $,
        seq(field('left', $._left_hand_side), 'in', field('right', $._expressions)),
        'body',
      ),
      elseClause($),
    ),

  try_statement: ($) =>
    seq(
      'try',
      headerAndBody($, null, 'body'),
      repeat($.except_clause),
      optional($.else_clause),
      optional($.finally_clause),
    ),

  except_clause: ($) =>
    seq(
      'except',
      optional(token(prec(1, '*'))),
      headerAndBody($, optional(exceptionTypes($)), null),
    ),

  finally_clause: ($) => seq('finally', headerAndBody($, null, null)),

  with_statement: ($) => seq(optional('async'), 'with', headerAndBody($, $.with_clause, 'body')),

  // The dynamic precedence makes `with (a, b):` two items rather than one tuple.
  with_item: ($) => prec.dynamic(1, field('value', choice($.expression, $.as_pattern))),

  as_pattern: ($) =>
    seq($.expression, 'as', field('alias', alias($.expression, $.as_pattern_target))),

  function_definition: ($) =>
    seq(
      optional('async'),
      'def',
      field('name', $.identifier),
      headerAndBody(
        $,
        seq(signature($), optional(seq('->', field('return_type', $.type)))),
        'body',
        optional(signature($)),
      ),
    ),

  class_definition: ($) =>
    seq(
      'class',
      field('name', $.identifier),
      headerAndBody(
        $,
        seq(typeParameters($), optional(field('superclasses', $.argument_list))),
        'body',
      ),
    ),

  decorated_definition: ($) =>
    seq(
      repeat1($.decorator),
      optional($._decorated),
      field('definition', choice($.class_definition, $.function_definition)),
    ),

  // No checkpoint follows `match`: `match = f(` must not become a match statement.
  match_statement: ($) =>
    seq(
      'match',
      commaList(field('subject', $._operand_or_splat)),
      choice(':', $._colon_supplied),
      field('body', alias($._match_block, $.block)),
    ),

  _match_block: ($) => choice($._case_block, $._newline),

  _case_block: ($) =>
    seq(
      $._case_indent,
      repeat(
        seq(choice(field('alternative', $.case_clause), $._unfinished_statement), optional($._gap)),
      ),
      $._dedent,
    ),

  case_clause: ($) =>
    seq(
      'case',
      headerAndBody(
        $,
        seq(commaList($.case_pattern), optional(field('guard', $.if_clause))),
        'consequence',
      ),
    ),

  // In `case A(b=C() as d):`, `d` names the attribute.
  keyword_pattern: ($, inherited) =>
    choice(inherited, seq($.identifier, '=', alias($._as_pattern, $.as_pattern))),
};
