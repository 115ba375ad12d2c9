/** The text between two offsets, in UTF-16 code units. Every syntax node is one. */
export interface Span {
  startIndex: number;
  endIndex: number;
}

export function span(startIndex: number, endIndex: number): Span {
  return { startIndex, endIndex };
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.startIndex <= inner.startIndex && inner.endIndex <= outer.endIndex;
}

/** Orders spans by their start, and puts a span before those inside it. */
export function outerFirst(a: Span, b: Span): number {
  return a.startIndex - b.startIndex || b.endIndex - a.endIndex;
}

/** One replacement: the text from `start` to `oldEnd` now runs from `start` to `newEnd`. */
export interface Change {
  start: number;
  oldEnd: number;
  newEnd: number;
}

/** Moves `span` along with its text. If the change touches the span, it grows to cover the new text. */
export function followChange(span: Span, { start, oldEnd, newEnd }: Change): void {
  if (span.endIndex < start) return;
  const growth = newEnd - oldEnd;
  span.startIndex =
    span.startIndex > oldEnd ? span.startIndex + growth : Math.min(span.startIndex, start);
  span.endIndex = Math.max(span.endIndex + growth, newEnd);
}

/** The same text as ordered spans that neither overlap nor touch. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const { startIndex, endIndex } of spans.toSorted((a, b) => a.startIndex - b.startIndex)) {
    const last = merged.at(-1);
    if (last && startIndex <= last.endIndex) last.endIndex = Math.max(last.endIndex, endIndex);
    else merged.push({ startIndex, endIndex });
  }
  return merged;
}

/** The index of the first item that satisfies `isPast`, which must hold for all later ones. */
export function search<Item>(items: readonly Item[], isPast: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}
