import type { Snapshot } from '../snapshot.js';
import type { Span } from '../spans.js';
import type { SyntaxNode } from '../tree.js';

/** Nodes whose children are highlighted without regard to each other's text. */
const CONTAINER =
  /^(module|block|list|set|dictionary)$|_definition$|^(if|for|while|try|with|with_except|match)_statement$|^(elif|else|except|finally|case)_clause$/;

/** The simple statement, part of a header, or item of a collection that holds `offset`. */
function unitAt(root: SyntaxNode, offset: number): Span {
  let unit: SyntaxNode | undefined;
  let node = root.firstChildForIndex(offset);
  for (; node && node.startIndex <= offset; node = node.firstChildForIndex(offset)) {
    unit = CONTAINER.test(node.type) ? undefined : (unit ?? node);
  }
  return { start: unit?.startIndex ?? offset, end: unit?.endIndex ?? offset };
}

/** Widens a changed span to all the text whose captures can depend on it. */
export function withContext({ root, text }: Snapshot, span: Span): Span {
  const first = unitAt(root, Math.max(span.start - 1, 0));
  const last = unitAt(root, span.end);
  return {
    start: Math.min(span.start, first.start),
    end: Math.min(Math.max(span.end, first.end, last.end), text.length),
  };
}
