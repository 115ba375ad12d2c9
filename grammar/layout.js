/** Lines, blocks and what may stand between tokens. */

import { chunkedStatements, statementChunk } from './chunks.js';
import { upTo } from './lists.js';

/** @param {Symbols} $ */
const line = ($) => choice($._small_statement, $._line_with_semicolons);

/** @param {Symbols} $ */
const compound = ($) =>
  seq(choice($._compound_statement, $._unfinished_statement), optional($._gap));

/** @param {Symbols} $ */
const endedLine = ($) => seq(line($), $._line_end);

/**
 * `a b` gets a visible (MISSING ";"), where the runtime would supply a hidden newline or dedent.
 *
 * @param {Symbols} $
 */
const unendedLine = ($) => seq(line($), alias($._missing, ';'));

/**
 * A few simple statements share the hidden node of the statement after them, and so its reduction.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} last
 */
const afterLines = ($, last) => seq(optional(upTo(3, endedLine($))), last);

/** @type {Rules} */
export const layout = {
  module: ($) =>
    seq(optional($._margin), chunkedStatements($, $._module_statement, $._module_chunk)),

  // The dedent ends the last statement too, which saves a token and two reductions per block.
  block: ($) =>
    seq(
      chunkedStatements($, $._statement, $._block_chunk),
      optional(afterLines($, choice(line($), $._compound_statement))),
      $._dedent,
    ),

  _module_chunk: ($) => statementChunk($, $._module_statement),
  _block_chunk: ($) => statementChunk($, $._statement),

  // Each set of tokens that can end a statement costs a copy of all states for expressions. The
  // module has no indentation to take, so it shares the set of one-line bodies.
  _module_statement: ($) => choice($._simple_statements, compound($)),

  // `_gap` takes the white space before the next statement, which the generated lexer is slow to
  // skip. It also protects a reparse, which skips the whole of an old node that it meets in another
  // scanner state: after empty dedents, each skipped statement would take the next one with it.
  _statement: ($) => prec.right(afterLines($, choice(endedLine($), unendedLine($), compound($)))),

  // A hidden rule whose alternatives are single symbols costs no reduction. Spelt out, they would
  // multiply in `afterLines`.
  _small_statement: ($) => $._simple_statement,

  _line_with_semicolons: ($) =>
    seq(
      $._small_statement,
      ';',
      repeat(seq($._small_statement, ';')),
      optional($._small_statement),
    ),

  // The dedent is never taken here. It gives every line in a block the same set of ends.
  _line_end: ($) => choice($._newline, $._gap, prec(-1, $._dedent)),

  // A body on its header's line. It ends in no `_gap`, which would count towards its span.
  _simple_statements: ($) => choice(seq(line($), $._newline), unendedLine($)),

  // A carriage return ends a line, alone or before a line feed.
  comment: () => /#[^\r\n]*/,
  line_continuation: () => token(seq('\\', choice(/\r\n?/, '\n', '\0'))),
};
