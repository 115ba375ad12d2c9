import { CodeActionKind, type CodeAction, type TextEdit } from 'vscode-languageserver/node.js';
import { Document, type Range } from '../../../bindings/typescript/index.js';
import { Text } from '../../../bindings/typescript/text/index.js';
import { fixDocument, type Diagnostic } from '../../check/index.js';
import type { Lines } from '../../refactor/index.js';
import type { OpenFile } from '../open-file.js';
import { rewritesIn } from '../statements.js';
import { toProtocol } from './diagnostics.js';
import { editBetween, workspaceEdit } from './edits.js';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.pyideas`;

/** An action, before its edits are addressed to a document. */
type Offer = Omit<CodeAction, 'edit'> & { edits: TextEdit[] };

export interface ActionRequest {
  range: Range;
  /** The kinds that the client wants. Empty for all. */
  only: readonly string[];
  /** Whether the client can refuse an edit that was made for an older text. */
  isVersioned: boolean;
}

/** A selection of whole lines ends at the start of the next, which is not part of it. */
export function linesOf(document: Document, range: Range): Lines {
  const { line: first } = document.clamp(range.start);
  const { line, character } = range.end;
  const last = character === 0 && line > first ? line - 1 : line;
  return { first, last: Math.min(last, document.lineCount - 1) };
}

function quickFixes(diagnostics: readonly Diagnostic[], { first, last }: Lines): Offer[] {
  return diagnostics.flatMap((diagnostic) => {
    const { fix, range } = diagnostic;
    if (!fix || range.start.line > last || range.end.line < first) return [];
    return {
      title: fix.title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [toProtocol(diagnostic)],
      isPreferred: fix.certain,
      edits: fix.edits.toReversed().map(({ range, text }) => ({ range, newText: text })),
    };
  });
}

function refactorings(file: OpenFile, lines: Lines): Offer[] {
  const rewrites = rewritesIn(file, lines);
  return rewrites.map(({ title, startIndex, endIndex, text }) => {
    const [start, end] = [file.document.positionAt(startIndex), file.document.positionAt(endIndex)];
    const isAmbiguous = rewrites.filter((other) => other.title === title).length > 1;
    return {
      title: isAmbiguous ? `${title} (line ${start.line + 1})` : title,
      kind: CodeActionKind.RefactorRewrite,
      edits: [{ range: { start, end }, newText: text }],
    };
  });
}

/** What `pyideas check --fix` would do. */
async function fixAll({ document, settings }: OpenFile): Promise<Offer> {
  const copy = await Document.open(document.text);
  try {
    const edits = [editBetween(Text.of(document.text), fixDocument(copy, settings).text)];
    return { title: 'Apply all certain fixes', kind: FIX_ALL, edits };
  } finally {
    copy.dispose();
  }
}

/** Whether `kind` is one of `kinds`, or falls under one as `source.fixAll` does under `source`. */
export function isOfKind(kind: string, kinds: readonly string[]): boolean {
  return kinds.some((each) => `${kind}.`.startsWith(`${each}.`));
}

/** The actions for the lines that the request's range touches. */
export async function codeActions(file: OpenFile, request: ActionRequest): Promise<CodeAction[]> {
  const { range, only } = request;
  const lines = linesOf(file.document, range);
  const { uri, version } = file;
  const isWanted = (kind: string): boolean => only.length === 0 || isOfKind(kind, only);

  const fixes = isWanted(CodeActionKind.QuickFix) ? quickFixes(file.diagnostics, lines) : [];
  const certain = file.diagnostics.filter(({ fix }) => fix?.certain).length;
  // Fixing all costs a parse of the whole text. Unless the client asks for it by name, it is
  // offered only beside a certain fix, and only if there are more of those.
  const offersAll = isOfKind(FIX_ALL, only)
    ? certain > 0
    : isWanted(FIX_ALL) && certain > 1 && fixes.some(({ isPreferred }) => isPreferred);
  const offers = [
    ...fixes,
    ...(isWanted(CodeActionKind.RefactorRewrite) ? refactorings(file, lines) : []),
    ...(offersAll ? [await fixAll(file)] : []),
  ];
  return offers.map(({ edits, ...action }) => ({
    ...action,
    edit: workspaceEdit([{ uri, version, edits }], request),
  }));
}
