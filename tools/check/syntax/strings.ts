import type { Token } from '../lexer/tokens.js';
import { perhaps, replace, through } from '../problem.js';
import { failAfterExpression } from './expect.js';
import { assignedValue, finish, refuseLoneStar, type Expression } from './expressions.js';
import type { Reader } from './reader.js';

type Flavour = 'bytes' | 't-string' | 'text';

const CONVERSIONS = new Set(['r', 's', 'a', 'd']);
const CONVERSION_LIST = '`!r`, `!s`, `!a` or `!d`';
const EXPRESSION_ENDS = new Set(['}', '!', '=', 'format']);

function flavourOf(reader: Reader, { startIndex }: Token): Flavour {
  const letter = /^r?([bt])/i
    .exec(reader.text.slice(startIndex, startIndex + 2))?.[1]
    ?.toLowerCase();
  if (!letter) return 'text';
  return letter === 'b' ? 'bytes' : 't-string';
}

/** Reads one string, or several side by side. */
export function strings(reader: Reader): Expression {
  const first = reader.token;
  do {
    const token = reader.next();
    if (token !== first) checkJoin(reader, flavourOf(reader, first), token);
    if (token.kind === 'string') continue;
    while (reader.at('{')) field(reader, flavourOf(reader, token));
    reader.next();
  } while (reader.at('string') || reader.at('string-start'));
  return finish(reader, 'a literal', first);
}

function checkJoin(reader: Reader, first: Flavour, token: Token): void {
  const flavour = flavourOf(reader, token);
  if (flavour === first) return;
  const odd = first === 'bytes' || flavour === 'bytes' ? 'bytes' : 'a t-string';
  reader.fail('invalid-string', token, `cannot join ${odd} with another kind of string`);
}

function field(reader: Reader, flavour: Flavour): void {
  const brace = reader.next();
  if (EXPRESSION_ENDS.has(reader.token.kind)) {
    const message = 'this field has no expression; write `{{` and `}}` for braces';
    reader.fail('invalid-f-string', through(brace, reader.token), message);
  }
  const earlier = reader.problems.length;
  refuseLoneStar(reader, assignedValue(reader));
  const equals = reader.accept('=');
  const letter = reader.at('!') ? conversion(reader) : undefined;
  if (equals ?? letter === 'd') demoteRepairs(reader, earlier);
  if (letter === 'd') checkDebug(reader, flavour, equals);
  if (reader.accept('format')) while (reader.at('{')) field(reader, flavour);
  if (!reader.accept('}')) failAfterExpression(reader, "the field's `}`");
}

function conversion(reader: Reader): string {
  const mark = reader.next();
  if (!/^\w/.test(reader.source(reader.token))) {
    reader.fail('invalid-conversion', mark, `expected a conversion: ${CONVERSION_LIST}`);
  }
  const name = reader.next();
  const letter = reader.source(name);
  if (name.startIndex > mark.endIndex) {
    reader.report(
      'invalid-conversion',
      through(mark, name),
      'no space may follow the `!` of a conversion',
    );
  } else if (!CONVERSIONS.has(letter)) {
    const message = `unknown conversion \`!${letter}\`; expected ${CONVERSION_LIST}`;
    reader.report('invalid-conversion', through(mark, name), message);
  }
  if (reader.at('!')) {
    reader.fail('invalid-conversion', reader.token, 'a field takes only one conversion');
  }
  return letter;
}

function checkDebug(reader: Reader, flavour: Flavour, equals: Token | undefined): void {
  const at = reader.since(reader.peek(-2));
  if (flavour === 't-string') {
    reader.report(
      'invalid-conversion',
      at,
      '`!d` cannot be used in a t-string, only in an f-string',
    );
  } else if (equals) {
    reader.report(
      'invalid-conversion',
      through(equals, at),
      "`=` and `!d` cannot be combined: each prints the expression's text",
      perhaps('Remove the `=`', replace(equals, '')),
    );
  } else {
    reader.noteAddition(at, 'the `!d` conversion');
  }
}

/** A field that prints its own source would print something else once repaired. */
function demoteRepairs(reader: Reader, from: number): void {
  for (const found of reader.problems.splice(from)) {
    reader.problems.push({ ...found, repair: found.repair && { ...found.repair, certain: false } });
  }
}
