import { lazyQuery } from '../backends/backend.js';
import { highlights, locals } from '../generated/queries.js';
import { matchesIn } from '../matching.js';
import type { Snapshot } from '../snapshot.js';
import { outerFirst, type Span } from '../text/index.js';
import type { SyntaxNode } from '../tree.js';

/** A stretch of text with the name of its highlight. */
export interface NamedSpan extends Span {
  name: string;
}

/** What the queries say of one node's text. */
export interface Capture extends NamedSpan {
  isReference: boolean;
}

interface RawCapture extends NamedSpan {
  node: SyntaxNode;
  pattern: number;
}

const REFERENCE = 'local.reference';

// One query, so that one walk over the tree finds both highlights and references.
const query = lazyQuery(`${locals}\n${highlights}`, ['local.scope']);

/** Puts the capture that wins last: that of the inner node, and on one node that of the later pattern. */
function byPrecedence(a: RawCapture, b: RawCapture): number {
  return (
    outerFirst(a, b) ||
    (a.node === b.node ? 0 : b.node.descendantCount - a.node.descendantCount) ||
    a.pattern - b.pattern
  );
}

/** The captures that overlap `span`, outer before inner. Of those with one extent, only the winner. */
export function capturesIn(snapshot: Snapshot, span: Span): Capture[] {
  const raw: RawCapture[] = [];
  const referenceEnds = new Map<number, number>();
  for (const { pattern, captures } of matchesIn(snapshot, query(snapshot.backend), span)) {
    for (const { name, node } of captures) {
      if (name === REFERENCE) referenceEnds.set(node.startIndex, node.endIndex);
      if (name.startsWith('local.')) continue;
      const { startIndex, endIndex } = node;
      if (startIndex < span.endIndex && endIndex > span.startIndex && startIndex < endIndex) {
        raw.push({ startIndex, endIndex, name, node, pattern });
      }
    }
  }

  const winners: Capture[] = [];
  for (const { startIndex, endIndex, name } of raw.sort(byPrecedence)) {
    const last = winners.at(-1);
    if (last?.startIndex === startIndex && last.endIndex === endIndex) winners.pop();
    winners.push({
      startIndex,
      endIndex,
      name,
      isReference: referenceEnds.get(startIndex) === endIndex,
    });
  }
  return winners;
}
