import { span } from '../../../bindings/typescript/text/index.js';
import {
  breaksOutsideBrackets,
  field,
  isKind,
  LITERALS,
  nameOf,
  type NodeKind,
  type SyntaxNode,
} from '../../syntax/index.js';
import { store, type Block, type Sink } from '../output/block.js';
import { py, textOf, type Code } from '../output/code.js';
import { tooDeep } from '../refusal.js';
import { isTemplate } from './fields.js';
import { rewrite } from './rewrite.js';

/** Keeps the call stack small. CPython's compiler gives up at about twice this depth. */
const MAX_RECURSION = 500;

const NEED_PARENTHESES: NodeKind[] = [
  'named_expression',
  'yield',
  'expression_list',
  'pattern_list',
];

export function isHelperName(code: Code, block: Block): boolean {
  const [first, second] = code;
  return !second && !!first && first.text.startsWith(block.unit.prefix) && !first.copied;
}

/** The code for `node`, in parentheses if it needs them to stand as an argument or a statement. */
export function standalone(node: SyntaxNode, code: Code, block: Block): Code {
  if (isHelperName(code, block)) return code;
  const needsParentheses =
    isKind(node, NEED_PARENTHESES) ||
    (/[\r\n]/.test(textOf(code)) && breaksOutsideBrackets(node, block.unit.source));
  return needsParentheses ? py(node)`(${code})` : code;
}

/** Runs one step of the recursion over an expression, or refuses before the stack overflows. */
export function descend<T>(node: SyntaxNode, { unit }: Block, step: () => T): T {
  if (++unit.recursion > MAX_RECURSION) throw tooDeep(node);
  const result = step();
  unit.recursion--;
  return result;
}

/**
 * Lowers the operand of a `yield`. The generator may never be resumed to delete its temporaries,
 * so the result also sets them to `None`, which lets go of their objects.
 */
export function releasing(node: SyntaxNode, block: Block, lower: () => Code): Code {
  const before = block.temporaries.all.length;
  const value = lower();
  const resets = block.temporaries.all.slice(before).map(({ name }) => `${name} := None`);
  return resets.length > 0 ? py(node)`(${value}, ${resets.join(', ')})[0]` : value;
}

/**
 * Emits the statements that `node` needs, and returns the expression that finishes evaluating it.
 * The caller has to use that expression once, before anything else runs, in the place of `node`.
 */
export function lowerValue(node: SyntaxNode, block: Block): Code {
  if (!block.unit.survey.hoists(node)) return rewrite(node, block);
  return descend(node, block, () => block.unit.dispatch.lowerHoisting(node, block));
}

/** `lowerValue`, for use in another place than that of `node`. */
export function lowerStandalone(node: SyntaxNode, block: Block): Code {
  return standalone(node, lowerValue(node, block), block);
}

/** Evaluates `node` and hands its value to `sink`, without a temporary where that is possible. */
export function lowerInto(node: SyntaxNode, sink: Sink, block: Block): void {
  block.unit.dispatch.lowerInto(node, sink, block);
}

/** Whether evaluating `node` later gives the same value, and has no effect either way. */
export function isStable(node: SyntaxNode, block: Block): boolean {
  if (isKind(node, LITERALS)) return true;
  switch (node.type) {
    case 'string':
    case 'concatenated_string':
      return !isTemplate(node) && node.descendantsOfType('interpolation').length === 0;
    case 'unary_operator':
      return field(node, 'argument').type === 'integer';
    case 'identifier': {
      const alias = block.unit.survey.aliasAt(node);
      if (alias) return !alias.rebound;
      // In `class C`, an assignment to `_C__x` also changes `__x`, and the bindings miss that.
      if (node.text.includes('__')) return false;
      return block.scope.hasFastLocals && block.scope.bindings.isSettled(nameOf(node), node);
    }
    default:
      return false;
  }
}

/** Evaluates `node` now, into a temporary. */
export function holdInTemporary(node: SyntaxNode, block: Block): Code {
  const value = lowerStandalone(node, block);
  if (isHelperName(value, block)) return value;
  const name = node.type === 'attribute' ? field(node, 'attribute') : node;
  const held = store(block, node, name.type === 'identifier' ? nameOf(name) : 'operand', value);
  // If `.method()` stands on a later line than its object, tracebacks have to name that later line.
  const isLower = name.startPosition.row > node.startPosition.row;
  return isLower ? py(span(name.startIndex, node.endIndex))`${textOf(held)}` : held;
}

/** Evaluates `node` now, and returns code for its value that can be used later, and repeatedly. */
export function hold(node: SyntaxNode, block: Block): Code {
  if (!isStable(node, block)) return holdInTemporary(node, block);
  return standalone(node, rewrite(node, block), block);
}
