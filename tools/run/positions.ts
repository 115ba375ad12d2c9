import { Text } from '../../bindings/typescript/text/index.js';
import type { Translation } from '../lower/index.js';
import { SourceMap } from '../syntax/index.js';

/** A place as Python's `ast` gives it: lines count from 1, and columns in UTF-8 bytes. */
type Place = [line: number, column: number];

function locator(lines: Text): (offset: number) => Place {
  const text = lines.content;
  const bytes = new Uint32Array(text.length + 1);
  for (let offset = 0; offset < text.length; offset++) {
    const unit = text.charCodeAt(offset);
    const isSurrogate = unit >= 0xd800 && unit <= 0xdfff;
    bytes[offset + 1] = bytes[offset]! + (unit < 0x80 ? 1 : unit < 0x800 || isSurrogate ? 2 : 3);
  }
  return (offset) => {
    const line = lines.lineAt(offset);
    return [line + 1, bytes[offset]! - bytes[lines.lineStart(line)]!];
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
  const lines = Text.of(text);
  const [inOutput, locate] = [locator(lines), locator(Text.of(source))];
  const inSource = (offset: number): Place => locate(edits.originOf(offset));
  const editStarts = edits.mappings.map(({ output }) => output.startIndex);
  return map.mappings.flatMap(({ source: { startIndex, endIndex }, output, copied }) => {
    const offset = output.startIndex;
    if (!copied) return [...inOutput(offset), ...inSource(startIndex), ...inSource(endIndex)];
    // Within a run only the column may change, so each line of a copy is a run of its own.
    const starts = [0];
    for (let line = lines.lineAt(offset) + 1; lines.lineStart(line) < output.endIndex; line++) {
      starts.push(lines.lineStart(line) - offset);
    }
    return [...starts, ...editStarts.map((start) => start - startIndex).filter((at) => at > 0)]
      .filter((at) => at < endIndex - startIndex)
      .sort((a, b) => a - b)
      .flatMap((at) => [...inOutput(offset + at), ...inSource(startIndex + at), 0, 0]);
  });
}
