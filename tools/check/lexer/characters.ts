import { span } from '../../../bindings/typescript/text/index.js';
import { perhaps, problem, replace, type Problem } from '../problem.js';
import { lineEnd } from './indentation.js';

/** What word processors and web pages put in the place of ASCII. */
const LOOKALIKES: readonly [RegExp, string][] = [
  [/[“”„]/, 'use straight quotes'],
  [/[‘’]/, 'use straight quotes'],
  [/[‐‑–—−]/, 'use `-`'],
  [/\?/, 'a conditional is written `a if condition else b`'],
];

/** Explains why no token can start at `start`. */
export function invalidCharacter(text: string, start: number): Problem {
  const codePoint = text.codePointAt(start) ?? 0;
  const character = String.fromCodePoint(codePoint);
  const at = span(start, start + character.length);
  if (character === '`') return problem('python-2', at, 'backticks are Python 2; call `repr()`');
  if (character === '\\') {
    const last = lineEnd(text, start) === at.endIndex;
    const message = last
      ? 'the file ends after a backslash, with no line to continue on'
      : 'a backslash outside a string must be the last character of its line';
    return problem('invalid-character', at, message);
  }
  const number = `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
  if (/[\p{C}\p{Z}]/u.test(character)) {
    const repair = /\p{Z}/u.test(character)
      ? perhaps('Replace it with a space', replace(at, ' '))
      : perhaps('Remove it', replace(at, ''));
    return problem('invalid-character', at, `invalid invisible character ${number}`, repair);
  }
  const advice = LOOKALIKES.find(([shape]) => shape.test(character))?.[1];
  const message = `invalid character \`${character}\` (${number})${advice ? `; ${advice}` : ''}`;
  return problem('invalid-character', at, message);
}
