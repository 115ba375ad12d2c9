/** The first token of a line, and how far it is indented. */
export interface LineStart {
  readonly offset: number;
  /** With tab stops every 8 columns. */
  readonly column: number;
  /** With tabs one column wide. Python refuses indentation on which the two measures disagree. */
  readonly narrowColumn: number;
}

const TAB_STOP = 8;
const REST_OF_LINE = /[^\r\n]*/y;

/** The offset of the line break that follows `offset`, or the text's length. */
export function lineEnd(text: string, offset: number): number {
  REST_OF_LINE.lastIndex = offset;
  return REST_OF_LINE.test(text) ? REST_OF_LINE.lastIndex : text.length;
}

/** The length of the line break at `offset`: 0, 1 or 2. */
export function breakLength(text: string, offset: number): number {
  if (text[offset] === '\r') return text[offset + 1] === '\n' ? 2 : 1;
  return text[offset] === '\n' ? 1 : 0;
}

/** Skips blank lines and comments, starting at the beginning or the end of a line. */
export function findLineStart(text: string, from: number): LineStart {
  let column = 0;
  let narrowColumn = 0;
  // If an indented line holds only a backslash, Python takes that line's indentation, not the next.
  let settled = false;
  for (let offset = from; ; offset++) {
    const character = text[offset];
    if (character === ' ' || character === '\t') {
      if (settled) continue;
      column += character === ' ' ? 1 : TAB_STOP - (column % TAB_STOP);
      narrowColumn++;
    } else if (character === '\n' || character === '\r' || character === '\f') {
      column = narrowColumn = 0;
      settled = false;
    } else if (character === '#') {
      offset = lineEnd(text, offset) - 1;
    } else if (character === '\\' && continuesLine(text, offset)) {
      offset += breakLength(text, offset + 1);
      settled = column > 0;
    } else {
      return { offset, column, narrowColumn };
    }
  }
}

/** Whether the backslash at `offset` joins its line to a next one. */
export function continuesLine(text: string, offset: number): boolean {
  const length = breakLength(text, offset + 1);
  return length > 0 && offset + 1 + length < text.length;
}
