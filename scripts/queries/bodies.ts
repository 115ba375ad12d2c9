/**
 * The comments above a body's first statement lie outside its `block`, between the colon and the
 * block. So does a comment on the header's own line, as in `def f():  # noqa`, which is no part of
 * the body. A text object's query cannot compare lines, so it tests the statement's text.
 */
import { parsePatterns, print } from './syntax.js';

/** Marks the statement or clause in a pattern that captures `":" (comment)*` with a block. */
const OWNER = '@_owner';

/** Lines that do not end in a colon, then one with a comment after its colon. */
const COMMENTED_HEADER = String.raw`"^(([^\n]*[^: \r\n])? *\r?\n)*[^\n]*: *#([^\n]*[^:\r\n])?\r?\n"`;

/** Makes two patterns of each that has `@_owner`. The one for a commented header skips a comment. */
export function withoutHeaderComments(source: string): string {
  return parsePatterns(source)
    .map(print)
    .flatMap((pattern) => {
      if (!pattern.includes(OWNER)) return pattern;
      const skipping = pattern.replaceAll('":" (comment)*', '":" . (comment) (comment)*');
      return [
        `(${pattern}\n  (#not-match? ${OWNER} ${COMMENTED_HEADER}))`,
        `(${skipping}\n  (#match? ${OWNER} ${COMMENTED_HEADER}))`,
      ];
    })
    .join('\n');
}
