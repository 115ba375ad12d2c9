import { clausesOf, type CompoundKind, type Statement } from '../../syntax/index.js';
import type { Block } from '../output/block.js';
import type { Clauses } from './clauses.js';
import { lowerDefinition } from './definitions.js';
import { lowerIf, lowerMatch } from './if-match.js';
import { lowerFor, lowerWhile } from './loops.js';
import { lowerTry, lowerWith, lowerWithExcept } from './try-with.js';

const RULES: Record<CompoundKind, (clauses: Clauses, block: Block) => void> = {
  class_definition: lowerDefinition,
  decorated_definition: lowerDefinition,
  for_statement: lowerFor,
  function_definition: lowerDefinition,
  if_statement: lowerIf,
  match_statement: ([match], block) => lowerMatch(match, block),
  try_statement: lowerTry,
  while_statement: lowerWhile,
  with_except_statement: lowerWithExcept,
  with_statement: ([clause], block) => lowerWith(clause, block),
};

export function lowerCompound(statement: Statement, block: Block): void {
  RULES[statement.nodes[0].type as CompoundKind](clausesOf(block.unit.source, statement), block);
}
