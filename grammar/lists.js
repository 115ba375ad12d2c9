/**
 * Lists of things. A repetition takes up to two reductions per item and most lists are short, so
 * the common ones spell their first items out.
 */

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
 * As `commaList`, with `count` items spelt out before `rest` takes over.
 *
 * @param {number} count
 * @param {RuleOrLiteral} item
 * @param {RuleOrLiteral} [rest]
 * @returns {RuleOrLiteral}
 */
export function unrolledCommaList(count, item, rest = commaList(item)) {
  if (count === 0) return rest;
  return seq(item, optional(seq(',', optional(unrolledCommaList(count - 1, item, rest)))));
}

/**
 * From one to `count` of `item`.
 *
 * @param {number} count
 * @param {RuleOrLiteral} item
 * @returns {RuleOrLiteral}
 */
export const upTo = (count, item) =>
  count === 1 ? item : seq(item, optional(upTo(count - 1, item)));
