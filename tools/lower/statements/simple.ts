import { span } from '../../../bindings/typescript/text/index.js';
import {
  bareTarget,
  field,
  firstPart,
  parts,
  token,
  unpackedItems,
  type SimpleKind,
  type SyntaxNode,
} from '../../syntax/index.js';
import { lowerTest, negate } from '../expressions/conditions.js';
import { deliversFromBranches } from '../expressions/dispatch.js';
import { holdOperands, lowerOperands, operand, operandsOf } from '../expressions/operands.js';
import { rewrite, splice } from '../expressions/rewrite.js';
import { assignTarget } from '../expressions/targets.js';
import {
  standalone,
  holdInTemporary,
  isStable,
  lowerStandalone,
  lowerInto,
  lowerValue,
} from '../expressions/values.js';
import { emit, open, store, type Block } from '../output/block.js';
import { py } from '../output/code.js';

/** Emits `statement` with its one operand lowered. */
function lowerInPlace(statement: SyntaxNode, value: SyntaxNode, block: Block): void {
  emit(block, splice(statement, [{ place: value, code: lowerValue(value, block) }], block));
}

function lowerAnnotated(node: SyntaxNode, block: Block): void {
  const [target, value] = [field(node, 'left'), node.childForFieldName('right')];
  const type = field(node, 'type');
  if (block.unit.survey.hoists(target)) {
    const held = value ? [{ place: value, code: holdInTemporary(value, block) }] : [];
    emit(block, splice(node, [...held, { place: target, code: lowerValue(target, block) }], block));
  } else if (!value) {
    emit(block, rewrite(node, block));
  } else if (storesSafely(target, block) && deliversFromBranches(value, block)) {
    // Python evaluates the annotation after it has assigned the value.
    lowerInto(value, (code) => py(node)`${rewrite(target, block)} = ${code}`, block);
    emit(block, rewrite(span(node.startIndex, type.endIndex), block));
  } else {
    lowerInPlace(node, value, block);
  }
}

/**
 * Whether assigning to `target` cannot raise, and so may go inside the `try`. In a class it can:
 * an Enum raises when a name is assigned twice.
 */
function storesSafely(target: SyntaxNode, block: Block): boolean {
  return target.type === 'identifier' && block.scope.kind !== 'class';
}

function lowerAssignment(node: SyntaxNode, block: Block): void {
  if (node.childForFieldName('type')) return lowerAnnotated(node, block);
  const targets: SyntaxNode[] = [];
  let value = node;
  for (; value.type === 'assignment'; value = field(value, 'right')) {
    targets.push(field(value, 'left'));
  }
  if (targets.some((target) => block.unit.survey.hoists(target))) {
    const held = holdInTemporary(value, block);
    for (const target of targets) assignTarget(target, held, block);
  } else if (
    targets.every((target) => storesSafely(target, block)) &&
    deliversFromBranches(value, block)
  ) {
    const names = targets.flatMap((target) => py(target)`${rewrite(target, block)} = `);
    lowerInto(value, (code) => [...names, ...code], block);
  } else {
    lowerInPlace(node, value, block);
  }
}

/** Python reads the target before it evaluates the value, and evaluates the target's parts once. */
function lowerAugmented(node: SyntaxNode, block: Block): void {
  const [target, value] = [bareTarget(field(node, 'left')), field(node, 'right')];
  if (!block.unit.survey.hoists(value)) return lowerInPlace(node, target, block);
  if (isStable(target, block)) return lowerInPlace(node, value, block);

  const held = target.type === 'identifier' ? [] : holdOperands(operandsOf(target), block);
  const place = standalone(target, splice(target, held, block), block);
  const current = store(block, target, 'current', place);
  const operator = field(node, 'operator').text;
  emit(block, py(node)`${current} ${operator} ${lowerStandalone(value, block)}`);
  emit(block, py(target)`${place} = ${current}`);
}

function lowerExpressionStatement(node: SyntaxNode, block: Block): void {
  const first = firstPart(node);
  if (first.type === 'assignment') return lowerAssignment(first, block);
  if (first.type === 'augmented_assignment') return lowerAugmented(first, block);
  if (token(node, ','))
    return emit(block, splice(node, lowerOperands(operandsOf(node), block), block));
  if (deliversFromBranches(first, block)) return lowerInto(first, (value) => value, block);
  lowerInPlace(node, first, block);
}

function lowerReturn(node: SyntaxNode, block: Block): void {
  const value = firstPart(node);
  if (deliversFromBranches(value, block))
    lowerInto(value, (code) => py(node)`return ${code}`, block);
  else lowerInPlace(node, value, block);
}

function lowerDeletion(target: SyntaxNode, block: Block): void {
  const bare = bareTarget(target);
  const items = block.unit.survey.hoists(bare) && unpackedItems(bare);
  if (items) for (const item of items) lowerDeletion(item, block);
  else emit(block, py(bare)`del ${lowerStandalone(bare, block)}`);
}

/** With `python -O` nothing of an `assert` runs, and otherwise its message only on failure. */
function lowerAssert(node: SyntaxNode, block: Block): void {
  const [condition, message] = parts(node) as [SyntaxNode, SyntaxNode?];
  const checked = open(block, py(node)`if __debug__:`);
  const test = lowerTest(condition, checked);
  if (!message || !block.unit.survey.hoists(message)) {
    return emit(checked, splice(node, [{ place: condition, code: test }], checked));
  }
  const failed = open(checked, py(node)`if ${negate(condition, test)}:`);
  emit(failed, py(node)`assert False, ${lowerStandalone(message, failed)}`);
}

function lowerRaise(node: SyntaxNode, block: Block): void {
  emit(block, splice(node, lowerOperands(parts(node).map(operand), block), block));
}

function withoutStatements(node: SyntaxNode, block: Block): void {
  emit(block, rewrite(node, block));
}

const RULES: Record<SimpleKind, (node: SyntaxNode, block: Block) => void> = {
  assert_statement: lowerAssert,
  break_statement: withoutStatements,
  continue_statement: withoutStatements,
  delete_statement: (node, block) => lowerDeletion(firstPart(node), block),
  exec_statement: withoutStatements,
  expression_statement: lowerExpressionStatement,
  future_import_statement: withoutStatements,
  global_statement: withoutStatements,
  import_from_statement: withoutStatements,
  import_statement: withoutStatements,
  nonlocal_statement: withoutStatements,
  pass_statement: withoutStatements,
  print_statement: withoutStatements,
  raise_statement: lowerRaise,
  return_statement: lowerReturn,
  // A type alias is evaluated lazily, so no statement can do the work for it.
  type_alias_statement: withoutStatements,
};

/** Lowers a simple statement that needs more statements than itself. */
export function lowerSimple(node: SyntaxNode, block: Block): void {
  RULES[node.type as SimpleKind](node, block);
}
