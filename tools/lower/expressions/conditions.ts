import type { Span } from '../../../bindings/typescript/text/index.js';
import { field, parts, unparenthesize, type SyntaxNode } from '../../syntax/index.js';
import { emit, open, store, temporary, type Block, type Sink } from '../output/block.js';
import { py, textOf, type Code } from '../output/code.js';
import { splice } from './rewrite.js';
import { descend, standalone, hold, lowerStandalone, lowerInto, lowerValue } from './values.js';

// `if a and b:` calls `a.__bool__` once, but `value = a and b; if value:` calls it twice if `a` is
// false. So a condition is lowered to tests of its operands, without computing its value first.

/** Lowers something in a block, and returns the condition that finishes testing it. */
type Test = (block: Block) => Code;

function grouped(origin: Span, test: Code): Code {
  return /\b(and|or|if|lambda)\b/.test(textOf(test)) ? py(origin)`(${test})` : test;
}

export function negate(origin: Span, test: Code): Code {
  return py(origin)`not ${grouped(origin, test)}`;
}

function truthOf(origin: Span, test: Code): Code {
  return py(origin)`True if ${grouped(origin, test)} else False`;
}

/**
 * Whether `node` has to become `if` statements, as `a or (b except E: c)` and
 * `a < b < (c except E: d)` do.
 */
export function shortCircuits(node: SyntaxNode, { unit: { survey } }: Block): boolean {
  if (node.type === 'boolean_operator') {
    const left = unparenthesize(field(node, 'left'));
    return survey.hoists(left.type === 'boolean_operator' ? node : field(node, 'right'));
  }
  if (node.type !== 'comparison_operator') return false;
  return parts(node).some((operand, index) => index > 1 && survey.hoists(operand));
}

/** Whether `a` or `b` in `a if test else b` needs statements. */
export function branchesHoist(conditional: SyntaxNode, { unit: { survey } }: Block): boolean {
  return parts(conditional).some((part, index) => index !== 1 && survey.hoists(part));
}

function isOr(node: SyntaxNode): boolean {
  return node.type === 'boolean_operator' && field(node, 'operator').type === 'or';
}

/** Opens the block that runs if `left` does not decide the `and`, `or` or comparison. */
function openUndecided(node: SyntaxNode, left: Code, block: Block): Block {
  return open(block, py(node)`if ${isOr(node) ? negate(node, left) : left}:`);
}

function combine(node: SyntaxNode, left: Code, right: Test, block: Block): Code {
  const truth = store(block, node, 'truth', py(node)`${isOr(node) ? 'True' : 'False'}`);
  const undecided = openUndecided(node, left, block);
  emit(undecided, py(node)`${truth} = ${truthOf(node, right(undecided))}`);
  return truth;
}

function captured(origin: Span, value: Code, result: Code | undefined): Code {
  return result ? py(origin)`(${result} := ${value})` : value;
}

/** The single comparisons of a chain. They have to be lowered in order, as they share operands. */
function comparisons(node: SyntaxNode): Test[] {
  const operands = parts(node);
  const operators = node.childrenForFieldName('operators');
  let previous: Code | undefined;
  return operands.slice(1).map((operand, index) => (block) => {
    const left = previous ?? hold(operands[0]!, block);
    previous =
      index === operands.length - 2 ? lowerStandalone(operand, block) : hold(operand, block);
    const operator = operators[index]!.type;
    return py(node)`${left} ${operator} ${previous}`;
  });
}

function allOf(node: SyntaxNode, tests: Test[], block: Block, result?: Code): Code {
  const [first, ...rest] = tests.map(
    (test) => (inner: Block) => captured(node, test(inner), result),
  );
  return rest.reduce((left, right) => combine(node, left, right, block), first!(block));
}

function testBoolean(node: SyntaxNode, block: Block, result?: Code): Code {
  const [left, right] = [field(node, 'left'), field(node, 'right')];
  const leftTest = lowerTest(left, block, result);
  if (block.unit.survey.hoists(right)) {
    return combine(node, leftTest, (inner) => lowerTest(right, inner, result), block);
  }
  const replacements = [
    { place: left, code: leftTest },
    { place: right, code: lowerTest(right, block, result) },
  ];
  return standalone(node, splice(node, replacements, block), block);
}

function testConditional(node: SyntaxNode, block: Block): Code {
  const [consequence, condition, alternative] = parts(node) as [SyntaxNode, SyntaxNode, SyntaxNode];
  const truth = py(node)`${temporary(block, 'truth')}`;
  const decide = (branch: SyntaxNode, inner: Block): void =>
    emit(inner, py(branch)`${truth} = ${truthOf(branch, lowerTest(branch, inner))}`);
  decide(consequence, open(block, py(node)`if ${lowerTest(condition, block)}:`));
  decide(alternative, open(block, py(node)`else:`));
  return truth;
}

/**
 * Like `lowerStandalone`, for an expression that is only tested for truth. With `result`, the test
 * also assigns the expression's value to that name.
 */
export function lowerTest(node: SyntaxNode, block: Block, result?: Code): Code {
  const inner = unparenthesize(node);
  if (!result && !block.unit.survey.hoists(node)) return lowerStandalone(node, block);
  return descend(node, block, () => {
    if (inner.type === 'boolean_operator') {
      const test = testBoolean(inner, block, result);
      return inner === node ? test : grouped(node, test);
    }
    if (shortCircuits(inner, block)) return allOf(inner, comparisons(inner), block, result);
    if (result) return captured(node, lowerStandalone(node, block), result);
    if (inner.type === 'not_operator')
      return negate(inner, lowerTest(field(inner, 'argument'), block));
    if (inner.type === 'conditional_expression' && branchesHoist(inner, block)) {
      return testConditional(inner, block);
    }
    return standalone(node, lowerValue(node, block), block);
  });
}

/** The value of an `and`, an `or` or a chain of comparisons that `shortCircuits`. */
export function lowerShortCircuit(node: SyntaxNode, block: Block): Code {
  const result = py(node)`${temporary(block, 'value')}`;
  const assign: Sink = (value) => py(node)`${result} = ${value}`;
  if (node.type === 'boolean_operator') {
    const left = lowerTest(field(node, 'left'), block, result);
    lowerInto(field(node, 'right'), assign, openUndecided(node, left, block));
  } else {
    const tests = comparisons(node);
    const undecided = openUndecided(node, allOf(node, tests.slice(0, -1), block, result), block);
    emit(undecided, assign(tests.at(-1)!(undecided)));
  }
  return result;
}

/** Emits the `if` statement for a conditional expression. */
export function lowerConditionalInto(node: SyntaxNode, sink: Sink, block: Block): void {
  const continuesChain = (next: SyntaxNode): boolean =>
    next.type === 'conditional_expression' && !block.unit.survey.hoists(parts(next)[1]!);
  let keyword = 'if';
  do {
    const [consequence, condition, alternative] = parts(node);
    const header = py(condition!)`${keyword} ${lowerTest(condition!, block)}:`;
    lowerInto(consequence!, sink, open(block, header));
    [node, keyword] = [alternative!, 'elif'];
  } while (continuesChain(node));
  lowerInto(node, sink, open(block, py(node)`else:`));
}
