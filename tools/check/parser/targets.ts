import type { Expression, ExpressionKind } from './expression.js';
import type { LineParser } from './line-parser.js';
import { expressionList } from './operands.js';

const SINGLE_TARGETS = new Set<ExpressionKind>(['a name', 'an attribute', 'a subscript']);

/** CPython keeps the number of targets before a star in one byte. */
export const MOST_BEFORE_STAR = 255;

function describeTarget(parser: LineParser, target: Expression): string {
  const isConstant =
    target.endIndex - target.startIndex <= 5 && /^[A-Z][a-z]+$/.test(parser.source(target));
  return isConstant ? `\`${parser.source(target)}\`` : target.kind;
}

/** Checks the target of `=`, `for` or `as`, or what `del` deletes. */
export function checkTarget(
  parser: LineParser,
  target: Expression,
  verb: 'assign to' | 'delete' = 'assign to',
): void {
  if (SINGLE_TARGETS.has(target.kind)) return store(parser, target, verb);
  if (target.kind === 'a starred expression' && verb === 'assign to') {
    parser.fail('invalid-star', target, 'a starred target must be an item of a tuple or list');
  }
  if (target.kind !== 'a tuple' && target.kind !== 'a list') {
    parser.fail('invalid-target', target, `cannot ${verb} ${describeTarget(parser, target)}`);
  }
  let stars = 0;
  for (const [index, item] of (target.items ?? []).entries()) {
    const unpacks = item.kind === 'a starred expression' && verb === 'assign to';
    if (unpacks && ++stars > 1) {
      parser.fail('invalid-star', item, 'only one target of an assignment can be starred');
    }
    if (unpacks && index > MOST_BEFORE_STAR) {
      parser.fail(
        'invalid-star',
        item,
        `at most ${MOST_BEFORE_STAR} targets can precede a starred one`,
      );
    }
    checkTarget(parser, (unpacks && item.items?.[0]) || item, verb);
  }
}

/** Notes that a name, an attribute or a subscript is assigned to or deleted. */
export function store(parser: LineParser, { kind, last }: Expression, verb?: string): void {
  if (kind !== 'a subscript') parser.refuseDebugName(last, verb);
  if (kind === 'a name') parser.note('assign', last);
}

/** Checks a target that cannot be unpacked: that of an annotation or an augmented assignment. */
export function checkSingleTarget(parser: LineParser, target: Expression, action: string): void {
  if (SINGLE_TARGETS.has(target.kind)) return;
  parser.fail('invalid-target', target, `cannot ${action} ${describeTarget(parser, target)}`);
}

/** Reads a target where an `in` may follow, which must not be taken for a comparison. */
export function singleTarget(parser: LineParser): Expression {
  const star = parser.accept('*');
  const operand = parser.arithmetic();
  return star ? parser.finish('a starred expression', star, [operand]) : operand;
}

export function loopTargets(parser: LineParser): void {
  checkTarget(parser, expressionList(parser, singleTarget));
}
