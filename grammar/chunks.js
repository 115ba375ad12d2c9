/**
 * Hidden nodes that let a reparse take over many statements or items at once.
 *
 * The runtime never reuses a repetition, so a keystroke among 5,000 assignments or dictionary
 * entries would push each of them again. The scanner therefore cuts long runs with `_chunk_end`.
 * Nor does the runtime reuse a node that starts with a repetition or a name, so a chunk starts with
 * `_chunk_start`, the white space before it, unless a definition's keyword will do.
 */

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} item
 */
export const itemChunk = ($, item) => seq($._chunk_start, repeat1(seq(item, ',')), $._chunk_end);

/**
 * As `commaList`, for lists that can run to thousands of lines.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} item
 * @param {RuleOrLiteral} chunk A rule made by `itemChunk`.
 */
export function chunkedCommaList($, item, chunk) {
  const items = repeat1(seq(item, ','));
  return seq(
    optional(seq(items, $._chunk_end, repeat(chunk), $._chunk_start)),
    choice(item, seq(items, optional(item))),
  );
}

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} statement
 */
const statementsAfterCut = ($, statement) =>
  seq(choice($._chunk_start, statement), repeat(statement));

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} statement
 */
export const statementChunk = ($, statement) => seq(statementsAfterCut($, statement), $._chunk_end);

/**
 * Any number of statements.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} statement
 * @param {RuleOrLiteral} chunk A rule made by `statementChunk`.
 */
export const chunkedStatements = ($, statement, chunk) =>
  optional(
    seq(
      statement,
      repeat(statement),
      optional(seq($._chunk_end, repeat(chunk), optional(statementsAfterCut($, statement)))),
    ),
  );
