// A `with` that has handlers is defined as a `try` around it, so only the layout needs care.
import type { SyntaxNode } from '../../bindings/typescript/index.js';
import { span } from '../../bindings/typescript/text/index.js';
import { parts } from '../syntax/index.js';
import type { Layout } from './layout.js';
import type { Rewrite, Subject } from './rewrite.js';

/**
 * Whether the statements under `node` are indented by spaces alone, or by tabs alone. In a mix,
 * moving all lines by the same text need not keep them lined up.
 */
function isEvenlyIndented(node: SyntaxNode, layout: Layout): boolean {
  const statements = [node, ...node.descendantsOfType('block').flatMap(parts)];
  const indents = statements.map(({ startIndex }) => /^\s*/.exec(layout.before(startIndex))![0]);
  return /^(?: *|\t*)$/.test(indents.join(''));
}

/** `try:` around a lone `with` becomes `with` followed by the same clauses. */
export function tryToWith({ node, clauses, layout }: Subject): Rewrite | undefined {
  const guarded = clauses[0]!;
  const [inner, ...others] = guarded.body.flatMap(({ nodes }) => nodes);
  if (inner?.type !== 'with_statement' || others.length > 0) return undefined;
  const endIndex = layout.bodyEnd(guarded);
  if (endIndex === undefined || !isEvenlyIndented(node, layout)) return undefined;

  const { indent } = layout;
  const comments = layout.comments(span(node.startIndex, inner.startIndex));
  const text = layout.join([
    ...comments.map((comment) => indent + layout.slice(comment)),
    indent + layout.moved(span(inner.startIndex, endIndex), indent),
  ]);
  return { title: 'Convert to `with` plus handlers', startIndex: node.startIndex, endIndex, text };
}

export function withToTry({ node, clauses, layout }: Subject): Rewrite | undefined {
  const endIndex = layout.bodyEnd(clauses[0]!);
  if (endIndex === undefined || !isEvenlyIndented(node, layout)) return undefined;

  const { startIndex } = node;
  const inner = layout.indent + layout.step;
  const text = layout.join([
    `${layout.indent}try:`,
    inner + layout.moved(span(startIndex, endIndex), inner),
  ]);
  return { title: 'Convert to `try` around `with`', startIndex, endIndex, text };
}
