/** Lines, blocks and what may stand between tokens. */

import { chunk, chunks } from './lists.js';

/** @param {Symbols} $ */
const statements = ($) =>
  seq(optional(chunks($, $._statement, $._statement_chunk)), repeat($._statement));

/** @type {Rules} */
export const layout = {
  module: ($) => seq(optional($._margin), statements($)),

  block: ($) => seq(statements($), $._dedent),

  _statement_chunk: ($) => chunk($, $._statement),

  // A reparse that meets an old node in another scanner state skips all of it. A block ends in
  // empty dedents, so without `_gap` each skipped statement would take the next one with it.
  _statement: ($) =>
    choice(
      $._simple_statements,
      seq(choice($._compound_statement, $._unfinished_statement), optional($._gap)),
    ),

  // `a b` gets a visible (MISSING ";"), where the runtime would supply a hidden newline.
  _simple_statements: ($) =>
    seq(
      $._simple_statement,
      repeat(seq(';', $._simple_statement)),
      optional(';'),
      choice($._newline, alias($._missing, ';')),
    ),

  // A carriage return ends a line, alone or before a line feed.
  comment: () => /#[^\r\n]*/,
  line_continuation: () => token(seq('\\', choice(/\r\n?/, '\n', '\0'))),
};
