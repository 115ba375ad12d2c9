import { lazyQuery } from './backends/backend.js';
import { folds } from './generated/queries.js';
import type { Snapshot } from './snapshot.js';

/** Lines that an editor can collapse, both included. It is a `FoldingRange` of the protocol. */
export interface Fold {
  startLine: number;
  endLine: number;
  kind?: 'comment' | 'imports';
}

const query = lazyQuery(folds);

function syntaxFolds({ backend, root, text }: Snapshot): Fold[] {
  return query(backend)
    .matches(root)
    .flatMap(({ captures }) => {
      const [first, last] = [captures[0]?.node, captures.at(-1)?.node];
      if (!first || !last) return [];
      const lines = {
        startLine: text.lineAt(first.startIndex),
        endLine: text.lineAt(last.endIndex - 1),
      };
      return first.type.includes('import') ? { ...lines, kind: 'imports' } : lines;
    });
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
  return [...syntaxFolds(snapshot), ...commentFolds(snapshot)]
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine || b.endLine - a.endLine)
    .filter((fold, at, all) => fold.startLine !== all[at - 1]?.startLine);
}
