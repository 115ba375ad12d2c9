import type { Document } from '../../../../bindings/typescript/index.js';
import type { Translation } from '../../../lower/index.js';

/** Which lines of the plain Python belong to which of its source. Lines count from 0. */
export interface Alignment {
  /** The lines that differ from the line that they come from. */
  newLines: number[];
  /** For each line of the source, the first line made from it, or else from the line above. */
  counterparts: number[];
}

/** For each line of the translation, the line of the source that its first token comes from. */
function origins(source: Document, { text, map }: Translation): number[] {
  let lineStart = 0;
  return text.split('\n').map((line) => {
    const offset = lineStart + line.length - line.trimStart().length;
    lineStart += line.length + 1;
    return source.positionAt(map.originOf(offset)).line;
  });
}

export function alignLines(source: Document, translation: Translation): Alignment {
  const [sourceLines, lines] = [source.text.split('\n'), translation.text.split('\n')];
  const newLines: number[] = [];
  const firstFrom = new Map<number, number>();
  origins(source, translation).forEach((origin, line) => {
    if (lines[line] !== sourceLines[origin]) newLines.push(line);
    if (!firstFrom.has(origin)) firstFrom.set(origin, line);
  });
  let last = 0;
  const counterparts = sourceLines.map((_, origin) => (last = firstFrom.get(origin) ?? last));
  return { newLines, counterparts };
}
