import { span } from '../../../bindings/typescript/text/index.js';
import type { Clause } from '../../syntax/index.js';
import { rewrite } from '../expressions/rewrite.js';
import { emit, open, release, withTemporaries, type Block } from '../output/block.js';
import { copy, py, type Code } from '../output/code.js';
import { Temporaries, type Temporary } from '../output/temporaries.js';
import { emitLead, isGuarded, lowerStatement, lowerSuite } from './suite.js';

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

/**
 * Ends an `if` statement that has no `else`, so that it deletes its temporaries on that path too.
 */
export function releaseOtherwise(clause: Clause, held: readonly Temporary[], block: Block): void {
  if (held.length > 0) release(open(block, py(clause)`else:`), clause, held);
}

/** `block`, set to indent a body by as much as the source indents this clause's. */
function withStepOf({ indent, body: [first], inline }: Clause, block: Block): Block {
  const step = !inline && first?.indent.startsWith(indent) && first.indent.slice(indent.length);
  return step && !step.includes('\f') ? { ...block, step } : block;
}

/** Emits a clause's header, and returns the block for its body. */
export function openClause(clause: Clause, header: Code, block: Block, blocks = 0): Block {
  const tail = clause.inline ? undefined : copy(block.unit.source, clause.tail);
  return { ...open(withStepOf(clause, block), header, blocks, tail), conditional: false };
}

export function lowerBody(clause: Clause, block: Block): void {
  const body = { ...block, temporaries: new Temporaries(block.unit.prefix, block.temporaries) };
  if (clause.inline) lowerStatement(clause.body[0]!, body);
  else lowerSuite(clause.body, body);
}

export interface ClauseOptions {
  /** How much deeper the body is, in CPython's count of nested blocks. */
  blocks?: number;
  /** Emits what has to run at the start of the body. */
  first?: (body: Block) => void;
}

/** Emits a header and its body. A body on the header's line stays there if it needs no more. */
export function lowerClause(
  clause: Clause,
  header: Code,
  block: Block,
  { blocks, first }: ClauseOptions = {},
): void {
  const start = block.unit.lines.length;
  const body = openClause(clause, header, block, blocks);
  first?.(body);
  lowerBody(clause, body);
  joinInlineBody(clause, start, block);
}

/**
 * Restores the form `if a: b` if the body still takes one line. `start` is the index of the header.
 */
export function joinInlineBody(clause: Clause, start: number, block: Block): void {
  const { lines, source } = block.unit;
  if (!clause.inline || lines.length !== start + 2) return;
  const [header, body] = lines.splice(start);
  const gap = copy(source, span(clause.endIndex, clause.body[0]!.startIndex));
  emit(block, [...header!.code, ...gap, ...body!.code], body!.tail);
}
