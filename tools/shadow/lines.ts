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
  const isFuture =
    keyword === 'from' && text.slice(second?.startIndex, second?.endIndex ?? 0) === '__future__';
  const isString =
    tokens.some(({ kind }) => kind === 'string') &&
    tokens.every(({ kind }) => ['string', '(', ')', ';'].includes(kind));
  const hasInline = tokens.some(({ kind }, at) => kind === '!' || (kind === 'except' && at > 0));
  const additions = hasInline ? findAdditions(text, tokens) : undefined;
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
