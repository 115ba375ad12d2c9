/** Lists with commas. */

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
 * As `commaList`, for lists that often have only one or two items. Those are spelt out, because a
 * repetition costs the parser up to two extra reductions for each item.
 *
 * @param {RuleOrLiteral} item
 */
export const shortCommaList = (item) => seq(item, optional(seq(',', optional(commaList(item)))));
