import { search } from '../../bindings/typescript/text/index.js';
import type { Translation } from '../lower/index.js';
import { SourceMap } from '../syntax/index.js';

/** A place as Python's `ast` gives it: lines count from 1, and columns in UTF-8 bytes. */
type Place = [line: number, column: number];

function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
}

function locator(text: string): (offset: number) => Place {
  const starts = lineStarts(text);
  const bytes = new Uint32Array(text.length + 1);
  for (let offset = 0; offset < text.length; offset++) {
    const unit = text.charCodeAt(offset);
    const isSurrogate = unit >= 0xd800 && unit <= 0xdfff;
    bytes[offset + 1] = bytes[offset]! + (unit < 0x80 ? 1 : unit < 0x800 || isSurrogate ? 2 : 3);
  }
  return (offset) => {
    const line = search(starts, (start) => start > offset);
    return [line, bytes[offset]! - bytes[starts[line - 1]!]!];
  };
}

/**
 * The source map as `Origins` in python/python_ideas/_positions.py reads it. Each run of output has
 * six numbers: its place, the place of its origin, and that of the origin's end, or 0 0 for a copy.
 *
 * `edits` leads back to `source` if the text was edited before it was lowered.
 */
export function originTable(
  { text, map }: Translation,
  source: string,
  edits: SourceMap = SourceMap.identity(source.length),
): number[] {
  const [inOutput, locate] = [locator(text), locator(source)];
  const inSource = (offset: number): Place => locate(edits.originOf(offset));
  const editStarts = edits.mappings.map(({ output }) => output.startIndex);
  return map.mappings.flatMap(({ source: { startIndex, endIndex }, output, copied }) => {
    const offset = output.startIndex;
    if (!copied) return [...inOutput(offset), ...inSource(startIndex), ...inSource(endIndex)];
    // Within a run only the column may change, so each line of a copy is a run of its own.
    return [
      ...lineStarts(text.slice(offset, output.endIndex)),
      ...editStarts.map((start) => start - startIndex).filter((at) => at > 0),
    ]
      .filter((at) => at < endIndex - startIndex)
      .sort((a, b) => a - b)
      .flatMap((at) => [...inOutput(offset + at), ...inSource(startIndex + at), 0, 0]);
  });
}
