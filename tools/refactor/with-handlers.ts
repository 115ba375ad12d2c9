// A `with` that has handlers is defined as a `try` around it, so only the layout needs care.
import type { SyntaxNode } from '../../bindings/typescript/index.js';
import { span } from '../../bindings/typescript/text/index.js';
import { parts } from '../syntax/index.js';
import type { StatementText } from './statement-text.js';
import type { Rewrite, Subject } from './rewrite.js';

/**
 * Whether the statements under `node` are indented by spaces alone, or by tabs alone. In a mix,
 * moving all lines by the same text need not keep them lined up.
 */
function isEvenlyIndented(node: SyntaxNode, source: StatementText): boolean {
  const statements = [node, ...node.descendantsOfType('block').flatMap(parts)];
  const indents = statements.map(({ startIndex }) => /^\s*/.exec(source.before(startIndex))![0]);
  return /^(?: *|\t*)$/.test(indents.join(''));
}

/** `try:` around a lone `with` becomes `with` followed by the same clauses. */
export function tryToWith({ node, clauses, source }: Subject): Rewrite | undefined {
  const guarded = clauses[0]!;
  const [inner, ...others] = guarded.body.flatMap(({ nodes }) => nodes);
  if (inner?.type !== 'with_statement' || others.length > 0) return undefined;
  const endIndex = source.bodyEnd(guarded);
  if (endIndex === undefined || !isEvenlyIndented(node, source)) return undefined;

  const { indent } = source;
  const comments = source.comments(span(node.startIndex, inner.startIndex));
  const text = source.join([
    ...comments.map((comment) => indent + source.slice(comment)),
    indent + source.moved(span(inner.startIndex, endIndex), indent),
  ]);
  return { title: 'Convert to `with` plus handlers', startIndex: node.startIndex, endIndex, text };
}

export function withToTry({ node, clauses, source }: Subject): Rewrite | undefined {
  const endIndex = source.bodyEnd(clauses[0]!);
  if (endIndex === undefined || !isEvenlyIndented(node, source)) return undefined;

  const { startIndex } = node;
  const inner = source.indent + source.step;
  const text = source.join([
    `${source.indent}try:`,
    inner + source.moved(span(startIndex, endIndex), inner),
  ]);
  return { title: 'Convert to `try` around `with`', startIndex, endIndex, text };
}
