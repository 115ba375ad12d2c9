import { contains, span, SpanIndex, type Span } from '../../../bindings/typescript/text/index.js';
import {
  isCompound,
  field,
  type Clause,
  type Placed,
  type Statement,
  type SyntaxNode,
} from '../../syntax/index.js';
import { rewrite } from '../expressions/rewrite.js';
import { emit, open, withTemporaries, type Block, type Cleanup } from '../output/block.js';
import { copy, type Code } from '../output/code.js';
import { insertAt, markPreamble } from '../output/declarations.js';
import { Temporaries } from '../output/temporaries.js';
import { lowerCompound } from './compound.js';
import { lowerSimple } from './simple.js';

/** Whether the frame that holds a statement's temporaries may run on after the statement raises. */
export function isGuarded(statement: SyntaxNode): boolean {
  for (let above = statement.parent; above; above = above.parent) {
    if (above.type === 'function_definition') return false;
    if (!/^(try|with|with_except)_statement$/.test(above.type)) continue;
    if (contains(field(above, 'body'), statement) || hasFinally(above)) return true;
  }
  return false;
}

export function hasFinally(statement: SyntaxNode): boolean {
  return statement.namedChildren.some((child) => child.type === 'finally_clause');
}

function cleanupOf(statement: SyntaxNode): Cleanup {
  // A raised exception that its own frame holds on to would be a reference cycle.
  if (statement.type === 'raise_statement' || isGuarded(statement)) return 'finally';
  return statement.type === 'return_statement' ? 'none' : 'after';
}

/** Emits the blank lines and comments above something, indented along with it. */
export function emitLead({ lead, indent }: Pick<Placed, 'lead' | 'indent'>, block: Block): void {
  const { source, lines } = block.unit;
  const text = source.slice(lead.startIndex, lead.endIndex);
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n/g)) {
    const [start, end] = [lead.startIndex + index, lead.startIndex + index + line.length];
    if (line.trim() === '\\') continue;
    if (line.trim() && line.startsWith(indent)) {
      emit(block, [], copy(source, span(start + indent.length, end)));
    } else {
      lines.push({ code: copy(source, span(start, end)) });
    }
  }
}

/** Runs `lower`, then puts the comments of `range` that it did not copy above its output. */
function keepingComments(node: SyntaxNode, range: Span, block: Block, lower: () => void): void {
  const { unit } = block;
  const start = unit.lines.length;
  lower();
  const comments = node.descendantsOfType('comment').filter((it) => contains(range, it));
  if (comments.length === 0) return;
  const pieces = unit.lines.slice(start).flatMap(({ code, tail = [] }) => [...code, ...tail]);
  const copied = new SpanIndex([
    ...new SpanIndex(pieces.filter((it) => it.copied)).within(span(0, Infinity)),
  ]);
  const lost = comments.filter((comment) => !copied.covers(comment.startIndex));
  if (lost.length === 0) return;
  insertAt(unit, start, () => {
    for (const comment of lost) emit(block, copy(unit.source, comment));
  });
}

function lowerSimpleLine(line: Statement, block: Block): void {
  const { source, survey, lines } = block.unit;
  const tail = copy(source, line.tail);
  const attachTail = (node: SyntaxNode): void => {
    if (node === line.nodes.at(-1)) lines.at(-1)!.tail = tail;
  };
  if (!survey.hoists(line)) {
    const lower = (): void => emit(block, rewrite(line, block), tail);
    const [node, next] = line.nodes;
    if (!survey.additions.anyWithin(line)) lower();
    else keepingComments(next ? node.parent! : node, line, block, lower);
    return;
  }
  for (const node of line.nodes) {
    if (survey.hoists(node)) markPreamble(block);
    keepingComments(node, node, block, () => {
      withTemporaries(block, node, cleanupOf(node), (inner) => {
        if (survey.hoists(node)) lowerSimple(node, inner);
        else emit(inner, rewrite(node, inner));
        attachTail(node);
      });
    });
  }
}

export function lowerStatement(statement: Statement, block: Block): void {
  const { source, survey } = block.unit;
  const [node] = statement.nodes;
  if (!isCompound(node)) return lowerSimpleLine(statement, block);
  // A block's range takes in the comments after it, so ask about the node, not the statement.
  const changes =
    survey.additions.anyWithin(node) || (block.exposed && survey.frameCalls.anyWithin(node));
  if (!changes && !block.movable && block.indent === statement.indent) {
    return emit(block, copy(source, statement), copy(source, statement.tail));
  }
  if (survey.hoists(node)) markPreamble(block);
  if (changes) keepingComments(node, statement, block, () => lowerCompound(statement, block));
  else lowerCompound(statement, block);
}

export function lowerSuite(statements: readonly Statement[], block: Block): void {
  for (const statement of statements) {
    emitLead(statement, block);
    lowerStatement(statement, block);
  }
}

/** `block`, with the clause's own indentation as its step. */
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

/** Puts a body back on its header's line, at `start`, if it was there and is still one line. */
export function joinInlineBody(clause: Clause, start: number, block: Block): void {
  const { lines, source } = block.unit;
  if (!clause.inline || lines.length !== start + 2) return;
  const [header, body] = lines.splice(start);
  const gap = copy(source, span(clause.endIndex, clause.body[0]!.startIndex));
  emit(block, [...header!.code, ...gap, ...body!.code], body!.tail);
}
