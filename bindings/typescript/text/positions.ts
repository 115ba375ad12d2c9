/** A place in a text, as in the Language Server Protocol: from zero, in UTF-16 code units. */
export interface Position {
  line: number;
  character: number;
}

/** The text from `start` up to, but not including, `end`. */
export interface Range {
  start: Position;
  end: Position;
}

/** Replaces `range` with `text`. Without a range it replaces the whole document. */
export interface TextEdit {
  range?: Range;
  text: string;
}
