import { Draft } from './text/draft.js';
import {
  commonEnds,
  span,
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

function checkRange(range: Range): void {
  // JavaScript callers can pass anything.
  const { start, end } = range ?? {};
  if (![start?.line, start?.character, end?.line, end?.character].every(isCount)) {
    refuse(range, 'lines and characters must be whole numbers from 0');
  }
  if ((start.line - end.line || start.character - end.character) > 0) {
    refuse(range, 'it ends before it starts');
  }
}

/** The offsets of a well-formed range. What lies past the end of a line or the text is clamped. */
export function spanOfRange(text: Text | Draft, range: Range): Span {
  checkRange(range);
  return span(text.offsetAt(range.start), text.offsetAt(range.end));
}

function spanOfEdit(draft: Draft, range: Range): Span {
  const replaced = spanOfRange(draft, range);
  // Editors may give the end of a text as the start of the line after the last, so that is allowed.
  const { line, character } = range.end;
  if (line > draft.lineCount || (line === draft.lineCount && character > 0)) {
    refuse(range, `the document's last line is ${draft.lineCount - 1}`);
  }
  return replaced;
}

/** Like `spanOfEdit`, but any number is taken for the nearest line or character that exists. */
function clampedSpanOfEdit(draft: Draft, range: Range): Span {
  const clamp = (position: Position): Position =>
    position?.line < 0
      ? { line: 0, character: 0 }
      : { line: position?.line, character: Math.max(position?.character, 0) };
  const [start, end] = [range?.start, range?.end].map(clamp) as [Position, Position];
  const [startIndex, endIndex] = [start, end].map(
    (position) => spanOfRange(draft, { start: position, end: position }).startIndex,
  ) as [number, number];
  if (startIndex > endIndex) refuse(range, 'it ends before it starts');
  return span(startIndex, endIndex);
}

/**
 * Each change is carried through the tree and through all scopes and definitions, which can take a
 * step for every line. So beyond this number, the changes that lie closest are treated as one.
 */
const MOST_CHANGES = 256;

function joinClosest(changes: Change[]): Change[] {
  if (changes.length <= MOST_CHANGES) return changes;
  const gaps = changes.slice(1).map(({ start }, at) => start - changes[at]!.newEnd);
  const widestJoined = gaps.sort((a, b) => b - a)[MOST_CHANGES - 1]!;
  const joined: Change[] = [];
  for (const change of changes) {
    const last = joined.at(-1);
    if (last && change.start - last.newEnd <= widestJoined) {
      last.oldEnd += change.oldEnd - last.newEnd;
      last.newEnd = change.newEnd;
    } else {
      joined.push({ ...change });
    }
  }
  return joined;
}

/** Adds rows and columns to ordered changes. Each counts in the text as the earlier changes left it. */
function place(changes: readonly Change[], before: Text, after: Text): PlacedChange[] {
  let shift = 0;
  return changes.map((change) => {
    const { start, oldEnd, newEnd } = change;
    const startPosition = after.pointAt(start);
    const { row, column } = before.pointAt(oldEnd - shift);
    const removedRows = row - before.lineAt(start - shift);
    shift += newEnd - oldEnd;
    return {
      ...change,
      startPosition,
      oldEndPosition: {
        row: startPosition.row + removedRows,
        column: removedRows > 0 ? column : startPosition.column + oldEnd - start,
      },
      newEndPosition: after.pointAt(newEnd),
    };
  });
}

/**
 * Applies each edit to the result of the one before, and throws at the first that is malformed.
 * The changes have the same effect, but run from the start of the text to its end.
 */
export function applyEdits(
  text: Text,
  edits: readonly TextEdit[],
  { clamp }: { clamp?: boolean },
): { text: Text; changes: PlacedChange[] } {
  if (!Array.isArray(edits)) throw new TypeError('Edits must be an array');
  let draft = new Draft(text);
  for (const edit of edits as readonly TextEdit[]) {
    if (typeof edit?.text !== 'string') {
      throw new TypeError(`An edit's text must be a string, not ${typeof edit?.text}`);
    }
    if (edit.range === undefined) {
      // A new text overrides the edits before it. Only the part that differs is replaced.
      const { prefix, suffix } = commonEnds(text.content, edit.text);
      draft = new Draft(text);
      draft.replace(
        span(prefix, text.length - suffix),
        edit.text.slice(prefix, edit.text.length - suffix),
      );
    } else {
      draft.replace((clamp ? clampedSpanOfEdit : spanOfEdit)(draft, edit.range), edit.text);
    }
  }
  const { content, changes } = draft.finish();
  if (changes.length === 0) return { text, changes: [] };
  const joined = joinClosest(changes);
  const edited = text.changedTo(content, joined);
  return { text: edited, changes: place(joined, text, edited) };
}
