import { field, type SyntaxNode } from '../../syntax/index.js';
import type { Alias } from '../aliases.js';
import {
  emit,
  helperName,
  MAX_NESTED_BLOCKS,
  open,
  type Block,
  type Sink,
} from '../output/block.js';
import { py } from '../output/code.js';
import { lowerStandalone, lowerInto } from './values.js';

/** The body of an `except` clause counts as two blocks to CPython. */
export const HANDLER_BLOCKS = 2;

/** Whether CPython's limit on nested blocks leaves room for this expression's `try` statement. */
export function fitsTry(node: SyntaxNode, block: Block): boolean {
  const hoistedTypes = node.childrenForFieldName('handler').filter((handler) => {
    const type = handler.childForFieldName('type');
    return type && block.unit.survey.hoists(type);
  });
  return block.nestedBlocks + HANDLER_BLOCKS * (1 + hoistedTypes.length) <= MAX_NESTED_BLOCKS;
}

/**
 * Makes room for statements between two `except` clauses: catches everything, runs `between`,
 * and raises again. The remaining clauses belong in the block that this returns.
 */
export function interposeHandler(
  origin: SyntaxNode,
  block: Block,
  between: (block: Block) => void,
): Block {
  const handler = open(block, py(origin)`except:`, HANDLER_BLOCKS);
  between(handler);
  emit(open(handler, py(origin)`try:`, 1), py(origin)`raise`);
  return handler;
}

/**
 * The statement `except E as e` overwrites the variable `e` and then deletes it, which an alias
 * must not do. So an alias keeps its name only in a function that has no other `e`.
 */
function nameFor(alias: Alias, block: Block): string {
  const { scope, unit } = block;
  const canKeepName =
    scope.hasFastLocals &&
    !alias.rebound &&
    !alias.name.startsWith('__') &&
    ![...block.aliases.keys()].some(({ name }) => name === alias.name) &&
    !unit.survey.aliases.isOtherwiseUsed(alias.name, scope);
  return canKeepName ? alias.name : helperName(block, alias.name);
}

/** Emits the `try` statement for an except-expression. */
export function lowerExceptInto(node: SyntaxNode, sink: Sink, block: Block): void {
  const { survey } = block.unit;
  lowerInto(field(node, 'body'), sink, open(block, py(node)`try:`, 1));

  for (const handler of node.childrenForFieldName('handler')) {
    let header = py(handler)`except`;
    const type = handler.childForFieldName('type');
    if (type) {
      const addType = (inner: Block): void => {
        header = py(type)`except ${lowerStandalone(type, inner)}`;
      };
      if (survey.hoists(type)) block = interposeHandler(node, block, addType);
      else addType(block);
    }
    const aliases = new Map(block.aliases);
    const identifier = handler.childForFieldName('alias');
    if (identifier) {
      const alias = survey.aliasAt(identifier)!;
      const name = nameFor(alias, block);
      aliases.set(alias, name);
      header = py(identifier)`${header} as ${name}`;
    }
    const body = open(block, py(handler)`${header}:`, HANDLER_BLOCKS);
    lowerInto(field(handler, 'value'), sink, { ...body, aliases });
  }
}
