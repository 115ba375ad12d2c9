/** Strings and their replacement fields. */

/** It takes only what a character's name can hold, so that a half-typed `\N{` does not run on. */
const CHARACTER_NAME = /N\{[\dA-Za-z -]+\}/;

/**
 * The text of a format specifier. The braces of `\N{EM DASH}` belong to it, and those of `\\N{a}`
 * open a field. In a raw string they always open a field, so there the scanner reads the text.
 */
const SPECIFIER_TEXT = token(
  prec(
    1,
    choice(
      seq(
        repeat1(choice(/[^{}\r\n\\]/, seq('\\', choice(/[^{}\r\n]/, CHARACTER_NAME)))),
        optional('\\'),
      ),
      '\\',
    ),
  ),
);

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
            CHARACTER_NAME,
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
      repeat(
        choice(SPECIFIER_TEXT, $._string_content, alias($.interpolation, $.format_expression)),
      ),
    ),
};
