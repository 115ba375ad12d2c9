import { clausesOf, type Clause, type Statement } from '../../syntax/index.js';
import { rewrite } from '../expressions/rewrite.js';
import { release, withTemporaries, type Block } from '../output/block.js';
import type { Temporary } from '../output/temporaries.js';
import { lowerIf, lowerMatch } from './choices.js';
import { lowerDefinition } from './definitions.js';
import { lowerTry, lowerWith, lowerWithExcept } from './guards.js';
import { lowerFor, lowerWhile } from './loops.js';
import { emitLead, isGuarded, lowerClause, type ClauseOptions } from './suite.js';

// The temporaries of a header are deleted first thing in whichever body runs, so that the body
// never sees them and their objects live no longer than Python would keep them.

export type Clauses = [Clause, ...Clause[]];

/** Lowers a statement with temporaries of its own, if `hoists` says that its headers need any. */
export function withHeaders(
  clause: Clause,
  hoists: boolean,
  block: Block,
  lower: (block: Block) => void,
  guarded = false,
): void {
  if (!hoists) return lower(block);
  const statement = clause.node;
  withTemporaries(block, statement, guarded || isGuarded(statement) ? 'finally' : 'after', lower);
}

/** The option that makes a body start by deleting temporaries. */
export function releasingFirst(clause: Clause, temporaries: readonly Temporary[]): ClauseOptions {
  return { first: (body) => release(body, clause, temporaries) };
}

/** Lowers a clause whose header needs no statements. */
export function lowerPlainClause(clause: Clause, block: Block, options?: ClauseOptions): void {
  emitLead(clause, block);
  lowerClause(clause, rewrite(clause, block), block, options);
}

export function lowerCompound(statement: Statement, block: Block): void {
  const clauses = clausesOf(block.unit.source, statement);
  switch (statement.nodes[0].type) {
    case 'if_statement':
      return lowerIf(clauses, block);
    case 'match_statement':
      return lowerMatch(clauses[0], block);
    case 'for_statement':
      return lowerFor(clauses, block);
    case 'while_statement':
      return lowerWhile(clauses, block);
    case 'try_statement':
      return lowerTry(clauses, block);
    case 'with_statement':
      return lowerWith(clauses[0], block);
    case 'with_except_statement':
      return lowerWithExcept(clauses, block);
    default:
      return lowerDefinition(clauses, block);
  }
}
