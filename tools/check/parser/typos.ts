import type { Span } from '../../../bindings/typescript/text/index.js';
import { KEYWORDS, tokenKinds } from '../lexer/tokens.js';
import { perhaps, replace } from '../problem.js';
import type { LineParser } from './line-parser.js';

const FOREIGN_KEYWORDS = new Map([
  ['elseif', 'elif'],
  ['elsif', 'elif'],
  ['catch', 'except'],
  ['throw', 'raise'],
  ['function', 'def'],
  ['func', 'def'],
  ['switch', 'match'],
  ['foreach', 'for'],
]);

const INFIX = tokenKinds('and', 'as', 'in', 'is', 'or');
const STARTERS = [...KEYWORDS, 'match', 'case'].filter(
  (keyword) => /^[a-z]/.test(keyword) && !INFIX.has(keyword),
);

/** Whether one insertion, deletion, replacement or swap of neighbours turns `a` into `b`. */
export function isOneEditAway(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const swapped = a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2);
  const [rest, otherRest] = [a.slice(at + 1), b.slice(at + 1)];
  return [rest, swapped].includes(b.slice(at)) || [rest, a.slice(at)].includes(otherRest);
}

/** Fails at a name that is nearly a keyword and is used like one, as in `retrun x` or `esle:`. */
export function refuseMisspeltKeyword(parser: LineParser, name: Span): void {
  const opensBlock = parser.at(':') && parser.peek(1).kind === 'end';
  if (!opensBlock && !parser.atOperand()) return;
  const word = parser.source(name);
  if (word.length < 2 || STARTERS.includes(word)) return;
  const keyword =
    FOREIGN_KEYWORDS.get(word) ??
    STARTERS.find((each) => each === word.toLowerCase()) ??
    STARTERS.find((each) => isOneEditAway(word, each));
  if (!keyword) return;
  const repair = perhaps(`Write \`${keyword}\``, replace(name, keyword));
  const message = `\`${word}\` is not a keyword; did you mean \`${keyword}\`?`;
  parser.fail('unexpected-token', name, message, repair);
}
