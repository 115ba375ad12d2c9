// Chooses the lowering for each kind of expression.
import {
  EXPRESSIONS,
  firstPart,
  isKind,
  parts,
  unparenthesize,
  type AddedExpressionKind,
  type ExpressionKind,
  type SyntaxNode,
} from '../../syntax/index.js';
import { emit, temporary, type Block, type Sink } from '../output/block.js';
import { py, type Code } from '../output/code.js';
import type { Site } from '../survey.js';
import { lowerComprehension } from './comprehensions.js';
import {
  branchesHoist,
  lowerConditionalInto,
  lowerShortCircuit,
  lowerTest,
  shortCircuits,
} from './conditions.js';
import { fitsTry, lowerExceptInto } from './except.js';
import { isTemplate } from './fields.js';
import { rewriteFrameCall, rewriteModuleView } from './frame-calls.js';
import { rewriteAsHelperCall, rewritePostponed } from './helper-calls.js';
import { lowerLambda } from './lambdas.js';
import { lowerOperands, operandsOf } from './operands.js';
import { rewrite, splice } from './rewrite.js';
import { lowerString, rewriteString } from './strings.js';
import { lowerTemplate, rewriteTemplate } from './templates.js';
import { isHelperName, lowerStandalone, lowerValue, releasing } from './values.js';

type Rule = (node: SyntaxNode, block: Block) => Code;

/** Whether `node` becomes a `try` or an `if` statement, each branch of which has a value. */
export function deliversFromBranches(node: SyntaxNode, block: Block): boolean {
  const inner = unparenthesize(node);
  if (inner.type === 'except_expression') return fitsTry(inner, block);
  return inner.type === 'conditional_expression' && branchesHoist(inner, block);
}

export function lowerInto(node: SyntaxNode, sink: Sink, block: Block): void {
  const inner = unparenthesize(node);
  if (!deliversFromBranches(inner, block)) emit(block, sink(lowerStandalone(node, block)));
  else if (inner.type === 'except_expression') lowerExceptInto(inner, sink, block);
  else lowerConditionalInto(inner, sink, block);
}

function lowerThroughTemporary(node: SyntaxNode, block: Block): Code {
  const result = py(node)`${temporary(block, 'value')}`;
  lowerInto(node, (value) => py(node)`${result} = ${value}`, block);
  return result;
}

/** For an expression that evaluates all of its operands, each once. */
function lowerInOrder(node: SyntaxNode, block: Block): Code {
  return splice(node, lowerOperands(operandsOf(node), block), block);
}

function lowerChain(node: SyntaxNode, block: Block): Code {
  return shortCircuits(node, block) ? lowerShortCircuit(node, block) : lowerInOrder(node, block);
}

/** For `a if test else b`, where only `test` needs statements. */
function lowerCondition(node: SyntaxNode, block: Block): Code {
  const condition = parts(node)[1]!;
  return splice(node, [{ place: condition, code: lowerTest(condition, block) }], block);
}

function lowerParenthesized(node: SyntaxNode, block: Block): Code {
  const inner = firstPart(node);
  const code = lowerValue(inner, block);
  return isHelperName(code, block) ? code : splice(node, [{ place: inner, code }], block);
}

function lowerYield(node: SyntaxNode, block: Block): Code {
  const operand = firstPart(node);
  const code = releasing(operand, block, () => lowerStandalone(operand, block));
  return splice(node, [{ place: operand, code }], block);
}

function lowerQuoted(node: SyntaxNode, block: Block): Code {
  return isTemplate(node) ? lowerTemplate(node, block) : lowerString(node, block);
}

/** A new kind of expression needs a row: `lowerInOrder` is wrong for one that may skip a part. */
const RULES: Record<ExpressionKind, Rule> = {
  attribute: lowerInOrder,
  await: lowerInOrder,
  binary_operator: lowerInOrder,
  boolean_operator: lowerChain,
  call: lowerInOrder,
  comparison_operator: lowerChain,
  concatenated_string: lowerQuoted,
  conditional_expression: lowerCondition,
  dictionary: lowerInOrder,
  dictionary_comprehension: lowerComprehension,
  ellipsis: rewrite,
  // Only one for which no `try` fits gets here, and becomes a call of the helper function.
  except_expression: rewrite,
  false: rewrite,
  float: rewrite,
  generator_expression: lowerComprehension,
  identifier: rewrite,
  integer: rewrite,
  lambda: lowerLambda,
  list: lowerInOrder,
  list_comprehension: lowerComprehension,
  named_expression: lowerInOrder,
  none: rewrite,
  not_operator: lowerInOrder,
  parenthesized_expression: lowerParenthesized,
  set: lowerInOrder,
  set_comprehension: lowerComprehension,
  string: lowerQuoted,
  subscript: lowerInOrder,
  true: rewrite,
  tuple: lowerInOrder,
  unary_operator: lowerInOrder,
};

export function lowerHoisting(node: SyntaxNode, block: Block): Code {
  if (deliversFromBranches(node, block)) return lowerThroughTemporary(unparenthesize(node), block);
  if (isKind(node, EXPRESSIONS)) return RULES[node.type](node, block);
  // The grammar counts neither `yield` nor a bare list such as `a, b` as an expression.
  return node.type === 'yield' ? lowerYield(node, block) : lowerInOrder(node, block);
}

/** For an addition in a place such as an annotation, where no statement can run ahead of it. */
const WITHOUT_STATEMENTS: Record<AddedExpressionKind, Rule> = {
  except_expression: rewriteAsHelperCall,
};

export function rewriteSite({ kind, node }: Site, block: Block): Code | undefined {
  switch (kind) {
    case 'added expression':
      return WITHOUT_STATEMENTS[node.type as AddedExpressionKind](node, block);
    case 'postponed':
      return rewritePostponed(node, block);
    case 'hidden variable':
      return block.hiddenVariables ? py(node)`${block.hiddenVariables}.${node.text}` : undefined;
    case 'string':
      return isTemplate(node) ? rewriteTemplate(node, block) : rewriteString(node, block);
    case 'frame call':
      return rewriteFrameCall(node, block);
    case 'module view':
      return rewriteModuleView(node, block);
    case 'alias': {
      const alias = block.unit.survey.aliasAt(node)!;
      const name = block.aliases.get(alias) ?? alias.name;
      return name === alias.name ? undefined : py(node)`${name}`;
    }
  }
}
