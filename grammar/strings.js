/** Strings and their replacement fields. */

/** @param {Symbols} $ */
const escape = ($) => choice($.escape_interpolation, $.escape_sequence, $._not_escape_sequence);

/** @param {Symbols} $ */
const piece = ($) => choice($._string_content, escape($));

/**
 * Text with no escape, which is most text, is a leaf: that saves two reductions per string.
 *
 * @param {Symbols} $
 */
const text = ($) => optional(choice(alias($._string_content, $.string_content), $.string_content));

/** @type {Rules} */
export const strings = {
  string: ($) =>
    seq(
      $.string_start,
      text($),
      repeat(seq($.interpolation, text($))),
      choice($.string_end, $._quote_supplied),
    ),

  string_content: ($) => choice(escape($), seq(piece($), repeat1(piece($)))),

  escape_sequence: () =>
    token.immediate(
      prec(
        1,
        seq(
          '\\',
          choice(
            /['"abfnrtv\\]/,
            /[0-7]{1,3}/,
            /x[\da-fA-F]{2}/,
            /u[\da-fA-F]{4}/,
            /U[\da-fA-F]{8}/,
            // Only what a character's name can hold, or a half-typed `\N{` would run on.
            /N\{[\dA-Za-z -]+\}/,
            /\r\n?|\n/,
          ),
        ),
      ),
    ),

  _f_expression: ($) => choice($._operand_or_splat, $.expression_list, $.yield),

  format_specifier: ($) =>
    seq(
      // The precedence keeps `f"{a:=5}"` from reading as `:=`.
      alias(token(prec(1, ':')), ':'),
      repeat(choice(token(prec(1, /[^{}\r\n]+/)), alias($.interpolation, $.format_expression))),
    ),
};
