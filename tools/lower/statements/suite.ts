import { contains, span, SpanIndex, type Span } from '../../../bindings/typescript/text/index.js';
import {
  isCompound,
  field,
  isKind,
  type NodeKind,
  type Placed,
  type Statement,
  type SyntaxNode,
} from '../../syntax/index.js';
import { rewrite } from '../expressions/rewrite.js';
import { emit, withTemporaries, type Block, type Cleanup } from '../output/block.js';
import { copy } from '../output/code.js';
import { insertAt, markPreamble } from '../output/declarations.js';
import { lowerSimple } from './simple.js';

/** A `with` is among them, because its context manager may swallow the exception. */
const CATCHERS: NodeKind[] = ['try_statement', 'with_statement', 'with_except_statement'];

/** Whether the frame that holds a statement's temporaries may run on after the statement raises. */
export function isGuarded(statement: SyntaxNode): boolean {
  for (let above = statement.parent; above; above = above.parent) {
    if (above.type === 'function_definition') return false;
    if (!isKind(above, CATCHERS)) continue;
    if (contains(field(above, 'body'), statement) || hasFinally(above)) return true;
  }
  return false;
}

function hasFinally(statement: SyntaxNode): boolean {
  return statement.namedChildren.some((child) => child.type === 'finally_clause');
}

function cleanupOf(statement: SyntaxNode): Cleanup {
  // After `raise (a except E: b)`, a temporary that held the exception would form a cycle with its
  // frame.
  if (statement.type === 'raise_statement' || isGuarded(statement)) return 'finally';
  return statement.type === 'return_statement' ? 'none' : 'after';
}

/** Emits the blank lines and comments above a statement or clause, at its new indentation. */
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
  // Most statements have no comment, and searching the text costs far less than searching the tree.
  if (!unit.source.slice(range.startIndex, range.endIndex).includes('#')) return;
  const comments = node.descendantsOfType('comment').filter((it) => contains(range, it));
  if (comments.length === 0) return;
  const pieces = unit.lines.slice(start).flatMap(({ code, tail = [] }) => [...code, ...tail]);
  const copied = new SpanIndex([
    ...new SpanIndex(pieces.filter((it) => it.copied)).within(span(0, Infinity)),
  ]);
  const lost = comments.filter((comment) => !copied.covers(comment.startIndex));
  if (lost.length === 0) return;
  insertAt(unit, start, () => {
    // On a line of its own among the first two, `# coding: latin-1` would set the file's encoding.
    if (start < 2 && lost.some(({ text }) => /coding[:=]/.test(text))) {
      unit.lines.push({ code: [] }, { code: [] });
    }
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
  const { source, survey, dispatch } = block.unit;
  const [node] = statement.nodes;
  if (!isCompound(node)) return lowerSimpleLine(statement, block);
  // A statement with nothing to change is copied whole, unless it has to be indented anew.
  const changes =
    survey.additions.anyWithin(node) ||
    (block.hasOuterHelpers && survey.frameCalls.anyWithin(node)) ||
    (block.unit.moduleHelpers && survey.listings.anyWithin(node));
  if (!changes && !block.movable && block.indent === statement.indent) {
    return emit(block, copy(source, statement), copy(source, statement.tail));
  }
  if (survey.hoists(node)) markPreamble(block);
  if (changes)
    keepingComments(node, statement, block, () => dispatch.lowerCompound(statement, block));
  else dispatch.lowerCompound(statement, block);
}

export function lowerSuite(statements: readonly Statement[], block: Block): void {
  for (const statement of statements) {
    emitLead(statement, block);
    lowerStatement(statement, block);
  }
}
