import { span, type Span } from '../../../bindings/typescript/text/index.js';
import { problem, type Problem } from '../problem.js';
import { breakLength } from './indentation.js';

/** A string's prefix and opening quotes, and what they mean for its text. */
export interface Opening extends Span {
  readonly quotes: string;
  readonly raw: boolean;
  readonly bytes: boolean;
  /** An f-string or a t-string. */
  readonly hasFields: boolean;
}

/** Words that are taken for a string's prefix, valid or not, when a quote follows. */
export const PREFIX_LIKE = /^[bfrtu]{1,3}$/i;
const PREFIX = /^(?:u|r?[bft]?|[bft]r)$/;

export function readOpening(
  text: string,
  start: number,
  quoteAt: number,
  problems: Problem[],
): Opening {
  const prefix = text.slice(start, quoteAt).toLowerCase();
  if (!PREFIX.test(prefix)) {
    const at = span(start, quoteAt);
    problems.push(
      prefix === 'ur'
        ? problem('python-2', at, 'the prefix `ur` is Python 2; write `r`')
        : problem('invalid-string', at, `\`${prefix}\` is not a string prefix`),
    );
  }
  const quote = text.charAt(quoteAt);
  const triple = text[quoteAt + 1] === quote && text[quoteAt + 2] === quote;
  const quotes = triple ? quote.repeat(3) : quote;
  return {
    startIndex: start,
    endIndex: quoteAt + quotes.length,
    quotes,
    raw: prefix.includes('r'),
    bytes: prefix.includes('b'),
    hasFields: prefix.includes('f') || prefix.includes('t'),
  };
}

const NOTABLE = /['"\\{}\r\n]/g;
const NOTABLE_IN_BYTES = /['"\\\r\n\u0080-\uffff]/g;

/**
 * Skips a string's literal text. Stops at its closing quotes, at a brace if it has fields, at a
 * line break that it cannot hold, or at the end of the text.
 */
export function skipText(
  text: string,
  from: number,
  opening: Opening,
  problems: Problem[],
): number {
  const notable = opening.bytes ? NOTABLE_IN_BYTES : NOTABLE;
  let found: Problem | undefined;
  let offset = from;
  for (; ; offset++) {
    notable.lastIndex = offset;
    offset = notable.test(text) ? notable.lastIndex - 1 : text.length;
    const character = text[offset];
    if (character === undefined || text.startsWith(opening.quotes, offset)) break;
    if (character === '{' || character === '}') {
      if (opening.hasFields) break;
    } else if (character === '\n' || character === '\r') {
      if (opening.quotes.length === 1) break;
    } else if (character === '\\') {
      const length = escapeLength(text, offset, opening);
      if (length === 0) found ??= badEscape(text, offset);
      offset += Math.max(length - 1, 0);
    } else if (character > '\x7f') {
      const at = span(offset, offset + (text.codePointAt(offset)! > 0xffff ? 2 : 1));
      found ??= problem(
        'invalid-string',
        at,
        'bytes can only hold ASCII characters; use an escape',
      );
    }
  }
  if (found) problems.push(found);
  return offset;
}

const LONG_ESCAPES: Readonly<Record<string, { form: RegExp; needs: string }>> = {
  x: { form: /[\da-f]{2}/iy, needs: '2 hexadecimal digits' },
  u: { form: /[\da-f]{4}/iy, needs: '4 hexadecimal digits' },
  U: { form: /00(?:0[\da-f]|10)[\da-f]{4}/iy, needs: '8 hexadecimal digits, up to 0010FFFF' },
  N: { form: /\{[a-z][a-z\d -]*\}/iy, needs: "a character's name in braces" },
};

/** How many characters to pass over at the backslash at `offset`, or 0 if its escape is malformed. */
function escapeLength(text: string, offset: number, { raw, bytes }: Opening): number {
  const letter = text.charAt(offset + 1);
  if (letter === '\\' || letter === '"' || letter === "'") return 2;
  const form = LONG_ESCAPES[letter]?.form;
  if (!form || raw || (bytes && letter !== 'x')) return 1 + breakLength(text, offset + 1);
  form.lastIndex = offset + 2;
  return form.test(text) ? form.lastIndex - offset : 0;
}

function badEscape(text: string, start: number): Problem {
  const letter = text.charAt(start + 1);
  return problem(
    'invalid-escape',
    span(start, start + 2),
    `\`\\${letter}\` needs ${LONG_ESCAPES[letter]?.needs}; for a backslash, write \`\\\\\``,
  );
}
