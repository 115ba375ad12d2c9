/**
 * Annotations and type parameters.
 *
 * At the start of an annotation, `name[…]` is a `generic_type` and not a `subscript`, as upstream
 * has it. But any expression can go on from there, as in `list[int] or None`. Trying both readings
 * would parse every annotation twice. Instead, each kind of expression that starts with an operand
 * has a second rule here, whose first operand is a `generic_type`.
 */

import Python from 'tree-sitter-python/grammar.js';

import { commaList } from './lists.js';
import { binaryOperator, exceptExpression, subscript } from './operators.js';
import { LEFT_ASSOCIATIVE_OPERATORS, PREC } from './precedence.js';
import { startingWith } from './reshape.js';

const upstream = Python.grammar.rules;

const TIGHTER_THAN_UNION = LEFT_ASSOCIATIVE_OPERATORS.filter(([level]) => level > PREC.bitwise_or);

/** @type {Rules} */
export const annotations = {
  // `_generic_expression` covers `generic_type` too. Naming it here saves two reductions for the
  // usual annotation, such as `list[int]`.
  type: ($) =>
    choice(prec(1, choice($.expression, $.generic_type)), $._generic_expression, $.splat_type),

  splat_type: ($) => seq(choice('*', '**'), choice($.expression, $._generic_expression)),

  generic_type: ($) =>
    prec(
      1,
      seq(
        choice($.identifier, alias(choice('type', 'lazy'), $.identifier)),
        alias($._type_arguments, $.type_parameter),
      ),
    ),

  // A colon makes a slice in `a: B[1:8]`, and a bound in `def f[T: int]`.
  _type_arguments: ($) =>
    seq('[', commaList(choice($.type, $.slice, alias($._generic_slice, $.slice))), ']'),

  type_parameter: ($) => seq('[', commaList(choice($.type, alias($._declared_type, $.type))), ']'),

  _declared_type: ($) => choice($.constrained_type, $.default_type),

  constrained_type: ($) => seq($.type, ':', $.type),

  // PEP 696: `def f[T: int = bool, *Ts = *tuple[int]]`.
  default_type: ($) =>
    seq(field('name', choice($.type, alias($._bounded_type, $.type))), '=', field('value', $.type)),

  _bounded_type: ($) => $.constrained_type,

  union_type: ($) =>
    prec.left(
      PREC.bitwise_or,
      seq(alias($._generic_operand, $.type), '|', alias($._union_member, $.type)),
    ),

  // The precedence groups `a[b] | c | d` to the left.
  _union_member: ($) =>
    prec.left(PREC.bitwise_or, choice($.primary_expression, $._generic_operand)),

  member_type: ($) => prec(PREC.call, seq(alias($._generic_operand, $.type), '.', $.identifier)),

  _generic_operand: ($) =>
    choice(
      $.generic_type,
      $.union_type,
      $.member_type,
      alias($._generic_call, $.call),
      alias($._generic_subscript, $.subscript),
      alias($._generic_binary, $.binary_operator),
    ),

  _generic_expression: ($) =>
    choice(
      $._generic_operand,
      alias($._generic_comparison, $.comparison_operator),
      alias($._generic_boolean, $.boolean_operator),
      alias($._generic_conditional, $.conditional_expression),
      alias($._generic_except, $.except_expression),
    ),

  _generic_call: ($) => startingWith(upstream.call, 'primary_expression', $._generic_operand),
  _generic_subscript: ($) => subscript($, $._generic_operand),
  _generic_binary: ($) => binaryOperator($, $._generic_operand, TIGHTER_THAN_UNION),
  _generic_comparison: ($) =>
    startingWith(upstream.comparison_operator, 'primary_expression', $._generic_operand),
  _generic_boolean: ($) =>
    startingWith(upstream.boolean_operator, 'expression', $._generic_expression),
  _generic_conditional: ($) =>
    startingWith(upstream.conditional_expression, 'expression', $._generic_expression),
  _generic_except: ($) => exceptExpression($, $._generic_expression),
  _generic_slice: ($) => startingWith(upstream.slice, 'expression', $._generic_expression),
};
