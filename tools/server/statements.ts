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

/**
 * Whether this is a whole statement without errors. Those of PEP 463 mode do not count, because the
 * code that they forbid still has a meaning.
 */
export function isSound(file: OpenFile, statement: SyntaxNode): boolean {
  if (statement.hasError || statementAround(statement).id !== statement.id) return false;
  const [first, last] = [statement.startPosition.row, statement.endPosition.row];
  return !file.diagnostics.some(
    ({ code, severity, range }) =>
      severity === 'error' &&
      range.start.line <= last &&
      range.end.line >= first &&
      !code.startsWith('pep463-'),
  );
}

/**
 * The refactorings of the sound statements that touch the lines. Those of a `try` bring in an
 * addition, so a `.py` file does not get them.
 */
export function rewritesIn(file: OpenFile, lines: Lines): Rewrite[] {
  const mayChange = (node: SyntaxNode): boolean =>
    !(file.isPlainPython && node.type === 'try_statement') && isSound(file, node);
  return findRewrites(file.document, lines, file.settings, mayChange);
}
