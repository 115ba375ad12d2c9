import { lazyQuery } from './backends/backend.js';
import type { NodeKind } from './generated/node-types.js';
import { folds } from './generated/queries.js';
import { matchesIn } from './matching.js';
import type { Snapshot } from './snapshot.js';
import type { Text } from './text/index.js';
import type { SyntaxNode } from './tree.js';

/** Lines that an editor can collapse, both included. It is a `FoldingRange` of the protocol. */
export interface Fold {
  startLine: number;
  endLine: number;
  kind?: 'comment' | 'imports';
}

const IMPORTS: NodeKind[] = [
  'future_import_statement',
  'import_statement',
  'import_from_statement',
];

const query = lazyQuery(folds);

function foldOf(text: Text, first: SyntaxNode, last: SyntaxNode = first): Fold {
  const lines = {
    startLine: text.lineAt(first.startIndex),
    endLine: text.lineAt(last.endIndex - 1),
  };
  return IMPORTS.includes(first.type) ? { ...lines, kind: 'imports' } : lines;
}

function syntaxFolds(snapshot: Snapshot): Fold[] {
  return matchesIn(snapshot, query(snapshot.backend)).map(({ captures }) =>
    foldOf(snapshot.text, captures[0]!.node, captures.at(-1)!.node),
  );
}

/** Whether one statement follows the other in one block, with only white space between. */
function areNeighbours(text: Text, first: SyntaxNode, second: SyntaxNode): boolean {
  if (/\S/.test(text.content.slice(first.endIndex, second.startIndex))) return false;
  // Neighbours that start in one column are in one block. That is cheaper to ask than `parent`.
  return (
    first.startPosition.column === second.startPosition.column ||
    first.parent?.id === second.parent?.id
  );
}

/** Runs of imports. A query could find them with `+`, but in time that grows with a run's square. */
function importFolds({ root, text }: Snapshot): Fold[] {
  const runs: Fold[] = [];
  let previous: SyntaxNode | undefined;
  for (const node of root.descendantsOfType(IMPORTS)) {
    const fold = foldOf(text, node);
    if (previous && areNeighbours(text, previous, node)) runs.at(-1)!.endLine = fold.endLine;
    else runs.push(fold);
    previous = node;
  }
  return runs;
}

/** Runs of comments that each have a line to themselves. */
function commentFolds({ root, text }: Snapshot): Fold[] {
  const runs: Fold[] = [];
  for (const { startIndex } of root.descendantsOfType('comment')) {
    const line = text.lineAt(startIndex);
    if (text.content.slice(text.lineStart(line), startIndex).trim() !== '') continue;
    const run = runs.at(-1);
    if (run?.endLine === line - 1) run.endLine = line;
    else runs.push({ startLine: line, endLine: line, kind: 'comment' });
  }
  return runs;
}

/** The folds in order. Of those that start on one line, only the longest is kept. */
export function findFolds(snapshot: Snapshot): Fold[] {
  return [...syntaxFolds(snapshot), ...importFolds(snapshot), ...commentFolds(snapshot)]
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine || b.endLine - a.endLine)
    .filter((fold, at, all) => fold.startLine !== all[at - 1]?.startLine);
}
