import type { Document, NodeKind, SyntaxNode } from '../../bindings/typescript/index.js';
import type { CheckOptions } from '../check/index.js';
import { clausesOf, isCompound, lineStart, statementsOf, type Clause } from '../syntax/index.js';
import { AliasSafety } from './aliases.js';
import { expressionToTry } from './expression-to-try.js';
import { StatementText } from './statement-text.js';
import type { Refactoring, Rewrite } from './rewrite.js';
import { tryToExpression } from './try-to-expression.js';
import { tryToWith, withToTry } from './with-handlers.js';

export type { Rewrite };

/** A run of lines, with both ends included. */
export interface Lines {
  first: number;
  last: number;
}

/** A selection may hold thousands of statements, which would be slow and make a useless menu. */
const MOST_STATEMENTS = 40;

const REFACTORINGS: Partial<Record<NodeKind, Refactoring[]>> = {
  try_statement: [tryToExpression, tryToWith],
  with_except_statement: [withToTry],
  expression_statement: [expressionToTry],
  return_statement: [expressionToTry],
};

function clausesIn(text: string, node: SyntaxNode): Clause[] {
  if (!isCompound(node)) return [];
  const [statement] = statementsOf(text, [node], lineStart(text, node.startIndex));
  return clausesOf(text, statement!);
}

/** The statements that touch the lines and may have a refactoring, inner ones first. */
function candidates(root: SyntaxNode, { first, last }: Lines): SyntaxNode[] {
  const kinds = Object.keys(REFACTORINGS) as NodeKind[];
  return root
    .descendantsOfType(kinds, { row: first, column: 0 }, { row: last + 1, column: 0 })
    .filter((node) => isCompound(node) || node.text.includes('except'))
    .reverse()
    .sort((a, b) => a.endIndex - b.endIndex)
    .slice(0, MOST_STATEMENTS);
}

/**
 * The rewrites of the statements that touch the lines, and that `isSound` finds free of mistakes.
 */
export function findRewrites(
  document: Document,
  lines: Lines,
  settings: CheckOptions,
  isSound: (statement: SyntaxNode) => boolean,
): Rewrite[] {
  const { text, tree } = document;
  const root = tree.rootNode;
  const shared = { aliases: new AliasSafety(root), settings };
  return candidates(root, lines).flatMap((node) => {
    if (!isSound(node)) return [];
    const source = new StatementText(document, node);
    const subject = { ...shared, node, source, clauses: clausesIn(text, node) };
    return REFACTORINGS[node.type]!.flatMap((refactoring) => refactoring(subject) ?? []);
  });
}
