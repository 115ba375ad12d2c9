import { findLineStart, readLogicalLine, type CachedLine, type Token } from '../check/index.js';
import { findAdditions, type Additions } from './additions.js';

/** What a shadow needs of a logical line. Offsets are as they were when it was read: add `shift`. */
export interface Line extends CachedLine {
  /** The offset of its first token. */
  readonly start: number;
  readonly column: number;
  /** The kind of its first token, or of the one after `async`. */
  readonly keyword: string;
  /** Whether it has to stay at the top of a module, as a docstring or a `__future__` import does. */
  readonly isPreamble: boolean;
  /** Only a line with an except-expression or a `!d` keeps its tokens. */
  readonly inline?: { tokens: readonly Token[]; additions: Additions };
}

/** Reads the first logical line after `from`, if there is one. */
export function readLine(text: string, from: number): Line | undefined {
  const start = findLineStart(text, from);
  if (start.offset >= text.length) return undefined;
  const { tokens, end, horizon } = readLogicalLine(text, start);
  const [first, second] = tokens;
  const keyword = (first?.kind === 'async' ? second : first)?.kind ?? '';
  const word = (index: number): string =>
    tokens[index] ? text.slice(tokens[index].startIndex, tokens[index].endIndex) : '';
  const isFuture = keyword === 'from' && word(1) === '__future__';
  const isString =
    tokens.some(({ kind }) => kind === 'string') &&
    tokens.every(({ kind }) => ['string', '(', ')', ';'].includes(kind));
  const hasInline = tokens.some(({ kind }, at) => kind === '!' || (kind === 'except' && at > 0));
  const additions = hasInline ? findAdditions(tokens, word) : undefined;
  const count = additions ? additions.expressions.length + additions.debugConversions.length : 0;
  return {
    shift: 0,
    start: start.offset,
    end,
    horizon,
    column: start.column,
    keyword,
    isPreamble: isFuture || isString,
    inline: additions && count > 0 ? { tokens, additions } : undefined,
  };
}

/** A `with` statement that has clauses, as the indexes of its header and of its first clause. */
export interface Guarded {
  header: number;
  clause: number;
}

/** The `with` statements that have clauses. Outer statements come first. */
export function findGuarded(lines: readonly Pick<Line, 'keyword' | 'column'>[]): Guarded[] {
  const guarded: Guarded[] = [];
  // The latest line at each indentation that is still open.
  const open: number[] = [];
  for (const [clause, { keyword, column }] of lines.entries()) {
    let header = -1;
    while (open.length > 0 && lines[open.at(-1)!]!.column >= column) header = open.pop()!;
    const followsWith = lines[header]?.keyword === 'with' && lines[header]!.column === column;
    if (followsWith && (keyword === 'except' || keyword === 'finally')) {
      guarded.push({ header, clause });
    }
    open.push(clause);
  }
  return guarded.sort((a, b) => a.header - b.header);
}
