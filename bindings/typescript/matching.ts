// Runs queries in ways that keep their cost in step with the text, whatever the tree's shape.
import type { Snapshot } from './snapshot.js';
import type { Span, Text } from './text/index.js';
import type { Query, QueryMatch, SyntaxNode } from './tree.js';

/**
 * At each node a query looks ahead for a named sibling, so a run of unnamed tokens takes time in the
 * square of its length. Only an error node can hold a long run, such as thousands of `)`. An error
 * with a run longer than this is called a pile here.
 */
const LONGEST_TOKEN_RUN = 2000;

function isTokenPile(error: SyntaxNode): boolean {
  if (error.childCount - error.namedChildCount <= LONGEST_TOKEN_RUN) return false;
  let run = 0;
  return error.children.some(({ isNamed }) => (run = isNamed ? 0 : run + 1) > LONGEST_TOKEN_RUN);
}

/** The matches of `query` that touch `span`, and maybe some near it. A match may come twice. */
export function matchesIn(
  snapshot: Snapshot,
  query: Query,
  span: Span = { startIndex: 0, endIndex: snapshot.text.length },
): QueryMatch[] {
  const { text, root } = snapshot;
  const between = (start: number, end: number): QueryMatch[] =>
    start < end ? query.matches(root, text.pointAt(start), text.pointAt(end)) : [];
  if (span.startIndex >= span.endIndex || !root.hasError)
    return between(span.startIndex, span.endIndex);

  // Query the text between the piles as usual, and each child of a pile on its own.
  const parts: QueryMatch[][] = [];
  let done = span.startIndex;
  const errors = root.descendantsOfType(
    'ERROR',
    text.pointAt(span.startIndex),
    text.pointAt(span.endIndex),
  );
  for (const error of errors) {
    if (error.endIndex <= done || !isTokenPile(error)) continue;
    parts.push(between(done, error.startIndex));
    for (const child of error.children) {
      if (child.startIndex >= span.endIndex) break;
      if (child.endIndex <= span.startIndex) continue;
      parts.push(matchesIn({ ...snapshot, root: child }, query, span));
    }
    done = error.endIndex;
  }
  return parts.flat().concat(between(done, span.endIndex));
}

/** How much text one query covers, which bounds the number of nodes alive at once. */
const WINDOW_LENGTH = 1 << 16;

/**
 * A query also steps over the siblings outside its window, such as the other members of a class.
 * Each window repeats that work, so a long text gets larger windows instead of more of them.
 */
const MOST_WINDOWS = 8;

/** Cuts `span` into equal parts of a size that one query handles well. */
export function* windows(text: Text, { startIndex, endIndex }: Span): Generator<Span> {
  const ideal = Math.max(WINDOW_LENGTH, text.length / MOST_WINDOWS);
  const count = Math.max(Math.round((endIndex - startIndex) / ideal), 1);
  const length = Math.ceil((endIndex - startIndex) / count);
  for (; startIndex < endIndex; startIndex += length)
    yield { startIndex, endIndex: Math.min(startIndex + length, endIndex) };
}
