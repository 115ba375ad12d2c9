import type { Span } from '../../../bindings/typescript/text/index.js';
import { constantKey } from './constants.js';
import { commaList, dottedName, expectCloser, expected, expectName, gap } from './expect.js';
import type { LineParser } from './line-parser.js';
import { namedExpression } from './operands.js';
import { strings } from './strings.js';
import { MOST_BEFORE_STAR } from './targets.js';

/** The names that a pattern has bound so far. */
type Captures = Map<string, Span>;

/** What reading a pattern gives: the bare name or `_` that makes it match anything, if it has one. */
type CatchAll = Span | undefined;

function refuse(parser: LineParser, at: Span, message: string): never {
  return parser.fail('invalid-pattern', at, message);
}

/** Reads what stands between `case` and its colon. */
export function caseHeader(parser: LineParser): void {
  const captures: Captures = new Map();
  const atEnd = (): boolean => parser.atAny(':', 'if', 'end');
  const catchAll = sequence(parser, captures, atEnd, false);
  for (const name of captures.values()) parser.bind(name);
  if (parser.accept('if')) namedExpression(parser);
  else if (catchAll) parser.note('pattern that always matches', catchAll);
}

/** Reads patterns and commas. Without a comma, only square brackets make them a sequence. */
function sequence(
  parser: LineParser,
  captures: Captures,
  atEnd: () => boolean,
  isList: boolean,
): CatchAll {
  let star: Span | undefined;
  let catchAll: CatchAll;
  let count = 0;
  let isSequence = isList;
  do {
    if (parser.at('*')) {
      if (star) refuse(parser, parser.token, 'a sequence pattern can have only one starred name');
      star = parser.next();
      const isNamed = capture(parser, captures, expectName(parser));
      if (isNamed && count > MOST_BEFORE_STAR) {
        refuse(parser, star, `at most ${MOST_BEFORE_STAR} patterns can precede a starred name`);
      }
    } else {
      catchAll = pattern(parser, captures);
    }
    count++;
    isSequence ||= parser.at(',');
  } while (parser.accept(',') && !atEnd());
  if (star && !isSequence) refuse(parser, star, 'a starred name must be in a sequence pattern');
  return isSequence ? undefined : catchAll;
}

function pattern(parser: LineParser, captures: Captures): CatchAll {
  const catchAll = alternatives(parser, captures);
  if (parser.accept('as')) namedCapture(parser, captures, 'as');
  if (/^(?:[-+*/%@&^<>[.]|==|!=|(?:and|or|in|is|not)$)/.test(parser.token.kind)) {
    refuse(parser, parser.token, `\`${parser.token.kind}\` cannot be used in a pattern here`);
  }
  return catchAll;
}

/** Reads one pattern, or several with `|` between them. */
function alternatives(parser: LineParser, captures: Captures): CatchAll {
  const first: Captures = new Map();
  let catchAll = closedPattern(parser, first);
  while (parser.accept('|')) {
    const start = parser.token;
    const other: Captures = new Map();
    const earlier = catchAll;
    catchAll = closedPattern(parser, other);
    if (earlier) {
      const message = `\`${parser.source(earlier)}\` matches anything, so the alternatives after it are never tried`;
      refuse(parser, earlier, message);
    }
    const odd = [...first.keys(), ...other.keys()].find(
      (name) => first.has(name) !== other.has(name),
    );
    if (odd !== undefined) {
      const message = `all alternatives must bind the same names, but only some bind \`${odd}\``;
      refuse(parser, parser.since(start), message);
    }
  }
  for (const name of first.values()) capture(parser, captures, name);
  return catchAll;
}

/** Binds `token` unless it is `_`, and says whether it did. */
function capture(parser: LineParser, captures: Captures, token: Span): boolean {
  const name = parser.nameAt(token);
  if (parser.source(token) === '_') return false;
  if (captures.has(name)) refuse(parser, token, `this pattern binds \`${name}\` twice`);
  captures.set(name, token);
  return true;
}

function namedCapture(parser: LineParser, captures: Captures, marker: string): void {
  if (capture(parser, captures, expectName(parser))) return;
  refuse(parser, parser.previous, `\`_\` cannot follow \`${marker}\` in a pattern`);
}

function closedPattern(parser: LineParser, captures: Captures): CatchAll {
  if (literal(parser)) return undefined;
  if (parser.atWord('_')) return parser.next();
  if (parser.at('name')) {
    const name = dottedName(parser);
    if (name === parser.previous && !parser.at('(')) {
      capture(parser, captures, name);
      return name;
    }
    parser.note('read', name);
    if (parser.accept('(')) classArguments(parser, captures);
    return undefined;
  }
  if (parser.accept('{')) {
    mapping(parser, captures);
    return undefined;
  }
  if (!parser.atAny('(', '[')) refuse(parser, parser.token, expected(parser, 'a pattern'));
  const closer = parser.next().kind === '(' ? ')' : ']';
  const atEnd = (): boolean => parser.at(closer);
  const catchAll = atEnd() ? undefined : sequence(parser, captures, atEnd, closer === ']');
  expectCloser(parser, closer);
  return catchAll;
}

function literal(parser: LineParser): boolean {
  if (parser.atAny('number', '-', '+')) {
    number(parser);
  } else if (parser.atAny('string', 'string-start')) {
    const from = parser.index;
    const whole = strings(parser);
    for (let index = from; index < parser.index; index++) {
      if (parser.tokenAt(index).kind === 'string') continue;
      refuse(parser, whole, 'an f-string or t-string cannot be a pattern');
    }
  } else {
    return Boolean(parser.accept('None') ?? parser.accept('True') ?? parser.accept('False'));
  }
  return true;
}

function number(parser: LineParser): void {
  const first = parser.token;
  const acceptSign = (): unknown => parser.accept('+') ?? parser.accept('-');
  const isImaginary = (): boolean => {
    if (!parser.at('number')) refuse(parser, parser.token, expected(parser, 'a number'));
    return /j$/i.test(parser.source(parser.next()));
  };
  acceptSign();
  const startsImaginary = isImaginary();
  if (!acceptSign()) return;
  if (!isImaginary() || startsImaginary) {
    const message = 'the only sum that can be a pattern is a complex number such as `1 + 2j`';
    refuse(parser, parser.since(first), message);
  }
}

function classArguments(parser: LineParser, captures: Captures): void {
  const keywords = new Set<string>();
  commaList(parser, ')', () => {
    const first = parser.token;
    if (parser.at('name') && parser.peek(1).kind === '=') {
      const name = parser.nameAt(parser.next());
      if (keywords.has(name)) refuse(parser, first, `the attribute \`${name}\` is repeated`);
      parser.refuseDebugName(first);
      keywords.add(name);
      parser.next();
    } else if (keywords.size > 0) {
      refuse(parser, first, 'a positional pattern cannot follow a keyword pattern');
    }
    pattern(parser, captures);
  });
}

function mapping(parser: LineParser, captures: Captures): void {
  const keys = new Set<string>();
  let rest: Span | undefined;
  commaList(parser, '}', () => {
    if (rest) refuse(parser, rest, '`**` must come last in a mapping pattern');
    rest = parser.accept('**');
    if (rest) return namedCapture(parser, captures, '**');
    mappingKey(parser, keys);
    if (!parser.accept(':')) parser.fail('missing-colon', gap(parser), expected(parser, '`:`'));
    pattern(parser, captures);
  });
}

function mappingKey(parser: LineParser, seen: Set<string>): void {
  const { token: first, index: from } = parser;
  if (literal(parser)) {
    const tokens = Array.from({ length: parser.index - from }, (_, at) =>
      parser.tokenAt(from + at),
    );
    const key = constantKey(tokens.map((token) => parser.source(token)));
    if (seen.has(key)) {
      parser.report(
        'invalid-pattern',
        parser.since(first),
        'this key equals an earlier key of the pattern',
      );
    }
    seen.add(key);
  } else if (parser.peek(1).kind === '.') {
    parser.note('read', dottedName(parser));
  } else {
    refuse(parser, first, "a mapping pattern's key must be a literal or a dotted name");
  }
}
