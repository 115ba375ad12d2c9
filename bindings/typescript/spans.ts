/** The text between two offsets, in UTF-16 code units. */
export interface Span {
  start: number;
  end: number;
}

/** One replacement: the text from `start` to `oldEnd` now runs from `start` to `newEnd`. */
export interface Change {
  start: number;
  oldEnd: number;
  newEnd: number;
}

/** Moves `span` with the text. An end that the change touches grows to cover the new text. */
export function followChange(span: Span, { start, oldEnd, newEnd }: Change): void {
  if (span.end < start) return;
  const growth = newEnd - oldEnd;
  span.start = span.start > oldEnd ? span.start + growth : Math.min(span.start, start);
  span.end = Math.max(span.end + growth, newEnd);
}

/** The same text as ordered spans that neither overlap nor touch. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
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
