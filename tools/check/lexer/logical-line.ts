import type { Span } from '../../../bindings/typescript/text/index.js';
import type { Problem } from '../problem.js';
import { neverClosed } from './brackets.js';
import { findLineStart, lineEnd, type LineStart } from './indentation.js';
import { NAME, Scanner } from './scanner.js';
import { CLOSERS, KEYWORDS, OPERAND_ENDS, STATEMENT_KEYWORDS, type Token } from './tokens.js';

/** The tokens of a statement or a block's header: a line, with those that brackets join to it. */
export interface LogicalLine {
  readonly tokens: Token[];
  readonly problems: Problem[];
  readonly failure?: Problem;
  readonly longString?: Span;
  readonly hasStrayCloser: boolean;
  /** The offset of the line break that ends it. */
  readonly end: number;
  /** The furthest offset that was looked at. An edit past it cannot change this line. */
  readonly horizon: number;
}

/** A bracket counts as unclosed after this many lines in it that look like new statements. */
const MOST_DOUBTS = 8;
/** After a backslash, the scanner looks this far past the line's end to see if a line follows. */
const LOOKAHEAD = 2;

/**
 * Reads the logical line at `start`. If one of its brackets is never closed, it ends where the
 * layout says that the next statement begins, so that the mistake stays in one statement.
 */
export function readLogicalLine(text: string, start: LineStart): LogicalLine {
  const scanner = new Scanner(text);
  const { tokens, brackets } = scanner;
  // What the line is if it turns out to be unclosed, and how many tokens it then has.
  let fallback: { line: LogicalLine; length: number } | undefined;
  let doubts = 0;
  let horizon = 0;
  const soFar = (): LogicalLine => ({
    tokens,
    problems: scanner.problems,
    failure: scanner.failure ?? (brackets.innermost && neverClosed(brackets.culprit!)),
    longString: scanner.longString,
    hasStrayCloser: scanner.hasStrayCloser,
    end: scanner.offset,
    horizon: Math.max(horizon, scanner.offset) + LOOKAHEAD,
  });

  scanner.scanLine(start.offset, start.column);
  while (brackets.innermost) {
    const next = findLineStart(text, scanner.offset);
    horizon = lineEnd(text, next.offset);
    const word = firstWord(text, next.offset);
    const lastKind = tokens.at(-1)?.kind ?? '';
    const outdented = next.column <= start.column && (word !== '' || text[next.offset] === '@');
    const startsBlock = lastKind === ':' && isHeader(text, start) && next.column > start.column;
    const startsStatement = outdented || startsBlock;

    if (outdented && word && !KEYWORDS.has(word) && OPERAND_ENDS.has(lastKind)) doubts++;
    if (startsStatement) fallback ??= { line: soFar(), length: tokens.length };
    const hopeless = scanner.failure ? startsStatement : outdented && STATEMENT_KEYWORDS.has(word);
    if (hopeless || doubts > MOST_DOUBTS || next.offset === text.length) break;

    brackets.noteLine(next.column, CLOSERS.has(text.charAt(next.offset)));
    scanner.scanLine(next.offset, next.column);
  }

  const line = soFar();
  const laterFailure = scanner.failure && doubts === 0 && scanner.failure.code !== 'too-deep';
  if (!fallback || !line.failure || laterFailure) return line;
  tokens.length = fallback.length;
  return { ...fallback.line, horizon: line.horizon };
}

/** The name or keyword at `offset`, or '' if there is none. The `f` of `f"…"` does not count. */
function firstWord(text: string, offset: number): string {
  NAME.lastIndex = offset;
  if (!NAME.test(text) || /['"]/.test(text.charAt(NAME.lastIndex))) return '';
  return text.slice(offset, NAME.lastIndex);
}

const HEADER = /(?:if|elif|while|for|with|def|class|except|async|match|case)\b/y;

function isHeader(text: string, start: LineStart): boolean {
  HEADER.lastIndex = start.offset;
  return HEADER.test(text);
}
