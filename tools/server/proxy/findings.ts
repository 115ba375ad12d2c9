import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver/node.js';
import { commonEnds, span, type Span } from '../../../bindings/typescript/text/index.js';
import type { Lines } from '../../refactor/index.js';
import type { Shadow } from '../../shadow/index.js';
import type { OpenFile } from '../open-file.js';
import type { Translator } from './translator.js';

interface Finding {
  /** As the server sent it. It wants that back when it is asked for fixes. */
  original: Diagnostic;
  mapped: Diagnostic;
  place: Span;
}

/** ty and ruff have a code for these. The pyrights give one to everything else. */
function isSyntaxError({ code, severity }: Diagnostic): boolean {
  return code === 'invalid-syntax' || (!code && severity === DiagnosticSeverity.Error);
}

/** The diagnostics of one server for one version of a file. */
export class Findings {
  private readonly all: Finding[];

  constructor(
    readonly shadow: Shadow,
    diagnostics: readonly Diagnostic[],
    translator: Translator,
  ) {
    const lines = shadow.sourceLines;
    this.all = diagnostics.flatMap((original) => {
      const mapped = translator.diagnostic(original);
      if (!mapped) return [];
      const place = span(lines.offsetAt(mapped.range.start), lines.offsetAt(mapped.range.end));
      return { original, mapped, place };
    });
  }

  get isEmpty(): boolean {
    return this.all.length === 0;
  }

  originalsOn({ first, last }: Lines): Diagnostic[] {
    return this.all
      .filter(({ mapped: { range } }) => range.start.line <= last && range.end.line >= first)
      .map(({ original }) => original);
  }

  /**
   * The diagnostics for the file as it is now. Until the server has seen an edit, those around the
   * edit move with the text and those inside it are dropped. While we report an error ourselves,
   * the server's syntax errors are left out, so that a mistake shows once.
   */
  current({ document, diagnostics: own }: OpenFile): Diagnostic[] {
    const { source } = this.shadow;
    const { prefix, suffix } = commonEnds(source, document.text);
    const growth = document.text.length - source.length;
    const hasOwnError = own.some(({ severity }) => severity === 'error');
    return this.all.flatMap(({ mapped, place: { startIndex, endIndex } }) => {
      if (hasOwnError && isSyntaxError(mapped)) return [];
      if (endIndex <= prefix) return mapped;
      if (startIndex < source.length - suffix) return [];
      const [start, end] = [startIndex + growth, endIndex + growth];
      return {
        ...mapped,
        range: { start: document.positionAt(start), end: document.positionAt(end) },
      };
    });
  }
}

/** Drops the syntax errors that an earlier diagnostic, of another server, reports on the same line. */
export function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const reporters = new Map<number, string | undefined>();
  return diagnostics.filter((diagnostic) => {
    if (!isSyntaxError(diagnostic)) return true;
    const { range, source } = diagnostic;
    if (!reporters.has(range.start.line)) reporters.set(range.start.line, source);
    return reporters.get(range.start.line) === source;
  });
}
