import type { Document, Range, SyntaxNode } from '../../bindings/typescript/index.js';

/** A place where the grammar gave up. `pyideas check` says more about why. */
export interface SyntaxProblem {
  range: Range;
  message: string;
}

function describe(document: Document, node: SyntaxNode): SyntaxProblem {
  const range = document.rangeOf(node);
  if (node.isError) return { range, message: 'syntax error' };
  const atEnd = { start: range.end, end: range.end };
  if (!node.isMissing) return { range: atEnd, message: 'syntax error' };
  return {
    range: atEnd,
    message: `syntax error: missing ${node.isNamed ? node.type : `"${node.type}"`}`,
  };
}

/** The outermost error nodes and the missing ones, in order. */
export function syntaxProblems(document: Document): SyntaxProblem[] {
  const problems: SyntaxProblem[] = [];
  const pending = [document.tree.rootNode].filter((root) => root.hasError);
  for (let node = pending.pop(); node; node = pending.pop()) {
    const faulty = node.isError
      ? []
      : node.children.filter((child) => child.hasError || child.isError);
    // A node with no faulty child is the fault, or lacks a hidden token such as a line end.
    if (faulty.length === 0) problems.push(describe(document, node));
    for (const child of faulty.reverse()) pending.push(child);
  }
  return problems;
}
