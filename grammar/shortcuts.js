/** Rules that give upstream's trees with less work. */

import { unrolledCommaList } from './lists.js';
import { padded } from './padding.js';
import { withFirstRepeatSpeltOut } from './reshape.js';

/** @type {Rules} */
export const shortcuts = {
  argument_list: ($) =>
    seq('(', optional(unrolledCommaList(3, choice($.expression, $._other_argument))), ')'),

  // For the states before an argument: `f(a, b)`.
  ...padded('_other_argument', 4, ($) =>
    choice(
      $.keyword_argument,
      $.list_splat,
      $.dictionary_splat,
      alias($.parenthesized_list_splat, $.parenthesized_expression),
    ),
  ),

  // For the states after a first operand, as at the comma of `f(a, b)`, where few rules can start.
  ...padded('_is_not', 24, () => seq('is', 'not')),

  // Taking strings in pairs halves the repetition's reductions.
  concatenated_string: ($) =>
    seq($.string, $.string, repeat(seq($.string, $.string)), optional($.string)),

  comparison_operator: (_, inherited) => withFirstRepeatSpeltOut(inherited),

  dotted_name: ($) =>
    prec(1, seq($.identifier, optional(seq('.', $.identifier, repeat(seq('.', $.identifier)))))),

  import_prefix: () => seq('.', optional(seq('.', repeat('.')))),

  _parameters: ($) => unrolledCommaList(6, $.parameter),

  // The generated lexer would search 800 ranges for each letter. This way it does so only from the
  // first one outside ASCII. U+FFFF, a non-character, keeps the generator from merging the two.
  identifier: () =>
    new RustRegex(
      '([a-zA-Z_][a-zA-Z0-9_]*' +
        '|([a-zA-Z_][a-zA-Z0-9_]*[\\p{XID_Continue}--\\x00-\\x7F]|[\\p{XID_Start}--\\x00-\\x7F])[\\p{XID_Continue}\\uFFFF]*)',
    ),
};
