/**
 * One or more of `item`, with commas between.
 *
 * @param {RuleOrLiteral} item
 */
export const commaSeparated = (item) => seq(item, repeat(seq(',', item)));

/**
 * One or more of `item`, with commas between and perhaps one after.
 *
 * @param {RuleOrLiteral} item
 */
export const commaList = (item) => seq(commaSeparated(item), optional(','));

/**
 * A run of `item` that a reparse can take over whole.
 *
 * The runtime never reuses a repetition, so a keystroke among 5,000 statements or dictionary
 * entries would push each of them again. The scanner therefore cuts long runs into hidden chunks.
 * It takes two tokens to cut: a node is reused only if its first token was read in the lexer mode
 * that holds now, and after `_chunk_end` there is just one mode.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} item
 */
export const chunk = ($, item) => seq($._chunk_start, repeat1(item), $._chunk_end);

/**
 * Everything up to the last cut in a run of `item`.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} item
 * @param {RuleOrLiteral} chunkOfItems
 */
export const chunks = ($, item, chunkOfItems) =>
  seq(repeat1(item), $._chunk_end, repeat(chunkOfItems), $._chunk_start);

/**
 * As `commaList`, for lists that can run to thousands of lines.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} item
 * @param {RuleOrLiteral} chunkOfItems
 */
export const longCommaList = ($, item, chunkOfItems) =>
  seq(
    optional(chunks($, seq(item, ','), chunkOfItems)),
    choice(item, seq(repeat1(seq(item, ',')), optional(item))),
  );
