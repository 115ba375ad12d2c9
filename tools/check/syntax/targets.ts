import { arithmetic, expressionList, finish, type Expression, type Kind } from './expressions.js';
import type { Reader } from './reader.js';

const SINGLE_TARGETS = new Set<Kind>(['a name', 'an attribute', 'a subscript']);

function nameOf(reader: Reader, target: Expression): string {
  const isConstant =
    target.endIndex - target.startIndex <= 5 && /^[A-Z][a-z]+$/.test(reader.source(target));
  return isConstant ? `\`${reader.source(target)}\`` : target.kind;
}

/** Checks the target of `=`, `for` or `as`, or what `del` deletes. */
export function checkTarget(
  reader: Reader,
  target: Expression,
  verb: 'assign to' | 'delete' = 'assign to',
): void {
  if (SINGLE_TARGETS.has(target.kind)) return;
  if (target.kind === 'a starred expression' && verb === 'assign to') {
    reader.fail('invalid-star', target, 'a starred target must be an item of a tuple or list');
  }
  if (target.kind !== 'a tuple' && target.kind !== 'a list') {
    reader.fail('invalid-target', target, `cannot ${verb} ${nameOf(reader, target)}`);
  }
  let stars = 0;
  for (const item of target.items ?? []) {
    const unpacks = item.kind === 'a starred expression' && verb === 'assign to';
    if (unpacks && ++stars > 1) {
      reader.fail('invalid-star', item, 'only one target of an assignment can be starred');
    }
    checkTarget(reader, (unpacks && item.items?.[0]) || item, verb);
  }
}

/** Checks a target that cannot be unpacked: that of an annotation or an augmented assignment. */
export function checkSingleTarget(reader: Reader, target: Expression, action: string): void {
  if (SINGLE_TARGETS.has(target.kind)) return;
  reader.fail('invalid-target', target, `cannot ${action} ${nameOf(reader, target)}`);
}

/** Reads a target where an `in` may follow, which must not be taken for a comparison. */
export function singleTarget(reader: Reader): Expression {
  const star = reader.accept('*');
  const operand = arithmetic(reader);
  return star ? finish(reader, 'a starred expression', star, [operand]) : operand;
}

export function loopTargets(reader: Reader): void {
  checkTarget(reader, expressionList(reader, singleTarget));
}
