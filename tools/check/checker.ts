import type { Document, ParseLimits, Range, SyntaxNode } from '../../bindings/typescript/index.js';
import { span, Text, type Span } from '../../bindings/typescript/text/index.js';
import type { Source } from '../source/index.js';
import { checkBlocks } from './blocks.js';
import { checkCodingLine } from './coding-line.js';
import { finding, type Finding } from './clauses.js';
import type { DiagnosticCode } from './codes.js';
import type { Diagnostic } from '../syntax/index.js';
import { optionsForSource, type CheckOptions } from './options.js';
import { findUnpairedQuotes } from './fragments.js';
import { LineCache } from './line-cache.js';
import { readLine, type Line } from './lines.js';
import { checkScopes } from './scopes/statements.js';
import { isError, problem, type Problem } from './problem.js';

/** A text with its tree. */
export type Parsed = Pick<Document, 'text' | 'tree' | 'positionAt'>;

/**
 * Puts off a parse until the tree is read. Text with mistakes is slow to parse, and the checker needs
 * the tree only if it has found none.
 */
export const PARSE_ON_DEMAND: ParseLimits = { isCancelled: () => true };

/** Checking stops at this many errors. Millions of them, as in a data file, would fill the memory. */
export const MOST_ERRORS = 100_000;

/** Checks one document again and again, and reads only the lines that changed in between. */
export class Checker {
  readonly #options: CheckOptions;
  /** The lines as read without `barry_as_FLUFL`, and with it. */
  readonly #caches = new Map<boolean, LineCache<Line>>();
  /** How many of the lines that were read for the current text have an error. */
  #errorsRead = 0;

  constructor(options: CheckOptions = {}) {
    this.#options = { ...options };
  }

  /** The document's diagnostics, in order. If none is an error, its tree has no error node. */
  check(document: Parsed): Diagnostic<DiagnosticCode>[] {
    const { text } = document;
    let lines = this.#readLines(text, false);
    if (importsBarry(lines)) lines = this.#readLines(text, true);
    const reachesEnd = this.#errorsRead <= MOST_ERRORS;
    const findings = findMistakes(lines, text, this.#options, reachesEnd);
    const diagnostics = limitErrors(findings, reachesEnd ? undefined : lines.at(-1)).map(
      ({ line, problem }) => toDiagnostic(document, problem, line.shift),
    );
    const coding = checkCodingLine(text, this.#options.byteOrderMark || text.startsWith('\ufeff'));
    if (coding) diagnostics.push(toDiagnostic(document, coding, 0));
    if (!diagnostics.some(({ severity }) => severity === 'error')) {
      const root = document.tree.rootNode;
      if (root.hasError) diagnostics.push(toDiagnostic(document, unexplainedError(root), 0));
    }
    return diagnostics.sort(
      ({ range: { start: a } }, { range: { start: b } }) =>
        a.line - b.line || a.character - b.character,
    );
  }

  #readLines(text: string, barryAsFlufl: boolean): readonly Line[] {
    const options = { ...this.#options, barryAsFlufl };
    const cache =
      this.#caches.get(barryAsFlufl) ??
      new LineCache((content, from) => {
        const line = this.#errorsRead > MOST_ERRORS ? undefined : readLine(content, from, options);
        if (line?.problems.some(isError)) this.#errorsRead++;
        return line;
      });
    this.#errorsRead = 0;
    const lines = cache.update(text);
    // A cache that lacks the end of the text is of no use for the next one.
    if (this.#errorsRead > MOST_ERRORS) this.#caches.delete(barryAsFlufl);
    else this.#caches.set(barryAsFlufl, cache);
    return lines;
  }
}

/** Checks a document once. */
export function diagnose(document: Parsed, options?: CheckOptions): Diagnostic<DiagnosticCode>[] {
  return new Checker(options).check(document);
}

function importsBarry(lines: readonly Line[]): boolean {
  for (const { facts } of lines) {
    if (facts.some(({ kind }) => kind === 'barry_as_FLUFL')) return true;
    if (!facts.some(({ kind }) => kind === 'docstring' || kind === 'future import')) break;
  }
  return false;
}

function findMistakes(
  lines: readonly Line[],
  text: string,
  options: CheckOptions,
  reachesEnd: boolean,
): Finding[] {
  const unpaired = findUnpairedQuotes(lines, text);
  if (unpaired) {
    const { findings } = checkBlocks(lines.slice(0, unpaired.index), options, false);
    return [...findings, unpaired.finding];
  }
  const { findings, soundLines } = checkBlocks(lines, options, reachesEnd);
  return findings.concat(checkScopes(soundLines, text));
}

/** Cuts the findings off at the limit, and says so. `lastRead` is the line where reading stopped. */
function limitErrors(findings: Finding[], lastRead: Line | undefined): Finding[] {
  const errors = findings.filter(({ problem }) => isError(problem));
  const stop = errors[MOST_ERRORS]?.line ?? lastRead;
  if (!stop) return findings;
  const notice = finding(stop, 'too-many-errors', 'there are too many errors; checking stops here');
  return [...errors.slice(0, MOST_ERRORS), notice];
}

/** The error of a byte-order mark with another encoding's name, which `source.text` cannot show. */
export function diagnoseEncoding(source: Source): Diagnostic<DiagnosticCode>[] {
  const found = optionsForSource(source).byteOrderMark && checkCodingLine(source.text, true);
  return found ? [toDiagnostic(Text.of(source.text), found, 0)] : [];
}

/** The last resort: the grammar refuses something that no rule here has a name for. */
function unexplainedError(root: SyntaxNode): Problem {
  let node = root;
  while (!node.isError) {
    const child = node.children.find(({ hasError, isError }) => hasError || isError);
    if (!child) break;
    node = child;
  }
  const end = node.endIndex;
  return problem('invalid-syntax', span(node.isError ? node.startIndex : end, end), 'syntax error');
}

function toDiagnostic(
  document: Pick<Parsed, 'positionAt'>,
  found: Problem,
  shift: number,
): Diagnostic<DiagnosticCode> {
  const rangeOf = ({ startIndex, endIndex }: Span): Range => ({
    start: document.positionAt(startIndex + shift),
    end: document.positionAt(endIndex + shift),
  });
  const { code, message, repair } = found;
  const severity = isError(found) ? 'error' : 'warning';
  const diagnostic: Diagnostic<DiagnosticCode> = { range: rangeOf(found), code, severity, message };
  if (!repair) return diagnostic;
  const edits = repair.edits.map((edit) => ({ range: rangeOf(edit), text: edit.text })).reverse();
  return { ...diagnostic, fix: { title: repair.title, certain: repair.certain, edits } };
}
