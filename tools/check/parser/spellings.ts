import { span, type Span } from '../../../bindings/typescript/text/index.js';
import { OPERAND_STARTS, tokenKinds, type Token, type TokenKind } from '../lexer/tokens.js';
import {
  insert,
  parenthesize,
  perhaps,
  replace,
  suggestParentheses,
  through,
  type Replacement,
} from '../problem.js';
import { expectCloser, expected, expectName, expectToken, gap } from './expect.js';
import type { Expression } from './expression.js';
import type { LineParser } from './line-parser.js';
import { handlerValue, hasElse } from './operands.js';

// The spellings of an except-expression that were proposed but not chosen, such as
// `a except E -> b`. Each is reported with the edits that turn it into `a except E: b`.

const EXCEPTION_NAME = /(?:Error|Exception|Warning|Exit|Interrupt|Iteration)\W*$/;
const COLON_FORM = 'a except E: b';

/** The tokens that show that what came before them was the handler's type. */
const TYPE_ENDS = tokenKinds(':', 'as', '->', 'pass');

function report(
  parser: LineParser,
  at: Span,
  form: string,
  edits: Replacement[],
  certain = true,
  colonForm = COLON_FORM,
): void {
  const message = `\`${form}\` is not how an except-expression is spelt; write \`${colonForm}\``;
  parser.report('except-spelling', at, message, { title: 'Use the colon form', certain, edits });
}

/** Reads a type or a value in parentheses, and gives the text that it needs without them. */
function part(parser: LineParser): string {
  const first = parser.conditional(true);
  while (parser.accept(',')) parser.conditional(true);
  const whole = parser.since(first);
  const source = parser.source(whole);
  const isLoose =
    whole.endIndex > first.endIndex || first.kind === 'a lambda' || /[\r\n]/.test(source);
  const text = isLoose ? `(${source})` : source;
  const alias = parser.accept('as') ? ` as ${parser.source(expectName(parser))}` : '';
  return text + alias;
}

/** Replaces `whole` with `type: value`. A repair that loses a comment is only a suggestion. */
function rewrite(parser: LineParser, whole: Span, form: string, type: string, value: string): void {
  const hashes = (text: string): number => text.split('#').length;
  const text = `${spaceBefore(parser, whole)}${type}: ${value}`;
  report(
    parser,
    whole,
    form,
    [replace(whole, text)],
    hashes(text) === hashes(parser.source(whole)),
  );
}

/** The edits that put a colon after `type` in the place of `separator`, and keep line breaks. */
function colonFor(parser: LineParser, type: Span, separator: Token): Replacement[] {
  const spaced = /\s/.test(parser.text.charAt(separator.endIndex));
  if (!/[\r\n]/.test(parser.text.slice(type.endIndex, separator.startIndex))) {
    return [replace(span(type.endIndex, separator.endIndex), spaced ? ':' : ': ')];
  }
  const end = separator.endIndex + Number(parser.text[separator.endIndex] === ' ');
  return [insert(type.endIndex, ':'), replace(span(separator.startIndex, end), '')];
}

/** Reads the wrong spellings that would fail or mislead if read as a type. Says if it found one. */
export function misspeltHandler(parser: LineParser): boolean {
  return (parser.at('(') && parenthesizedHandler(parser)) || juxtaposedBracket(parser);
}

/** `a except (E: b)` and `a except (b if E)`. */
function parenthesizedHandler(parser: LineParser): boolean {
  let mark: TokenKind | undefined;
  for (const index of parser.level(parser.index + 1)) {
    const { kind } = parser.tokenAt(index);
    if (kind === 'lambda' || kind === 'except' || kind === 'for') return false;
    if (kind !== ':' && (kind !== 'if' || hasElse(parser, index))) continue;
    mark = kind;
    break;
  }
  if (!mark) return false;
  const opener = parser.next();
  const first = part(parser);
  expectToken(parser, mark);
  const second = part(parser);
  const whole = through(opener, expectCloser(parser, ')'));
  if (mark === ':') rewrite(parser, whole, 'a except (E: b)', first, second);
  else rewrite(parser, whole, 'a except (b if E)', second, first);
  return true;
}

/** `a except E b`, where `b` is such as `-1` or `[]` and would pass for a part of the type. */
function juxtaposedBracket(parser: LineParser): boolean {
  const last = endOfSimpleType(parser, parser.index);
  const [end, opener] = [parser.tokenAt(last), parser.tokenAt(last + 1)];
  const isSign =
    (opener.kind === '-' || opener.kind === '+') &&
    opener.endIndex === parser.tokenAt(last + 2).startIndex;
  if (end.endIndex === opener.startIndex || !(isSign || opener.kind === '[' || opener.kind === '('))
    return false;
  const type = through(parser.token, end);
  if (!/(?:^|[.(])[A-Z]\w*(?:$|[,)])/.test(parser.source(type))) return false;
  for (const index of parser.level(last + 1)) {
    const { kind } = parser.tokenAt(index);
    if (TYPE_ENDS.has(kind)) return false;
    if (kind === ',' || kind === 'except') break;
  }
  if (parser.at('(')) parser.atom();
  while (parser.index <= last) parser.next();
  juxtaposed(parser, type, EXCEPTION_NAME.test(parser.source(type)));
  return true;
}

/** The index of the last token of the dotted name or the parentheses at `index`. */
function endOfSimpleType(parser: LineParser, index: number): number {
  if (parser.tokenAt(index).kind === '(') return parser.tokenAt(index).partner;
  let last = index;
  while (parser.tokenAt(last + 1).kind === '.' && parser.tokenAt(last + 2).kind === 'name')
    last += 2;
  return last;
}

function juxtaposed(parser: LineParser, type: Span, certain: boolean): void {
  const value = handlerValue(parser);
  const colon = insert(type.endIndex, value.startIndex === type.endIndex ? ': ' : ':');
  report(parser, through(type, value), 'a except E b', [colon], certain);
}

function atSeparator(parser: LineParser, distance = 0): boolean {
  const token = parser.peek(distance);
  if (token.kind === '->' || token.kind === 'pass' || token.kind === 'else') return true;
  return parser.source(token) === 'then' && OPERAND_STARTS.has(parser.peek(distance + 1).kind);
}

/** Reads the rest of a handler in which no colon follows `first`. */
export function misspeltRest(parser: LineParser, first: Expression): void {
  if (parser.at(',') && listsTypes(parser)) return typeList(parser, first);
  if (parser.at('as') && parser.peek(1).kind === 'name' && atSeparator(parser, 2)) {
    parser.next();
    return separated(parser, through(first, parser.next()));
  }
  if (atSeparator(parser)) return separated(parser, first);
  if (parser.at('as')) return valueAfterAs(parser, first, []);
  if (parser.accept('if')) {
    const type = parser.conditional();
    return rewrite(
      parser,
      through(first, type),
      'a except b if E',
      parser.source(type),
      parser.source(first),
    );
  }
  if (parser.atOperand()) return juxtaposed(parser, first, first.kind !== 'a literal');
  if (EXCEPTION_NAME.test(parser.source(first)) && first.kind !== 'a literal') failNoValue(parser);
  parser.report(
    'except-spelling',
    first,
    `\`a except b\` names no exception type; write \`${COLON_FORM}\``,
    perhaps(
      'Catch `Exception`',
      insert(first.startIndex, spaceBefore(parser, first) + 'Exception: '),
    ),
  );
}

function spaceBefore(parser: LineParser, at: Span): string {
  return /\s/.test(parser.text.charAt(at.startIndex - 1)) ? '' : ' ';
}

function failNoValue(parser: LineParser): never {
  return parser.fail(
    'invalid-handler',
    gap(parser),
    expected(parser, "`:` and the handler's value"),
  );
}

/** `a except E -> b`, and the same with `pass`, `then` or `else`. */
function separated(parser: LineParser, type: Span, parentheses: Replacement[] = []): void {
  const separator = parser.next();
  const form = `a except E ${parser.source(separator)} b`;
  handlerValue(parser);
  report(parser, separator, form, [...parentheses, ...colonFor(parser, type, separator)]);
}

/** Whether the comma lists more types, as in `a except E, F as b`, and not a tuple's next item. */
function listsTypes(parser: LineParser): boolean {
  let index = parser.index;
  while (parser.tokenAt(index).kind === ',' && parser.tokenAt(index + 1).kind === 'name') {
    index = endOfSimpleType(parser, index + 1) + 1;
  }
  return TYPE_ENDS.has(parser.tokenAt(index).kind);
}

/** `a except E, F as b`, and `a except E, F: b`. */
function typeList(parser: LineParser, first: Span): void {
  while (parser.accept(',')) parser.conditional();
  const types = parser.since(first);
  const hasAlias = parser.peek(1).kind === 'name' && parser.peek(2).kind === ':';
  if (parser.at('as') && !hasAlias) return valueAfterAs(parser, types, parenthesize(types));
  if (atSeparator(parser)) return separated(parser, types, parenthesize(types));
  while (!parser.accept(':')) parser.next();
  handlerValue(parser);
  const message = 'several exception types need parentheses in an except-expression';
  parser.report('except-spelling', types, message, suggestParentheses(types));
}

function valueAfterAs(parser: LineParser, types: Span, parentheses: Replacement[]): void {
  const keyword = parser.next();
  if (!parser.atOperand()) {
    parser.fail('missing-name', gap(parser), expected(parser, 'a name for the exception'));
  }
  const value = parser.conditional();
  if (parser.at(':')) {
    parser.fail('invalid-target', value, `a handler's alias must be a name, not ${value.kind}`);
  }
  const isList = parentheses.length > 0;
  // `a except E as e` is more likely a handler that is still to get its value.
  if (!isList && value.kind === 'a name') failNoValue(parser);
  const edits = [...parentheses, ...colonFor(parser, types, keyword)];
  const form = isList ? 'a except E, F as b' : 'a except E as b';
  const colonForm = isList ? 'a except (E, F): b' : COLON_FORM;
  report(parser, through(types, value), form, edits, true, colonForm);
}

/** `(a :E: b)`, after `a`. Leaves any other use of a colon to the caller. */
export function colonsForExcept(parser: LineParser, body: Expression): Expression {
  const colons = [...parser.level()].filter((index) => parser.tokenAt(index).kind === ':');
  if (colons.length < 2 || colons[1] === parser.index + 1) return body;
  const colon = parser.next();
  const type = parser.conditional();
  const last = expectToken(parser, ':');
  handlerValue(parser);
  const keyword = `${spaceBefore(parser, colon)}except${type.startIndex === colon.endIndex ? ' ' : ''}`;
  report(
    parser,
    through(colon, last),
    '(a :E: b)',
    [replace(colon, keyword)],
    type.kind !== 'a literal',
  );
  return parser.finish('an except-expression', body);
}
