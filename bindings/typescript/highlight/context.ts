import type { Snapshot } from '../snapshot.js';
import type { Span } from '../text/index.js';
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
  return { startIndex: unit?.startIndex ?? offset, endIndex: unit?.endIndex ?? offset };
}

/** Widens a changed span to all the text whose captures can depend on it. */
export function withContext({ root, text }: Snapshot, span: Span): Span {
  const first = unitAt(root, Math.max(span.startIndex - 1, 0));
  const last = unitAt(root, span.endIndex);
  return {
    startIndex: Math.min(span.startIndex, first.startIndex),
    endIndex: Math.min(Math.max(span.endIndex, first.endIndex, last.endIndex), text.length),
  };
}
