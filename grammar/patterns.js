/** Corrections to the patterns of `match`. */

/** @param {Symbols} $ */
const number = ($) => choice($.integer, $.float);

/**
 * Where no wildcard can stand, `_` is a name like any other.
 *
 * @param {Symbols} $
 */
const underscore = ($) => alias('_', $.identifier);

/** @type {Rules} */
export const patterns = {
  // Python 3.15 allows a plus sign before a number: `case +1:`, `case +1-2j:`.
  _simple_pattern: ($, inherited) => choice(inherited, prec(1, seq('+', number($)))),

  complex_pattern: ($) =>
    prec(1, seq(optional(choice('+', '-')), number($), choice('+', '-'), number($))),

  // In `case A(b=C() as d):`, `d` names the attribute.
  keyword_pattern: ($) =>
    seq(
      choice($.identifier, underscore($)),
      '=',
      choice($._simple_pattern, alias($._as_pattern, $.as_pattern)),
    ),

  // `case {_.key: value}:`
  _key_value_pattern: ($) =>
    seq(
      field('key', choice($._simple_pattern, alias($._underscore_attribute, $.dotted_name))),
      ':',
      field('value', $.case_pattern),
    ),

  _underscore_attribute: ($) => seq(underscore($), repeat1(seq('.', $.identifier))),
};
