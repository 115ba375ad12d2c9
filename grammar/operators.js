/**
 * The expressions that start with an operand, each as a function of that operand. Annotations
 * need a second set, which starts with a `generic_type`.
 */

import { commaList } from './lists.js';
import { LEFT_ASSOCIATIVE_OPERATORS, PREC } from './precedence.js';

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} left
 * @param {typeof LEFT_ASSOCIATIVE_OPERATORS} [levels]
 */
export function binaryOperator($, left, levels = LEFT_ASSOCIATIVE_OPERATORS) {
  /** @param {string} operator */
  const operation = (operator) =>
    seq(field('left', left), field('operator', operator), field('right', $.primary_expression));
  return choice(
    ...levels.flatMap(([level, operators]) =>
      operators.map((op) => prec.left(level, operation(op))),
    ),
    prec.right(PREC.power, operation('**')),
  );
}

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} value
 */
export const subscript = ($, value) =>
  prec(
    PREC.call,
    seq(
      field('value', value),
      '[',
      commaList(field('subscript', choice($._operand_or_splat, $.slice))),
      ']',
    ),
  );

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} body
 */
export const exceptExpression = ($, body) =>
  prec.right(
    PREC.except,
    seq(field('body', body), repeat1(field('handler', $.inline_except_clause))),
  );
