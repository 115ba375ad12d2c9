import {
  commonEnds,
  type Position,
  type Range,
  type TextEdit,
  type Change,
  type Span,
  type Text,
} from './text/index.js';
import type { Point } from './tree.js';

/** A change in offsets and in points, which is how a tree needs it. */
export interface PlacedChange extends Change {
  startPosition: Point;
  oldEndPosition: Point;
  newEndPosition: Point;
}

const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;

const quote = (position: Position | undefined): string =>
  `{ line: ${position?.line}, character: ${position?.character} }`;

function refuse(range: Range, reason: string): never {
  throw new RangeError(`Invalid range ${quote(range?.start)} to ${quote(range?.end)}: ${reason}`);
}

/** The offsets of a well-formed range. What lies past the end of a line or the text is clamped. */
export function spanOfRange(text: Text, range: Range): Span {
  // JavaScript callers can pass anything.
  const { start, end } = range ?? {};
  if (![start?.line, start?.character, end?.line, end?.character].every(isCount)) {
    refuse(range, 'lines and characters must be whole numbers from 0');
  }
  if ((start.line - end.line || start.character - end.character) > 0) {
    refuse(range, 'it ends before it starts');
  }
  return { startIndex: text.offsetAt(start), endIndex: text.offsetAt(end) };
}

function spanOfEdit(text: Text, range: Range): Span {
  const span = spanOfRange(text, range);
  // Clients name the end of a text as the start of the line after its last.
  const { line, character } = range.end;
  if (line > text.lineCount || (line === text.lineCount && character > 0)) {
    refuse(range, `the document's last line is ${text.lineCount - 1}`);
  }
  return span;
}

/** A replacement of the whole text, cut down to the part that differs. */
function difference(old: string, content: string): [Span, string] {
  const { prefix, suffix } = commonEnds(old, content);
  return [
    { startIndex: prefix, endIndex: old.length - suffix },
    content.slice(prefix, content.length - suffix),
  ];
}

/** Applies each edit to the result of the one before. Throws at the first that is malformed. */
export function applyEdits(
  text: Text,
  edits: readonly TextEdit[],
): { text: Text; changes: PlacedChange[] } {
  if (!Array.isArray(edits)) throw new TypeError('Edits must be an array');
  const changes: PlacedChange[] = [];
  for (const edit of edits as readonly TextEdit[]) {
    if (typeof edit?.text !== 'string') {
      throw new TypeError(`An edit's text must be a string, not ${typeof edit?.text}`);
    }
    const [span, inserted] =
      edit.range === undefined
        ? difference(text.content, edit.text)
        : [spanOfEdit(text, edit.range), edit.text];
    if (span.startIndex === span.endIndex && inserted === '') continue;
    const { text: after, change } = text.replace(span, inserted);
    changes.push({
      ...change,
      startPosition: text.pointAt(change.start),
      oldEndPosition: text.pointAt(change.oldEnd),
      newEndPosition: after.pointAt(change.newEnd),
    });
    text = after;
  }
  return { text, changes };
}
