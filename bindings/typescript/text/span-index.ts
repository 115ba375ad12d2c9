import { outerFirst, search, type Span } from './spans.js';

/** Spans that nest or lie apart, as nodes do, searchable by place. */
export class SpanIndex<T extends Span> {
  private readonly items: T[];

  constructor(items: readonly T[]) {
    this.items = items.toSorted(outerFirst);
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
    return search(this.items, (item) => item.startIndex >= offset);
  }
}
