import { span } from '../../../bindings/typescript/text/index.js';
import {
  COMPREHENSIONS,
  field,
  firstPart,
  isKind,
  nameOf,
  parts,
  unparenthesize,
  type SyntaxNode,
} from '../../syntax/index.js';
import { emit, store, temporary, type Block } from '../output/block.js';
import { py, textOf, type Code } from '../output/code.js';
import { tooDeep } from '../refusal.js';
import {
  branchesHoist,
  lowerConditionalInto,
  lowerShortCircuit,
  lowerTest,
  shortCircuits,
} from './branches.js';
import { lowerComprehension } from './comprehensions.js';
import { fitsTry, lowerExceptInto } from './except.js';
import { isTemplate } from './fields.js';
import { lowerLambda } from './lambdas.js';
import { lowerOperands, operandsOf } from './operands.js';
import { rewrite, splice } from './rewrite.js';
import { lowerString } from './strings.js';

/** Keeps the call stack small. CPython's compiler gives up at about twice this depth. */
const MAX_RECURSION = 500;

/** Makes the statement that uses a value. It must not raise, as it may stand inside a `try`. */
export type Sink = (value: Code) => Code;

const BRACKETED = /^(argument_list|dictionary|list|parenthesized_expression|set|string|tuple)$/;

function breaksOutsideBrackets(root: SyntaxNode, source: string): boolean {
  const breaks = (from: number, to: number): boolean => /[\r\n]/.test(source.slice(from, to));
  const pending = [root];
  for (let node; (node = pending.pop());) {
    if (node.startPosition.row === node.endPosition.row) continue;
    if (BRACKETED.test(node.type) || isKind(node, COMPREHENSIONS)) continue;
    let end = node.startIndex;
    for (const child of node.children) {
      if (breaks(end, child.startIndex) || child.type === 'line_continuation') return true;
      if (child.type === '[') break;
      pending.push(child);
      end = child.endIndex;
    }
  }
  return false;
}

export function isHelperName(code: Code, block: Block): boolean {
  const [first, second] = code;
  return !second && !!first && first.text.startsWith(block.unit.prefix) && !first.copied;
}

/** The code for `node`, in parentheses if it needs them to stand as an argument or a statement. */
export function detach(node: SyntaxNode, code: Code, block: Block): Code {
  if (isHelperName(code, block)) return code;
  const needsParentheses =
    /^(named_expression|yield|expression_list|pattern_list)$/.test(node.type) ||
    (/[\r\n]/.test(textOf(code)) && breaksOutsideBrackets(node, block.unit.source));
  return needsParentheses ? py(node)`(${code})` : code;
}

/** Runs one step of the recursion over an expression. */
export function descend<T>(node: SyntaxNode, { unit }: Block, step: () => T): T {
  if (++unit.recursion > MAX_RECURSION) throw tooDeep(node);
  const result = step();
  unit.recursion--;
  return result;
}

function lowerThroughTemporary(node: SyntaxNode, block: Block): Code {
  const result = py(node)`${temporary(block, 'value')}`;
  lowerInto(node, (value) => py(node)`${result} = ${value}`, block);
  return result;
}

/** A generator may stay suspended for good, so it lets go of these temporaries first. */
export function releasing(node: SyntaxNode, block: Block, lower: () => Code): Code {
  const before = block.temporaries.all.length;
  const value = lower();
  const resets = block.temporaries.all.slice(before).map(({ name }) => `${name} := None`);
  return resets.length > 0 ? py(node)`(${value}, ${resets.join(', ')})[0]` : value;
}

function lowerHoisting(node: SyntaxNode, block: Block): Code {
  if (isKind(node, COMPREHENSIONS)) return lowerComprehension(node, block);
  if (shortCircuits(node, block)) return lowerShortCircuit(node, block);
  switch (node.type) {
    case 'except_expression':
      return fitsTry(node, block) ? lowerThroughTemporary(node, block) : rewrite(node, block);
    case 'conditional_expression': {
      if (branchesHoist(node, block)) return lowerThroughTemporary(node, block);
      const condition = parts(node)[1]!;
      return splice(node, [{ place: condition, code: lowerTest(condition, block) }], block);
    }
    case 'parenthesized_expression': {
      const inner = firstPart(node);
      const code = lowerValue(inner, block);
      return isHelperName(code, block) ? code : splice(node, [{ place: inner, code }], block);
    }
    case 'yield': {
      const operand = firstPart(node);
      const code = releasing(operand, block, () => lowerDetached(operand, block));
      return splice(node, [{ place: operand, code }], block);
    }
    case 'lambda':
      return lowerLambda(node, block);
    case 'string':
    case 'concatenated_string':
      return lowerString(node, block);
    default:
      return splice(node, lowerOperands(operandsOf(node), block), block);
  }
}

/**
 * Emits the statements that `node` needs, and returns the expression that finishes evaluating it.
 * The caller has to use that expression once, before anything else runs, in the place of `node`.
 */
export function lowerValue(node: SyntaxNode, block: Block): Code {
  if (!block.unit.survey.hoists(node)) return rewrite(node, block);
  return descend(node, block, () => lowerHoisting(node, block));
}

/** `lowerValue`, for use in another place than that of `node`. */
export function lowerDetached(node: SyntaxNode, block: Block): Code {
  return detach(node, lowerValue(node, block), block);
}

/** Whether `lowerInto` can hand the value to its sink from the branches of a statement. */
export function branches(node: SyntaxNode, block: Block): boolean {
  const inner = unparenthesize(node);
  if (inner.type === 'except_expression') return fitsTry(inner, block);
  return inner.type === 'conditional_expression' && branchesHoist(inner, block);
}

/** Evaluates `node` and hands its value to `sink`, without a temporary where that is possible. */
export function lowerInto(node: SyntaxNode, sink: Sink, block: Block): void {
  const inner = unparenthesize(node);
  if (!branches(inner, block)) emit(block, sink(lowerDetached(node, block)));
  else if (inner.type === 'except_expression') lowerExceptInto(inner, sink, block);
  else lowerConditionalInto(inner, sink, block);
}

/** Whether evaluating `node` later gives the same value, and has no effect either way. */
export function isStable(node: SyntaxNode, block: Block): boolean {
  switch (node.type) {
    case 'integer':
    case 'float':
    case 'true':
    case 'false':
    case 'none':
    case 'ellipsis':
      return true;
    case 'string':
    case 'concatenated_string':
      return !isTemplate(node) && node.descendantsOfType('interpolation').length === 0;
    case 'unary_operator':
      return field(node, 'argument').type === 'integer';
    case 'identifier': {
      const alias = block.unit.survey.aliasAt(node);
      if (alias) return !alias.rebound;
      // A private name has a second spelling, under which it might change.
      if (node.text.includes('__')) return false;
      return block.scope.hasFastLocals && block.scope.bindings.isSettled(nameOf(node), node);
    }
    default:
      return false;
  }
}

/** Evaluates `node` now, into a temporary. */
export function holdInTemporary(node: SyntaxNode, block: Block): Code {
  const value = lowerDetached(node, block);
  if (isHelperName(value, block)) return value;
  const name = node.type === 'attribute' ? field(node, 'attribute') : node;
  const held = store(block, node, name.type === 'identifier' ? nameOf(name) : 'operand', value);
  // CPython reports a method call on the line of the method's name.
  const isLower = name.startPosition.row > node.startPosition.row;
  return isLower ? py(span(name.startIndex, node.endIndex))`${textOf(held)}` : held;
}

/** Evaluates `node` now, and returns code for its value that can be used later, and repeatedly. */
export function hold(node: SyntaxNode, block: Block): Code {
  if (!isStable(node, block)) return holdInTemporary(node, block);
  return detach(node, rewrite(node, block), block);
}
