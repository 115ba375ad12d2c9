import type { Document } from '../../bindings/typescript/index.js';
import { Checker, PARSE_ON_DEMAND } from './checker.js';
import type { DiagnosticCode } from './codes.js';
import type { Diagnostic } from '../syntax/index.js';
import type { CheckOptions } from './options.js';
import type { Replacement } from './problem.js';

export interface FixResult {
  /** The text with every certain fix applied. */
  text: string;
  /** How many fixes that took. */
  fixed: number;
  /** What is still wrong, at its place in the new text. */
  diagnostics: Diagnostic<DiagnosticCode>[];
}

/** One fix can uncover another: only once `a except E -> b` has its colon does PEP 463 apply. */
const MAX_ROUNDS = 20;

/** Edits `document` until no certain fix is left. */
export function fixDocument(document: Document, options?: CheckOptions): FixResult {
  const checker = new Checker(options);
  let diagnostics = checker.check(document);
  let fixed = 0;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const fixes = disjointFixes(document, diagnostics);
    if (fixes.length === 0) break;
    document.edit([{ text: applyReplacements(document.text, fixes.flat()) }], PARSE_ON_DEMAND);
    fixed += fixes.length;
    diagnostics = checker.check(document);
  }
  return { text: document.text, fixed, diagnostics };
}

/** The certain fixes that can be applied together. Of two that collide, one waits a round. */
function disjointFixes(document: Document, diagnostics: readonly Diagnostic[]): Replacement[][] {
  const fixes = diagnostics.flatMap(({ fix }) => {
    if (!fix?.certain) return [];
    return [
      fix.edits.toReversed().map(({ range, text }) => ({
        startIndex: document.offsetAt(range.start),
        endIndex: document.offsetAt(range.end),
        text,
      })),
    ];
  });
  // No other fix may touch the text that one replaces. Insertions replace nothing, so nested
  // expressions all get their parentheses in one round.
  const barred = new Uint8Array(fixes.length > 0 ? document.text.length + 1 : 0);
  return fixes
    .sort((a, b) => a[0]!.startIndex - b[0]!.startIndex)
    .filter((edits) => {
      if (edits.some((edit) => barred.subarray(edit.startIndex, edit.endIndex + 1).includes(1)))
        return false;
      for (const edit of edits) barred.fill(1, edit.startIndex, edit.endIndex);
      return true;
    });
}

/** `text` with `edits` made, which may come in any order but must not overlap. */
export function applyReplacements(text: string, edits: readonly Replacement[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted(
    (a, b) => a.startIndex - b.startIndex || a.endIndex - b.endIndex,
  )) {
    result += text.slice(copied, edit.startIndex) + edit.text;
    copied = edit.endIndex;
  }
  return result + text.slice(copied);
}
