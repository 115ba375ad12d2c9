import type { Backend } from './backends/backend.js';
import type { Span } from './spans.js';
import type { Text } from './text.js';
import type { Query, QueryMatch, SyntaxNode } from './tree.js';

/** A text with its finished tree: what highlights, folds and symbols are derived from. */
export interface Snapshot {
  backend: Backend;
  text: Text;
  root: SyntaxNode;
}

/** The matches of `query` that touch `span`, and maybe some near it. */
export function matchesIn({ text, root }: Snapshot, query: Query, span: Span): QueryMatch[] {
  if (span.start >= span.end) return [];
  return query.matches(root, text.pointAt(span.start), text.pointAt(span.end));
}

/** How much text one query covers, which bounds the number of nodes alive at once. */
const WINDOW_LENGTH = 1 << 16;

/** Cuts `span` at line starts into parts of a size that one query handles well. */
export function* windows(text: Text, { start, end }: Span): Generator<Span> {
  while (start < end) {
    const cut = Math.min(text.lineStart(text.lineAt(start + WINDOW_LENGTH) + 1), end);
    yield { start, end: cut };
    start = cut;
  }
}
