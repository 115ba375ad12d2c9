import type { NodeKind, SyntaxNode } from '../../../bindings/typescript/index.js';
import { clausesOf, isCompound } from '../../lower/analysis/layout.js';
import type { OpenFile } from '../open-file.js';
import { isSound, layoutOf, statementAround } from '../statements.js';
import { expressionToTry } from './expression-to-try.js';
import { Layout } from './layout.js';
import type { Refactoring, Rewrite } from './rewrite.js';
import { tryToExpression } from './try-to-expression.js';
import { tryToWith, withToTry } from './with-handlers.js';

/** Both are included. */
export interface Lines {
  first: number;
  last: number;
}

/** A menu of more is of no use, and each costs time. */
const MOST_REWRITES = 20;

const REFACTORINGS: Partial<Record<NodeKind, Refactoring[]>> = {
  try_statement: [tryToExpression, tryToWith],
  with_except_statement: [withToTry],
  expression_statement: [expressionToTry],
  return_statement: [expressionToTry],
};

function rewritesOf(file: OpenFile, node: SyntaxNode): Rewrite[] {
  if (statementAround(node).id !== node.id || !isSound(file, node)) return [];
  const { text, tree } = file.document;
  const statement = layoutOf(text, node);
  const subject = {
    node,
    statement,
    clauses: isCompound(node) ? clausesOf(text, statement) : [],
    layout: new Layout(text, tree.rootNode, node),
    settings: file.settings,
  };
  return REFACTORINGS[node.type]!.flatMap((refactoring) => refactoring(subject) ?? []);
}

/** The rewrites of the statements that touch the lines, inner ones first. */
export function findRewrites(file: OpenFile, { first, last }: Lines): Rewrite[] {
  const candidates = file.document.tree.rootNode
    .descendantsOfType(
      Object.keys(REFACTORINGS) as NodeKind[],
      { row: first, column: 0 },
      { row: last + 1, column: 0 },
    )
    .filter((node) => isCompound(node) || node.descendantsOfType('except_expression').length > 0)
    .reverse()
    .sort((a, b) => a.endIndex - b.endIndex);
  const rewrites: Rewrite[] = [];
  for (const node of candidates) {
    if (rewrites.push(...rewritesOf(file, node)) >= MOST_REWRITES) break;
  }
  return rewrites;
}
