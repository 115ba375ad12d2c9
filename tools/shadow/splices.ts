import { span, type Span } from '../../bindings/typescript/text/index.js';
import { SourceMap, type Mapping } from '../syntax/index.js';

/** Scaffolding, a stretch of the source that has moved here, or a second copy of some source. */
export type Part = string | { moved: Span } | { echo: string };

/** Puts `parts` in place of a stretch of the source, which may be empty. */
export interface Splice extends Span {
  readonly parts: readonly Part[];
}

export function insert(offset: number, ...parts: Part[]): Splice {
  return { startIndex: offset, endIndex: offset, parts };
}

export function replace({ startIndex, endIndex }: Span, ...parts: Part[]): Splice {
  return { startIndex, endIndex, parts };
}

export interface Spliced {
  readonly text: string;
  readonly map: SourceMap;
  /** Where the second copies stand in `text`. */
  readonly echoes: readonly Span[];
}

/** Applies splices that do not overlap. Insertions at one offset keep their order. */
export function applySplices(source: string, splices: readonly Splice[]): Spliced {
  const mappings: Mapping[] = [];
  const echoes: Span[] = [];
  let text = '';
  const write = (written: string, from: Span, copied: boolean): Span => {
    const output = span(text.length, text.length + written.length);
    mappings.push({ source: from, output, copied });
    text += written;
    return output;
  };
  const copy = (from: Span): Span =>
    write(source.slice(from.startIndex, from.endIndex), from, true);

  let done = 0;
  const ordered = splices.toSorted(
    (a, b) => a.startIndex - b.startIndex || a.endIndex - b.endIndex,
  );
  for (const { startIndex, endIndex, parts } of ordered) {
    // An empty copy at the start lets an import be inserted above the scaffolding.
    if (startIndex > done || mappings.length === 0) copy(span(done, startIndex));
    for (const part of parts) {
      if (typeof part === 'string') write(part, span(startIndex, endIndex), false);
      else if ('moved' in part) copy(part.moved);
      else echoes.push(write(part.echo, span(startIndex, endIndex), false));
    }
    done = Math.max(done, endIndex);
  }
  copy(span(done, source.length));
  return { text, map: new SourceMap(mappings), echoes };
}
