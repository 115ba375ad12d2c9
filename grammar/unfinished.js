/**
 * Where parsing resumes after a half-typed line.
 *
 * No input matches these rules without an error, because each needs one of two tokens. The scanner
 * never emits `_missing`, so the runtime has to insert it. And it emits `_abandoned` where that is
 * not yet valid, so the runtime has to wrap the line in an ERROR first.
 *
 * The runtime inserts a token only if a rule ends with it, so each missing token has a `_stand_in`
 * rule of its own. They all alias the same token, because the generator would optimise away a rule
 * whose token has only one alias.
 */

/** @param {Symbols} $ */
const clause = ($) => choice($.elif_clause, $.else_clause, $.except_clause, $.finally_clause);

/** @type {Rules} */
export const unfinished = {
  _unfinished_statement: ($) =>
    choice(
      // `def (`, or the place of the header above an indented line that has none.
      $._abandoned,
      seq($._stray_indent, $._colon_stand_in, $._after_missing_colon),
      // The body below either of those. If it were part of their node, a reparse could not reuse it.
      seq($._indent, $.block),
      alias($._case_block, $.block),
      // An `else:` that lines up with no `if`. Without this the runtime would supply a dedent, and
      // the scanner's list of open blocks would no longer be the parser's.
      seq($._header_stand_in, clause($)),
    ),

  // `if a: f(` is still an `if`.
  _suite: ($, inherited) => choice(inherited, seq($._abandoned, $._unfinished_body)),

  _unfinished_body: ($) => choice(seq($._indent, $.block), alias($._newline, $.block)),

  _colon_supplied: ($) => seq($._colon_due, $._colon_stand_in, $._after_missing_colon),
  _colon_stand_in: ($) => alias($._missing, ':'),

  _quote_supplied: ($) => seq($._quote_stand_in, $._after_missing_quote),
  _quote_stand_in: ($) => alias($._missing, $.string_end),

  _header_stand_in: ($) => alias($._missing, 'if'),
};
