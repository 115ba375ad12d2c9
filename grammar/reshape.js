/** Edits to inherited rules. Each throws if the rule is not of the shape that it expects. */

/**
 * `rule`, a choice, less the alternative that makes nodes of `kind`.
 *
 * @param {Rule} rule
 * @param {string} kind
 */
export function without(rule, kind) {
  const members = rule.type === 'CHOICE' ? rule.members : [];
  const kept = members.filter((member) => kindOf(member) !== kind);
  if (kept.length === members.length) throw new Error(`No alternative makes a ${kind}`);
  return choice(...kept);
}

/**
 * `rule` with `operand` in place of the `original` that each of its alternatives starts with.
 * An optional `original`, as in a slice, becomes a required `operand`.
 *
 * @param {Rule} rule
 * @param {string} original
 * @param {Rule} operand
 * @returns {Rule}
 */
export function startingWith(rule, original, operand) {
  /** @param {Rule} inner */
  const replace = (inner) => startingWith(inner, original, operand);
  if (kindOf(rule) === original) return operand;
  if ('content' in rule) return { ...rule, content: replace(rule.content) };
  if (rule.type === 'CHOICE')
    return choice(...rule.members.map((m) => (m.type === 'BLANK' ? operand : replace(m))));
  if (rule.type === 'SEQ') return seq(...rule.members.map((m, i) => (i === 0 ? replace(m) : m)));
  throw new Error(`The rule does not start with a ${original}`);
}

/**
 * `rule`, a sequence that ends in `repeat1(step)`, with the first step outside the repetition.
 *
 * @param {Rule} rule
 * @returns {Rule}
 */
export function withFirstRepeatSpeltOut(rule) {
  if (rule.type === 'PREC_LEFT') return { ...rule, content: withFirstRepeatSpeltOut(rule.content) };
  const last = rule.type === 'SEQ' ? rule.members.at(-1) : undefined;
  if (rule.type !== 'SEQ' || last?.type !== 'REPEAT1')
    throw new Error('The rule ends in no repetition');
  return seq(...rule.members.slice(0, -1), last.content, repeat(last.content));
}

/** @param {Rule} rule */
function kindOf(rule) {
  if (rule.type === 'ALIAS') return rule.value;
  return rule.type === 'SYMBOL' ? rule.name : undefined;
}
