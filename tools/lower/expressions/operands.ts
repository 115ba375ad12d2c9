import {
  field,
  firstPart,
  isKind,
  isSplat,
  LOOSER_THAN_BITWISE_OR,
  parts,
  unparenthesize,
  type SyntaxNode,
} from '../../syntax/index.js';
import { emit, store, type Block } from '../output/block.js';
import { commaSeparated, py, type Code } from '../output/code.js';
import type { Replacement } from './rewrite.js';
import { hold, isStable, lowerStandalone, lowerValue } from './values.js';

/** A part of an expression that is always evaluated. */
export interface Operand {
  readonly node: SyntaxNode;
  /** Set where Python unpacks the value before it evaluates the next operand. */
  readonly unpack?: '*' | '**';
  /** Set for the keyword arguments of a call: a name, or `**`. */
  readonly keyword?: string;
  /** A generator expression that is a call's only argument shares the call's parentheses. */
  readonly sharesParentheses?: boolean;
}

export function operand(node: SyntaxNode): Operand {
  return { node };
}

function itemOperands(item: SyntaxNode): Operand[] {
  if (isSplat(item)) return [{ node: firstPart(item), unpack: '*' }];
  if (item.type === 'dictionary_splat') return [{ node: firstPart(item), unpack: '**' }];
  return item.type === 'pair' || item.type === 'slice' ? parts(item).map(operand) : [operand(item)];
}

/** Python evaluates all positional arguments first, even a `*` that follows a keyword. */
export function argumentOperands(list: SyntaxNode): Operand[] {
  if (list.type === 'generator_expression') return [{ node: list, sharesParentheses: true }];
  const positional: Operand[] = [];
  const keywords: Operand[] = [];
  for (const argument of parts(list)) {
    if (argument.type === 'keyword_argument') {
      keywords.push({ node: field(argument, 'value'), keyword: field(argument, 'name').text });
    } else if (argument.type === 'dictionary_splat') {
      keywords.push({ node: firstPart(argument), unpack: '**', keyword: '**' });
    } else {
      positional.push(...itemOperands(argument));
    }
  }
  // In `f(*items, key=value)`, with no other positional argument, Python unpacks `items` last.
  const isLone = positional.length === 1 && list.parent?.type === 'call';
  return [...(isLone ? [operand(positional[0]!.node)] : positional), ...keywords];
}

/** The operands of an expression that has no branch and no scope, in the order of evaluation. */
export function operandsOf(node: SyntaxNode): Operand[] {
  switch (node.type) {
    case 'call':
      return [operand(field(node, 'function')), ...argumentOperands(field(node, 'arguments'))];
    case 'attribute':
      return [operand(field(node, 'object'))];
    case 'named_expression':
      return [operand(field(node, 'value'))];
    default:
      return parts(node).flatMap(itemOperands);
  }
}

/** Evaluates an operand now. Returns nothing for one that can stay where it is. */
function holdOperand({ node, unpack }: Operand, block: Block): Code | undefined {
  if (!unpack) return isStable(unparenthesize(node), block) ? undefined : hold(node, block);
  const value = lowerStandalone(node, block);
  // `f(*a or b)` is valid, but a display needs the parentheses of `[*(a or b)]`.
  const tight = isKind(node, LOOSER_THAN_BITWISE_OR) ? py(node)`(${value})` : value;
  return store(
    block,
    node,
    'items',
    unpack === '*' ? py(node)`[*${tight}]` : py(node)`{**${tight}}`,
  );
}

export function holdOperands(operands: readonly Operand[], block: Block): Replacement[] {
  const keywords: Code[] = [];
  return operands.flatMap((item) => {
    const { node, keyword } = item;
    const code = holdOperand(item, block);
    if (keyword) keywords.push(code && item.unpack ? py(node)`**${code}` : py(node)`${keyword}=0`);
    if (keyword === '**' && keywords.length > 1) {
      // `f(a=1, **{"a": 2}, b=…)` fails here, before `b` is evaluated. A dummy call does the same.
      emit(block, py(node)`(lambda **_: None)(${commaSeparated(node, keywords)})`);
    }
    return code ? [{ place: node, code }] : [];
  });
}

/** Lowers operands in order. All before the last one that hoists are evaluated ahead of it. */
export function lowerOperands(operands: readonly Operand[], block: Block): Replacement[] {
  const index = operands.findLastIndex(({ node }) => block.unit.survey.hoists(node));
  const last = operands[index];
  if (!last) return [];
  const held = holdOperands(operands.slice(0, index), block);
  const code = lowerValue(last.node, block);
  const lostParentheses = last.sharesParentheses && !code[0]?.copied;
  return [...held, { place: last.node, code: lostParentheses ? py(last.node)`(${code})` : code }];
}
