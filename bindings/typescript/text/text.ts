import type { Point } from '../tree.js';
import { commonEnds } from './common-ends.js';
import type { Position, Range } from './positions.js';
import { search, type Change, type Span } from './spans.js';

const LINE_ENDING = /\r\n?|\n/g;

/** Where the lines after each line ending in `content` start, from `from` up to `to`. */
function findLineStarts(content: string, from: number, to: number): number[] {
  const starts: number[] = [];
  // The slice is one unit longer, to show whether a CR at its end is the first half of a CRLF.
  const slice = content.slice(from, to + 1);
  // `test` makes no object for each match, and so is several times as fast as `matchAll`.
  while (LINE_ENDING.test(slice)) {
    const start = from + LINE_ENDING.lastIndex;
    if (start <= to) starts.push(start);
  }
  return starts;
}

/** An immutable text that converts between offsets and positions. */
export class Text {
  private constructor(
    readonly content: string,
    private readonly lineStarts: readonly number[],
  ) {}

  static of(content: string): Text {
    return new Text(content, [0].concat(findLineStarts(content, 0, content.length)));
  }

  get length(): number {
    return this.content.length;
  }

  get lineCount(): number {
    return this.lineStarts.length;
  }

  /** The offset where `line` starts, or the end of the text if there is no such line. */
  lineStart(line: number): number {
    return this.lineStarts[line] ?? this.length;
  }

  /** The offset of the line's ending. */
  lineEnd(line: number): number {
    const next = this.lineStarts[line + 1];
    if (next === undefined) return this.length;
    return next - (this.content[next - 1] === '\n' && this.content[next - 2] === '\r' ? 2 : 1);
  }

  lineAt(offset: number): number {
    return search(this.lineStarts, (start) => start > offset) - 1;
  }

  /** Clamps a position past the end of its line, or of the text. */
  offsetAt({ line, character }: Position): number {
    if (line < 0) return 0;
    return Math.min(this.lineStart(line) + Math.max(character, 0), this.lineEnd(line));
  }

  positionAt(offset: number): Position {
    const line = Math.max(this.lineAt(offset), 0);
    const character = Math.min(Math.max(offset, 0), this.lineEnd(line)) - this.lineStart(line);
    return { line, character };
  }

  /** Unlike a position, a point can lie between the halves of a CRLF. */
  pointAt(offset: number): Point {
    const row = this.lineAt(offset);
    return { row, column: offset - this.lineStart(row) };
  }

  rangeOfSpan({ startIndex, endIndex }: Span): Range {
    return { start: this.positionAt(startIndex), end: this.positionAt(endIndex) };
  }

  /** The same as `Text.of(content)`, but quicker where the two texts differ in one place. */
  revisedTo(content: string): Text {
    const { prefix, suffix } = commonEnds(this.content, content);
    // A CR at the end of the prefix may have gained or lost its LF.
    const start = Math.max(prefix - 1, 0);
    const [oldEnd, newEnd] = [this.length - suffix, content.length - suffix];
    return this.changedTo(content, [{ start, oldEnd, newEnd }]);
  }

  /** The edited text. `changes` lead from this text to `content`, and are ordered and separate. */
  changedTo(content: string, changes: readonly Change[]): Text {
    const parts: (readonly number[])[] = [];
    let nextLine = 0;
    let shift = 0;
    const keepLinesBefore = (line: number): void => {
      parts.push(this.lineStarts.slice(nextLine, line).map((start) => start + shift));
    };
    for (const { start, oldEnd, newEnd } of changes) {
      keepLinesBefore(this.lineAt(start - shift) + 1);
      parts.push(findLineStarts(content, start, newEnd));
      nextLine = this.lineAt(oldEnd - shift) + 1;
      shift += newEnd - oldEnd;
    }
    keepLinesBefore(this.lineCount);
    return new Text(content, ([] as number[]).concat(...parts));
  }
}
