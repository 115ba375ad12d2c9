import type { Position } from './positions.js';
import { search } from './spans.js';
import { Text } from './text.js';

const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;

/**
 * Gives the columns that messages show for positions in `content`. They count characters from 1,
 * as Python does: `😀` is one column, though it is two units of a `Position`.
 *
 * The text is searched only once, since one long line may have thousands of messages.
 */
export function displayColumns(content: string): (position: Position) => number {
  const pairs = Array.from(content.matchAll(SURROGATE_PAIR), ({ index }) => index);
  if (pairs.length === 0) return ({ character }) => character + 1;
  const text = Text.of(content);
  const pairsBefore = (offset: number): number => search(pairs, (index) => index >= offset);
  return ({ line, character }) => {
    const start = text.lineStart(line);
    return character + 1 - (pairsBefore(start + character) - pairsBefore(start));
  };
}
