/**
 * The comments above a body's first statement lie outside its `block`, as does one on the header's
 * own line. Only the former belong to the body, and only the text tells them apart.
 */
import { parsePatterns, print } from './syntax.js';

/** Marks the statement or clause in a pattern that captures `":" (comment)*` with a block. */
const OWNER = '@_owner';

/** Lines that do not end in a colon, then one with a comment after its colon. */
const COMMENTED_HEADER = String.raw`"^(([^\n]*[^: \r\n])? *\r?\n)*[^\n]*: *#([^\n]*[^:\r\n])?\r?\n"`;

/** Splits each such pattern in two, of which one steps over the header's comment. */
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
