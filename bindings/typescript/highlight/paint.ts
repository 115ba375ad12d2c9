import type { Range, Span, Text } from '../text/index.js';
import type { NamedSpan } from './captures.js';

/** A stretch of one line, and what it is. */
export interface Highlight {
  range: Range;
  /** A capture name of `queries/highlights.scm`, such as `keyword.exception`. */
  name: string;
}

/** Flattens nested spans, given outer before inner, into highlights of `window`. The innermost wins. */
export function paint(text: Text, spans: Iterable<NamedSpan>, window: Span): Highlight[] {
  const highlights: Highlight[] = [];
  let painted = window.startIndex;
  let line = text.lineAt(painted);

  const paintUpTo = (offset: number, name: string | undefined): void => {
    const end = Math.min(offset, window.endIndex);
    while (painted < end) {
      const nextLine = text.lineStart(line + 1);
      const from = painted - text.lineStart(line);
      const to = Math.min(end, text.lineEnd(line)) - text.lineStart(line);
      if (name !== undefined && from < to) {
        highlights.push({
          range: { start: { line, character: from }, end: { line, character: to } },
          name,
        });
      }
      painted = Math.min(end, nextLine);
      if (painted === nextLine) line++;
    }
  };

  const open: NamedSpan[] = [];
  const closeUpTo = (offset: number): void => {
    for (let top = open.at(-1); top && top.endIndex <= offset; top = open.at(-1)) {
      paintUpTo(top.endIndex, top.name);
      open.pop();
    }
  };
  for (const span of spans) {
    closeUpTo(span.startIndex);
    paintUpTo(span.startIndex, open.at(-1)?.name);
    open.push(span);
  }
  closeUpTo(Infinity);
  return highlights;
}
