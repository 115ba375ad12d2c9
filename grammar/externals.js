/**
 * The scanner's tokens, in the order of src/scanner/tokens.h, which describes each.
 *
 * @param {Symbols} $
 */
export const externals = ($) => [
  $._missing,
  $._decorated,
  $._awaiting,
  $._error_sentinel,

  $._newline,
  $._indent,
  $._case_indent,
  $._dedent,
  $._margin,
  $._gap,

  $.string_start,
  $._string_content,
  $.escape_interpolation,
  $.string_end,

  $._memo,
  $._abandoned,
  $._stray_indent,
  $._colon_due,
  $._after_missing_colon,
  $._after_missing_quote,
];
