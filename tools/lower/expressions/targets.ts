import {
  bareTarget,
  firstPart,
  isSplat,
  unpackedItems,
  type SyntaxNode,
} from '../../syntax/index.js';
import { emit, temporary, type Block } from '../output/block.js';
import { commaSeparated, py, type Code } from '../output/code.js';
import { lowerStandalone } from './values.js';

/** Assigns `value`, a temporary, to a target. Python unpacks first, then fills targets in order. */
export function assignTarget(target: SyntaxNode, value: Code, block: Block): void {
  const bare = bareTarget(target);
  const items = block.unit.survey.hoists(bare) && unpackedItems(bare);
  if (!items) return emit(block, py(bare)`${lowerStandalone(bare, block)} = ${value}`);

  const names = items.map((item) => py(item)`${temporary(block, 'item')}`);
  const slots = items.map((item, index) => py(item)`${isSplat(item) ? '*' : ''}${names[index]!}`);
  emit(block, py(bare)`[${commaSeparated(bare, slots)}] = ${value}`);
  for (const [index, item] of items.entries()) {
    assignTarget(isSplat(item) ? firstPart(item) : item, names[index]!, block);
  }
}
