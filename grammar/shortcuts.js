/** Rules that give upstream's trees with less work. */

import { unrolledCommaList } from './lists.js';

/** @type {Rules} */
export const shortcuts = {
  argument_list: ($) =>
    seq(
      '(',
      optional(
        unrolledCommaList(3, choice($.expression, $.keyword_argument, $._unpacked_argument)),
      ),
      ')',
    ),

  _unpacked_argument: ($) =>
    choice(
      $.list_splat,
      $.dictionary_splat,
      alias($.parenthesized_list_splat, $.parenthesized_expression),
    ),

  concatenated_string: ($) => seq($.string, $.string, repeat($.string)),

  _parameters: ($) => unrolledCommaList(3, $.parameter),

  // The generated lexer would search 800 ranges for each letter. This way it does so only from the
  // first one outside ASCII. U+FFFF, a non-character, keeps the generator from merging the two.
  identifier: () =>
    new RustRegex(
      '([a-zA-Z_][a-zA-Z0-9_]*' +
        '|([a-zA-Z_][a-zA-Z0-9_]*[\\p{XID_Continue}--\\x00-\\x7F]|[\\p{XID_Start}--\\x00-\\x7F])[\\p{XID_Continue}\\uFFFF]*)',
    ),
};
