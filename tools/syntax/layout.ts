import { span, type Span } from '../../bindings/typescript/text/index.js';
import { BRACKETED, COMPOUND_STATEMENTS, isKind, LATER_CLAUSES } from './kinds.js';
import { field, parts, token, type NodeKind, type SyntaxNode } from './nodes.js';

/** How a stretch of code sits among the file's lines. */
export interface Placed extends Span {
  /** The blank lines and comment lines above it. */
  readonly lead: Span;
  readonly indent: string;
  /** What follows on its last line: a semicolon, a comment, the line ending. */
  readonly tail: Span;
}

/** A compound statement, or the simple statements of one logical line. */
export interface Statement extends Placed {
  readonly nodes: [SyntaxNode, ...SyntaxNode[]];
}

/** A header up to its colon, with its body. A decorator is a clause without a body. */
export interface Clause extends Placed {
  readonly node: SyntaxNode;
  readonly body: Statement[];
  /** Whether the body is on the header's line, as in `if a: b`. The header then has no tail. */
  readonly inline: boolean;
}

const LINE_END = /(?:[ \t\f;]|\\(?:\r\n|\r(?!\n)|\n))*(?:#[^\r\n]*)?(?:\r\n?|\n|$)/y;

/**
 * The `;`, comment and line ending that follow `offset`. It is empty if more code follows on the
 * line.
 */
function tailAt(text: string, offset: number): Span {
  LINE_END.lastIndex = offset;
  return span(offset, offset + (LINE_END.exec(text)?.[0].length ?? 0));
}

/**
 * Where a node's last token ends. The node itself may end later, as a block includes the comments
 * after it.
 */
function codeEnd(node: SyntaxNode): number {
  while (node.type !== 'string') {
    let last = node.lastChild;
    while (last && (last.isExtra || last.startIndex === last.endIndex)) last = last.previousSibling;
    if (!last) break;
    node = last;
  }
  return node.endIndex;
}

export function lineStart(text: string, offset: number, limit = 0): number {
  while (offset > limit && text[offset - 1] !== '\n' && text[offset - 1] !== '\r') offset--;
  return offset;
}

function place(text: string, from: number, startIndex: number, endIndex: number): Placed {
  const start = lineStart(text, startIndex, from);
  const [lead, indent] = [span(from, start), text.slice(start, startIndex)];
  return { startIndex, endIndex, lead, indent, tail: tailAt(text, endIndex) };
}

export function isCompound(node: SyntaxNode): boolean {
  return node.type === 'case_clause' || isKind(node, COMPOUND_STATEMENTS);
}

/**
 * Finds the lines of sibling statements. `from` is the end of the last line of code before them.
 */
export function statementsOf(text: string, nodes: SyntaxNode[], from: number): Statement[] {
  const statements: Statement[] = [];
  let line: SyntaxNode[] = [];
  for (const node of nodes) {
    line.push(node);
    const end = codeEnd(node);
    if (tailAt(text, end).endIndex === end && node !== nodes.at(-1)) continue;
    const placed = place(text, from, line[0]!.startIndex, end);
    statements.push({ ...placed, nodes: line as Statement['nodes'] });
    from = placed.tail.endIndex;
    line = [];
  }
  return statements;
}

function clauseNodes(node: SyntaxNode): SyntaxNode[] {
  if (node.type === 'decorated_definition') return parts(node);
  const later = parts(node).filter((part) => isKind(part, LATER_CLAUSES));
  return [node.type === 'with_except_statement' ? field(node, 'body') : node, ...later];
}

/** The clauses of a compound statement. The lines above the first belong to the statement. */
export function clausesOf(text: string, statement: Statement): [Clause, ...Clause[]] {
  let from = statement.lead.endIndex;
  return clauseNodes(statement.nodes[0]).map((node): Clause => {
    const end = token(node, ':')?.endIndex ?? codeEnd(node);
    const header = place(text, from, node.startIndex, end);
    const block = node.namedChildren.find((child) => child.type === 'block');
    const body = statementsOf(text, block ? parts(block) : [], header.tail.endIndex);
    from = (body.at(-1) ?? header).tail.endIndex;
    return { ...header, node, body, inline: header.tail.endIndex === end && body.length > 0 };
  }) as [Clause, ...Clause[]];
}

const DEPTH_CHANGE: Partial<Record<NodeKind, number>> = {
  '(': 1,
  '[': 1,
  '{': 1,
  ')': -1,
  ']': -1,
  '}': -1,
};

/**
 * Whether an expression has a line break outside its own brackets, as `a +⏎ b` has in `f(a +⏎ b)`.
 * It then needs parentheses if it is moved.
 */
export function breaksOutsideBrackets(expression: SyntaxNode, text: string): boolean {
  const pending = [expression];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isKind(node, BRACKETED) || node.startPosition.row === node.endPosition.row) continue;
    let [depth, end] = [0, node.startIndex];
    for (const child of node.children) {
      if (depth === 0) {
        if (/(?<!\\)\r|(?<![\\\r])\n/.test(text.slice(end, child.startIndex))) return true;
        pending.push(child);
      }
      depth += DEPTH_CHANGE[child.type] ?? 0;
      end = child.endIndex;
    }
  }
  return false;
}
