import { contains, search, span, type Span } from '../../bindings/typescript/text/index.js';

/** Relates one stretch of generated text to the source that it comes from. */
export interface Mapping {
  readonly source: Span;
  readonly output: Span;
  /** A copy matches its source unit by unit. Other text stands for the whole of its source. */
  readonly copied: boolean;
}

type Side = 'source' | 'output';

/** Relates generated text to its source, in both directions. */
export class SourceMap {
  private copies?: Record<Side, Mapping[]>;

  /** The mappings are in the order of the output, and do not overlap there. */
  constructor(readonly mappings: readonly Mapping[]) {}

  /** The map of a text that is its own source. */
  static identity(length: number): SourceMap {
    return new SourceMap([{ source: span(0, length), output: span(0, length), copied: true }]);
  }

  /** The offset in the source to blame for `offset` in the output, whether copied or not. */
  originOf(offset: number): number {
    const next = search(this.mappings, ({ output }) => output.startIndex > offset);
    const mapping = this.mappings[next - 1];
    if (!mapping) return 0;
    return mapping.source.startIndex + (mapping.copied ? offset - mapping.output.startIndex : 0);
  }

  /** The source that `output` is a copy of, or nothing if any of it was generated. */
  toSource(output: Span): Span | undefined {
    return this.translate(output, 'output', 'source');
  }

  /** Where `source` stands in the output, or nothing if it was not copied in one piece. */
  toOutput(source: Span): Span | undefined {
    return this.translate(source, 'source', 'output');
  }

  /** The stretches of the source that were copied into `output`, in the order of the output. */
  originsWithin(output: Span): Span[] {
    const first = search(this.mappings, (mapping) => mapping.output.endIndex > output.startIndex);
    const past = search(this.mappings, (mapping) => mapping.output.startIndex >= output.endIndex);
    const copies = this.mappings.slice(first, past).filter(({ copied }) => copied);
    return copies.map((copy) => project(copy, output, 'output', 'source'));
  }

  /** The stretches of the output that were made from `source`, whether copied or not. */
  resultsOf(source: Span): Span[] {
    return this.mappings
      .filter((mapping) => touches(mapping.source, source))
      .map((each) => (each.copied ? project(each, source, 'source', 'output') : each.output));
  }

  private translate(wanted: Span, from: Side, to: Side): Span | undefined {
    const copies = this.copiesBy(from);
    const next = search(copies, (copy) => copy[from].startIndex > wanted.startIndex);
    const copy = copies[next - 1];
    return copy && contains(copy[from], wanted) ? project(copy, wanted, from, to) : undefined;
  }

  private copiesBy(side: Side): Mapping[] {
    if (!this.copies) {
      const output = this.mappings.filter(({ copied }) => copied);
      const source = output.toSorted((a, b) => a.source.startIndex - b.source.startIndex);
      this.copies = { output, source };
    }
    return this.copies[side];
  }
}

function touches(a: Span, b: Span): boolean {
  return a.startIndex <= b.endIndex && b.startIndex <= a.endIndex;
}

/** The part of `wanted` that lies in `copy`, as it stands on the other side. */
function project(copy: Mapping, wanted: Span, from: Side, to: Side): Span {
  const shift = copy[to].startIndex - copy[from].startIndex;
  return span(
    Math.max(wanted.startIndex, copy[from].startIndex) + shift,
    Math.min(wanted.endIndex, copy[from].endIndex) + shift,
  );
}
