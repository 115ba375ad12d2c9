import type { SyntaxNode } from '../../bindings/typescript/index.js';
import { isCompound, lineStart, statementsOf, type Statement } from '../lower/analysis/layout.js';
import type { OpenFile } from './open-file.js';

/** The innermost statement that is or holds `node`. */
export function statementAround(node: SyntaxNode): SyntaxNode {
  for (let parent = node.parent; parent; node = parent, parent = node.parent) {
    const isInSuite = parent.type === 'block' || parent.type === 'module';
    if (isInSuite && node.type !== 'case_clause') break;
  }
  return node;
}

/** How a statement sits among the lines of the text. */
export function layoutOf(text: string, statement: SyntaxNode): Statement {
  const { startIndex } = statement;
  const from = isCompound(statement) ? lineStart(text, startIndex) : startIndex;
  return statementsOf(text, [statement], from)[0]!;
}

/** Whether a statement is free of mistakes. What only PEP 463 forbids still has a meaning. */
export function isSound(file: OpenFile, statement: SyntaxNode): boolean {
  if (statement.hasError) return false;
  const [first, last] = [statement.startPosition.row, statement.endPosition.row];
  return !file.diagnostics.some(
    ({ code, range }) =>
      range.start.line <= last && range.end.line >= first && !code.startsWith('pep463-'),
  );
}
