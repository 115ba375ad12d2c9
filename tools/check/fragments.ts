import type { Finding } from './clauses.js';
import { lineEnd } from './lexer/indentation.js';
import { unterminated } from './lexer/scanner.js';
import type { Line } from './lines.js';
import { problem } from './problem.js';

// A lost bracket, backslash or triple quote breaks one statement into many lines that all look
// wrong. These functions find such lines, so that the mistake is reported once.

/**
 * The index of the last line that is only a piece of the faulty `line` at `index`, whose statement
 * starts in `column`.
 */
export function endOfFragments(
  lines: readonly Line[],
  index: number,
  line: Line,
  column: number,
): number {
  if (line.endsWithColon) return index;
  const isHeader = line.role !== 'simple' && line.role !== 'decorator';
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

/**
 * Finds where triple quotes stop pairing up. From there on, code is read as strings and strings as
 * code, so nothing more can be checked.
 */
export function findUnpairedQuotes(
  lines: readonly Line[],
  text: string,
): { index: number; finding: Finding } | undefined {
  const last = lines.at(-1);
  const failure = last?.problems[0];
  if (!last?.longString || failure?.code !== 'unterminated-string') return undefined;
  if (!/"""|'''/.test(text.slice(failure.start + last.shift, failure.end + last.shift)))
    return undefined;

  const isBroken = (index: number): boolean => {
    const line = lines[index];
    return line !== undefined && line.broken && line.asCase?.broken !== false;
  };
  const startsWithQuotes = (line: Line): boolean =>
    line.firstToken.start === line.longString?.start;
  let index = lines.findIndex(
    (line, at) =>
      line.longString &&
      (isBroken(at) || isBroken(at + 1) || (startsWithQuotes(line) && isBroken(at - 1))),
  );
  const line = lines[index]!;
  const opening = line.longString!;
  const end = opening.end + line.shift;
  const quotes = text.slice(end - 3, end);
  const endsProse = startsWithQuotes(line) || /[\w.)]/.test(text.charAt(end - 4));
  const isClosing = endsProse && opening.end - opening.start === 3 && lineEnd(text, end) === end;
  if (!isClosing || !isBroken(index - 1)) {
    return { index, finding: { line, problem: unterminated(opening, quotes) } };
  }
  while (isBroken(index - 1) || isBroken(index - 2)) index--;
  const prose = lines[index]!;
  const message = `this looks like the text of a string; an opening \`${quotes}\` is missing`;
  const found = problem('unterminated-string', prose.firstToken, message);
  return { index, finding: { line: prose, problem: found } };
}
