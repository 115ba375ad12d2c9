import type { ClientCapabilities, FoldingRange } from 'vscode-languageserver/node.js';
import type { Document, Fold } from '../../../bindings/typescript/index.js';

/** The longest folds, in their order in the text. They are the ones that outline a file. */
function longest(folds: Fold[], limit: number): Fold[] {
  const size = ({ startLine, endLine }: Fold): number => endLine - startLine;
  const kept = new Set(folds.toSorted((a, b) => size(b) - size(a)).slice(0, limit));
  return folds.filter((fold) => kept.has(fold));
}

export function foldingRanges(document: Document, client: ClientCapabilities): FoldingRange[] {
  const { rangeLimit, foldingRangeKind } = client.textDocument?.foldingRange ?? {};
  const kinds = foldingRangeKind?.valueSet;
  const folds = rangeLimit ? longest(document.folds(), rangeLimit) : document.folds();
  return folds.map(({ kind, ...lines }) =>
    kind && (kinds?.includes(kind) ?? true) ? { ...lines, kind } : lines,
  );
}
