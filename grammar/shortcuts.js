/** Rules that give upstream's trees with less work. */

import { unrolledCommaList } from './lists.js';
import { withFirstRepeatSpeltOut } from './reshape.js';

/** @type {Rules} */
export const shortcuts = {
  argument_list: ($) =>
    seq('(', optional(unrolledCommaList(3, choice($.expression, $._other_argument))), ')'),

  // These cost no reduction, and take the states before an argument past 64 symbols. From there
  // the generator gives a state a table with direct lookup, rather than a list to search.
  _other_argument: ($) => choice($._unpacked_argument, $._named_argument),
  _named_argument: ($) => choice($.keyword_argument, $._unpacked_mapping),
  _unpacked_mapping: ($) => $.dictionary_splat,
  _unpacked_argument: ($) =>
    choice($._unpacked_iterable, alias($.parenthesized_list_splat, $.parenthesized_expression)),
  _unpacked_iterable: ($) => $.list_splat,

  concatenated_string: ($) => seq($.string, $.string, repeat($.string)),

  comparison_operator: (_, inherited) => withFirstRepeatSpeltOut(inherited),

  dotted_name: ($) =>
    prec(1, seq($.identifier, optional(seq('.', $.identifier, repeat(seq('.', $.identifier)))))),

  _parameters: ($) => unrolledCommaList(6, $.parameter),

  // The generated lexer would search 800 ranges for each letter. This way it does so only from the
  // first one outside ASCII. U+FFFF, a non-character, keeps the generator from merging the two.
  identifier: () =>
    new RustRegex(
      '([a-zA-Z_][a-zA-Z0-9_]*' +
        '|([a-zA-Z_][a-zA-Z0-9_]*[\\p{XID_Continue}--\\x00-\\x7F]|[\\p{XID_Start}--\\x00-\\x7F])[\\p{XID_Continue}\\uFFFF]*)',
    ),
};
