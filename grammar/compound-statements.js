/**
 * Statements and clauses with a header and a body. Each has upstream's shape, and keeps its kind
 * and its body while the header is half-typed.
 */

import { commaList } from './lists.js';

/**
 * @param {string | null} name
 * @param {RuleOrLiteral} rule
 */
const maybeField = (name, rule) => (name ? field(name, rule) : rule);

/**
 * @param {Symbols} $
 * @param {string | null} bodyField
 */
const colonAndBody = ($, bodyField) =>
  choice(
    seq(':', maybeField(bodyField, $._suite)),
    seq($._colon_supplied, maybeField(bodyField, $._unfinished_body)),
  );

/**
 * What follows the keyword of a header that is complete with a colon alone, as `else` is.
 *
 * The colon and the body are a rule that all headers share. Spelt out in each header, they would
 * multiply the parser states in which a block can start, and a query pays for each of those.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} header What stands between the keyword and the colon.
 * @param {'body' | 'consequence' | null} bodyField
 * @param {RuleOrLiteral} [checkpoint] The part of an abandoned header that stays out of the ERROR.
 */
function optionalHeader($, header, bodyField, checkpoint = blank()) {
  const shared = $[`_colon_and_${bodyField ?? 'block'}`];
  return choice(
    seq(header, shared),
    seq(checkpoint, $._abandoned, maybeField(bodyField, $._unfinished_body)),
  );
}

/**
 * What follows a keyword that needs more than a colon, as `if` does. When the keyword is alone on
 * its line, there is nothing to wrap in an ERROR, so the tree shows a missing colon instead.
 *
 * @type {typeof optionalHeader}
 */
const requiredHeader = ($, header, bodyField, checkpoint) =>
  choice(
    optionalHeader($, header, bodyField, checkpoint),
    seq($._colon_supplied, maybeField(bodyField, $._unfinished_body)),
  );

/** @param {Symbols} $ */
const condition = ($) => field('condition', $.expression);

/** @param {Symbols} $ */
const elseClause = ($) => optional(field('alternative', $.else_clause));

/** @param {Symbols} $ */
const typeParameters = ($) => optional(field('type_parameters', $.type_parameter));

/** @param {Symbols} $ */
const signature = ($) => seq(typeParameters($), field('parameters', $.parameters));

/** @type {Rules} */
export const compoundStatements = {
  _colon_and_body: ($) => colonAndBody($, 'body'),
  _colon_and_consequence: ($) => colonAndBody($, 'consequence'),
  _colon_and_block: ($) => colonAndBody($, null),

  if_statement: ($) =>
    seq(
      'if',
      requiredHeader($, condition($), 'consequence'),
      repeat(field('alternative', $.elif_clause)),
      elseClause($),
    ),

  elif_clause: ($) => seq('elif', requiredHeader($, condition($), 'consequence')),

  else_clause: ($) => seq('else', optionalHeader($, blank(), 'body')),

  while_statement: ($) => seq('while', requiredHeader($, condition($), 'body'), elseClause($)),

  for_statement: ($) =>
    seq(
      optional('async'),
      'for',
      requiredHeader(
        $,
        seq(field('left', $._left_hand_side), 'in', field('right', $._expressions)),
        'body',
      ),
      elseClause($),
    ),

  try_statement: ($) =>
    seq(
      'try',
      optionalHeader($, blank(), 'body'),
      repeat($.except_clause),
      optional($.else_clause),
      optional($.finally_clause),
    ),

  except_clause: ($) =>
    seq(
      'except',
      optional(token(prec(1, '*'))),
      optionalHeader($, optional($._exception_types), null),
    ),

  // PEP 758: `except A, B:`.
  _exception_types: ($) => commaList(field('value', choice($.expression, $.as_pattern))),

  finally_clause: ($) => seq('finally', optionalHeader($, blank(), null)),

  with_statement: ($) => seq(optional('async'), 'with', requiredHeader($, $.with_clause, 'body')),

  // The dynamic precedence makes `with (a, b):` two items rather than one tuple.
  with_item: ($) => prec.dynamic(1, field('value', choice($.expression, $.as_pattern))),

  as_pattern: ($) =>
    seq($.expression, 'as', field('alias', alias($.expression, $.as_pattern_target))),

  function_definition: ($) =>
    seq(
      optional('async'),
      'def',
      field('name', $.identifier),
      requiredHeader(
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
      optionalHeader(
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
      requiredHeader(
        $,
        seq(commaList($.case_pattern), optional(field('guard', $.if_clause))),
        'consequence',
      ),
    ),
};
