/** A stretch of the source, in offsets. Every syntax node is one. */
export interface Span {
  readonly startIndex: number;
  readonly endIndex: number;
}

export function span(startIndex: number, endIndex: number): Span {
  return { startIndex, endIndex };
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.startIndex <= inner.startIndex && inner.endIndex <= outer.endIndex;
}

/** The index of the first item that passes, in a list where all that pass come last. */
export function firstPassing<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Spans that nest or lie apart, as nodes do, searchable by place. */
export class SpanIndex<T extends Span> {
  private readonly items: T[];

  constructor(items: readonly T[]) {
    this.items = items.toSorted((a, b) => a.startIndex - b.startIndex || b.endIndex - a.endIndex);
  }

  /** The items inside `range` that are inside no other such item, in order. */
  *within(range: Span): Generator<T> {
    const { startIndex, endIndex } = range;
    let index = this.firstFrom(startIndex);
    for (let item; (item = this.items[index]) && item.startIndex < endIndex;) {
      if (item.endIndex > endIndex) {
        index++;
      } else {
        yield item;
        index = this.firstFrom(item.endIndex);
      }
    }
  }

  anyWithin(range: Span): boolean {
    return !this.within(range).next().done;
  }

  /** Whether an item holds `offset`. Only for an index whose items do not nest. */
  covers(offset: number): boolean {
    return offset < (this.items[this.firstFrom(offset + 1) - 1]?.endIndex ?? 0);
  }

  private firstFrom(offset: number): number {
    return firstPassing(this.items, (item) => item.startIndex >= offset);
  }
}
