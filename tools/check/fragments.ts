import { finding, type Finding } from './clauses.js';
import { lineEnd } from './lexer/indentation.js';
import { unterminated } from './lexer/scanner.js';
import type { Line } from './lines.js';

// A lost bracket, backslash or triple quote breaks one statement into many lines that all look
// wrong. These functions find such lines, so that the mistake is reported once.

/** If a list has lost its opening bracket, its closing one is sought this many lines ahead. */
const MAX_ITEMS = 100;

/**
 * The index of the last line that still belongs to the faulty `line` at `index`, such as the `3]`
 * after `x = 1,` and `2,`. The statement of that line starts in `column`.
 */
export function endOfFragments(
  lines: readonly Line[],
  index: number,
  line: Line,
  column: number,
): number {
  if (line.endsWithColon) return index;
  const isHeader = line.role !== 'simple' && line.role !== 'decorator';
  const closer = line.broken && !isHeader ? findLoneCloser(lines, index, line) : undefined;
  if (closer !== undefined) return closer;
  let last = index;
  for (let at = index + 1; at < lines.length; at++) {
    const next = lines[at]!;
    if (next.column <= column && !next.startsWithCloser) break;
    const opensBlock = next.endsWithColon && next.role !== 'simple';
    if (opensBlock && !next.hasStrayCloser) break;
    if (next.hasStrayCloser || next.endsWithColon || (line.broken && !isHeader)) last = at;
    if (next.endsWithColon && (isHeader || next.hasStrayCloser)) break;
  }
  return last;
}

/** The index of a line just ahead that starts by closing a bracket that was never opened. */
function findLoneCloser(
  lines: readonly Line[],
  index: number,
  { column }: Line,
): number | undefined {
  for (let at = index + 1; at < Math.min(index + MAX_ITEMS, lines.length); at++) {
    const next = lines[at]!;
    if (next.startsWithCloser) return at;
    if (next.column < column || next.role !== 'simple') break;
  }
  return undefined;
}

/**
 * Finds where triple quotes stop pairing up. From there on, code is read as strings and strings as
 * code, so nothing more can be checked.
 */
export function findUnpairedQuotes(
  lines: readonly Line[],
  text: string,
): { index: number; finding: Finding } | undefined {
  if (!endsInLongString(lines.at(-1), text) && !hasOddQuotes(lines, text)) return undefined;
  // Where the text of a docstring may start, if it has lost its opening quotes: at the first broken
  // line since the latest `def`, `class` or triple-quoted string.
  let prose: number | undefined;
  for (const [index, line] of lines.entries()) {
    const opening = line.longString;
    if (!opening) {
      if (isBroken(line)) prose ??= index;
      else if (line.role === 'def' || line.role === 'class') prose = undefined;
      continue;
    }
    const end = opening.endIndex + line.shift;
    const quotes = text.slice(end - 3, end);
    const endsText =
      line.firstToken.startIndex === opening.startIndex || /[\w.)]/.test(text.charAt(end - 4));
    const looksClosing =
      endsText && opening.endIndex - opening.startIndex === 3 && lineEnd(text, end) === end;
    if (looksClosing && prose !== undefined) {
      const message = `this looks like the text of a string; an opening \`${quotes}\` is missing`;
      return { index: prose, finding: finding(lines[prose]!, 'unterminated-string', message) };
    }
    if (isBroken(line) || isBroken(lines[index + 1])) {
      return { index, finding: { line, problem: unterminated(opening, quotes) } };
    }
    prose = undefined;
  }
  return undefined;
}

function isBroken(line: Line | undefined): boolean {
  return line !== undefined && line.broken && line.asCase?.broken !== false;
}

function endsInLongString(last: Line | undefined, text: string): boolean {
  const failure = last?.problems[0];
  if (!last || failure?.code !== 'unterminated-string') return false;
  return /"""|'''/.test(text.slice(failure.startIndex + last.shift, failure.endIndex + last.shift));
}

/** Counts triple quotes, since the lexer misses those after a `'` or `#` in prose read as code. */
function hasOddQuotes(lines: readonly Line[], text: string): boolean {
  const first = lines.findIndex(isBroken);
  const brokenSeveral = first >= 0 && lines.findLastIndex(isBroken) > first;
  return brokenSeveral && (text.match(/(?<!['\\])"""/g)?.length ?? 0) % 2 === 1;
}
