export type LineEnding = '\n' | '\r\n' | '\r';

/** The first line ending of a text, or LF if it has none. */
export function lineEndingOf(text: string): LineEnding {
  return (/\r\n?|\n/.exec(text)?.[0] ?? '\n') as LineEnding;
}
