import type { Token } from '../lexer/tokens.js';
import { perhaps, replace, through } from '../problem.js';
import { failAfterExpression } from './expect.js';
import type { Expression } from './expression.js';
import type { LineParser } from './line-parser.js';
import { assignedValue, refuseLoneStar } from './operands.js';

type Flavour = 'bytes' | 't-string' | 'text';

const CONVERSIONS = new Set(['r', 's', 'a', 'd']);
const CONVERSION_LIST = '`!r`, `!s`, `!a` or `!d`';

function flavourOf(parser: LineParser, { startIndex }: Token): Flavour {
  const letter = /^r?([bt])/i
    .exec(parser.text.slice(startIndex, startIndex + 2))?.[1]
    ?.toLowerCase();
  if (!letter) return 'text';
  return letter === 'b' ? 'bytes' : 't-string';
}

/** Reads one string, or several side by side. */
export function strings(parser: LineParser): Expression {
  const first = parser.token;
  do {
    const token = parser.next();
    if (token !== first) checkJoin(parser, flavourOf(parser, first), token);
    if (token.kind === 'string') continue;
    while (parser.at('{')) field(parser, flavourOf(parser, token));
    parser.next();
  } while (parser.atAny('string', 'string-start'));
  return parser.finish('a literal', first);
}

/** Whether the tokens since index `from` are one text, such as `"a"` or `("a" "b")`. */
export function isDocstring(parser: LineParser, from: number): boolean {
  let [first, last] = [from, parser.index - 1];
  while (parser.tokenAt(first).partner === last && parser.tokenAt(first).kind === '(') {
    first++;
    last--;
  }
  for (let index = first; index <= last; index++) {
    const token = parser.tokenAt(index);
    if (token.kind !== 'string' || flavourOf(parser, token) !== 'text') return false;
  }
  return first <= last;
}

function checkJoin(parser: LineParser, first: Flavour, token: Token): void {
  const flavour = flavourOf(parser, token);
  if (flavour === first) return;
  const odd = first === 'bytes' || flavour === 'bytes' ? 'bytes' : 'a t-string';
  parser.fail('invalid-string', token, `cannot join ${odd} with another kind of string`);
}

function field(parser: LineParser, flavour: Flavour): void {
  const brace = parser.next();
  if (parser.atAny('}', '!', '=', 'format')) {
    const message = 'this field has no expression; write `{{` and `}}` for braces';
    parser.fail('invalid-f-string', through(brace, parser.token), message);
  }
  const earlier = parser.problems.length;
  refuseLoneStar(parser, assignedValue(parser));
  const equals = parser.accept('=');
  const letter = parser.at('!') ? conversion(parser) : undefined;
  if (equals ?? letter === 'd') demoteRepairs(parser, earlier);
  if (letter === 'd') checkDebug(parser, flavour, equals);
  if (parser.accept('format')) while (parser.at('{')) field(parser, flavour);
  if (!parser.accept('}')) failAfterExpression(parser, "the field's `}`");
}

function conversion(parser: LineParser): string {
  const mark = parser.next();
  if (!/^\w/.test(parser.source(parser.token))) {
    parser.fail('invalid-conversion', mark, `expected a conversion: ${CONVERSION_LIST}`);
  }
  const name = parser.next();
  const letter = parser.source(name);
  if (name.startIndex > mark.endIndex) {
    parser.report(
      'invalid-conversion',
      through(mark, name),
      'no space may follow the `!` of a conversion',
    );
  } else if (!CONVERSIONS.has(letter)) {
    const message = `unknown conversion \`!${letter}\`; expected ${CONVERSION_LIST}`;
    parser.report('invalid-conversion', through(mark, name), message);
  }
  if (parser.at('!')) {
    parser.fail('invalid-conversion', parser.token, 'a field takes only one conversion');
  }
  return letter;
}

function checkDebug(parser: LineParser, flavour: Flavour, equals: Token | undefined): void {
  const at = parser.since(parser.peek(-2));
  if (flavour === 't-string') {
    parser.report(
      'invalid-conversion',
      at,
      '`!d` cannot be used in a t-string, only in an f-string',
    );
  } else if (equals) {
    parser.report(
      'invalid-conversion',
      through(equals, at),
      "`=` and `!d` cannot be combined: each prints the expression's text",
      perhaps('Remove the `=`', replace(equals, '')),
    );
  } else {
    parser.noteAddition(at, 'the `!d` conversion');
  }
}

/** `f"{a except E -> b=}"` prints its own source, so a repair would change the program's output. */
function demoteRepairs(parser: LineParser, from: number): void {
  for (const found of parser.problems.splice(from)) {
    parser.problems.push({ ...found, repair: found.repair && { ...found.repair, certain: false } });
  }
}
