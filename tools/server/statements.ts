import type { SyntaxNode } from '../../bindings/typescript/index.js';
import { findRewrites, type Lines, type Rewrite } from '../refactor/index.js';
import type { OpenFile } from './open-file.js';

/** The innermost statement that is or holds `node`. */
export function statementAround(node: SyntaxNode): SyntaxNode {
  for (let parent = node.parent; parent; node = parent, parent = node.parent) {
    const isInSuite = parent.type === 'block' || parent.type === 'module';
    if (isInSuite && node.type !== 'case_clause') break;
  }
  return node;
}

/** Whether this is a whole statement without mistakes. What only PEP 463 forbids has a meaning. */
export function isSound(file: OpenFile, statement: SyntaxNode): boolean {
  if (statement.hasError || statementAround(statement).id !== statement.id) return false;
  const [first, last] = [statement.startPosition.row, statement.endPosition.row];
  return !file.diagnostics.some(
    ({ code, range }) =>
      range.start.line <= last && range.end.line >= first && !code.startsWith('pep463-'),
  );
}

/** The refactorings of the sound statements that touch the lines. */
export function rewritesIn(file: OpenFile, lines: Lines): Rewrite[] {
  return findRewrites(file.document, lines, file.settings, (node) => isSound(file, node));
}
