/** Lines, blocks and what may stand between tokens. */

/**
 * The simple statements of one line, without its end.
 *
 * @param {Symbols} $
 */
const line = ($) => choice($._small_statement, $._line_with_semicolons);

/**
 * A line such as `a b`, where the runtime has to supply a token. This makes it a visible
 * (MISSING ";"). Otherwise it would supply a hidden newline, and the tree would show no error.
 *
 * @param {Symbols} $
 */
const unendedLine = ($) => seq(line($), alias($._missing, ';'));

/**
 * A compound statement, with the white space that leads to the next statement.
 *
 * That white space is a token for two reasons. The generated lexer is slow to skip it. And a reparse
 * drops the whole of an old node that starts in another scanner state. Without this token, the next
 * statement would start at the same place as the dedents above it, and be dropped with them.
 *
 * @param {Symbols} $
 */
const compound = ($) =>
  seq(choice($._compound_statement, $._unfinished_statement), optional($._gap));

// Keep hidden rules between a block and its statements few and shallow. An editor walks through all
// of them for each pattern under `(block …)` when it compiles its queries, at every start.
/** @type {Rules} */
export const layout = {
  module: ($) => seq(optional($._margin), repeat(choice($._simple_statements, compound($)))),

  // The dedent ends the last statement too, which saves a token and a reduction for each block.
  block: ($) =>
    seq(
      repeat(prec.right(choice(seq(line($), $._line_end), unendedLine($), compound($)))),
      optional(choice(line($), $._compound_statement)),
      $._dedent,
    ),

  // The generator copies `_simple_statement`, with its sixteen alternatives, into each rule that
  // uses it. This rule is not copied, and costs no reduction, since each alternative is one symbol.
  _small_statement: ($) => $._simple_statement,

  _line_with_semicolons: ($) =>
    seq(
      $._small_statement,
      ';',
      repeat(seq($._small_statement, ';')),
      optional($._small_statement),
    ),

  // The generator makes a copy of all parser states for expressions for each different set of
  // tokens that can end a statement. A block's last line can end in a dedent, so the dedent is
  // listed here too, and all lines share one copy. The low precedence means it is never taken here.
  _line_end: ($) => choice($._newline, $._gap, prec(-1, $._dedent)),

  // A line of the module, or a body on its header's line, as in `if a: b`. A `_gap` at its end would
  // count towards the body's span.
  _simple_statements: ($) => choice(seq(line($), $._newline), unendedLine($)),

  // A carriage return ends a line, alone or before a line feed.
  comment: () => /#[^\r\n]*/,
  line_continuation: () => token(seq('\\', choice(/\r\n?/, '\n', '\0'))),
};
