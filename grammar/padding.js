/**
 * Hidden rules that make the busiest parser states faster.
 *
 * The generator gives a state with more than 64 symbols a table with direct lookup, and any other
 * a list to search. A hidden rule that only names another symbol adds one to each state in which
 * it can start, and no node. A table takes over 700 bytes, so the counts are kept low.
 */

/**
 * The rule `name`, which matches `rule` through `count` more symbols.
 *
 * @param {string} name
 * @param {number} count
 * @param {($: Symbols) => RuleOrLiteral} rule
 * @returns {Rules}
 */
export function padded(name, count, rule) {
  /** @param {number} index */
  const link = (index) => (index === 0 ? name : `${name}_padding_${index}`);
  /** @type {Rules} */
  const rules = { [link(count)]: rule };
  // Innermost first, or node-types.json calls the children of a `set` optional.
  for (let index = count - 1; index >= 0; index--) rules[link(index)] = ($) => $[link(index + 1)];
  return rules;
}
