import { search } from '../../bindings/typescript/text/index.js';
import type { Translation } from '../lower/index.js';

/** Turns offsets into the places of Python's `ast`: lines from 1, columns in UTF-8 bytes. */
function locator(text: string): (offset: number) => [line: number, column: number] {
  const starts = [0, ...[...text.matchAll(/\r\n?|\n/g)].map((end) => end.index + end[0].length)];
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
 * The mappings as `Origins` in python/runtime.py reads them, six numbers to a run of output: its
 * line and column, those of its origin, and those of the origin's end, which are 0 for a copy.
 */
export function originTable({ text, map }: Translation, source: string): number[] {
  const [inOutput, inSource] = [locator(text), locator(source)];
  return map.mappings.flatMap(({ source: { startIndex, endIndex }, output, copied }) => {
    const offset = output.startIndex;
    if (!copied) return [...inOutput(offset), ...inSource(startIndex), ...inSource(endIndex)];
    const breaks = [...source.slice(startIndex, endIndex).matchAll(/(?:\r\n?|\n)(?!$)/g)];
    const starts = [0, ...breaks.map((end) => end.index + end[0].length)];
    return starts.flatMap((at) => [...inOutput(offset + at), ...inSource(startIndex + at), 0, 0]);
  });
}
