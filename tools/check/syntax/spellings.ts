import type { Span } from '../../../bindings/typescript/text/index.js';
import { OPERAND_STARTS, type Token } from '../lexer/tokens.js';
import { insert, parenthesize, perhaps, replace, through, type Replacement } from '../problem.js';
import { expectCloser, expected, expectName, expectToken, gap } from './expect.js';
import { atom, conditional, finish, hasElse, type Expression } from './expressions.js';
import { handlerValue } from './handlers.js';
import type { Reader } from './reader.js';

// The spellings of an except-expression that were proposed and lost, each with its colon form.

const EXCEPTION_NAME = /(?:Error|Exception|Warning|Exit|Interrupt|Iteration)\W*$/;
const COLON_FORM = 'a except E: b';

function report(
  reader: Reader,
  at: Span,
  form: string,
  edits: Replacement[],
  certain = true,
  colonForm = COLON_FORM,
): void {
  const message = `\`${form}\` is not how an except-expression is spelt; write \`${colonForm}\``;
  reader.report('except-spelling', at, message, { title: 'Use the colon form', certain, edits });
}

/** Reads a type or a value in parentheses, and gives the text that it needs without them. */
function part(reader: Reader): string {
  const first = conditional(reader, true);
  while (reader.accept(',')) conditional(reader, true);
  const whole = reader.since(first);
  const source = reader.source(whole);
  const isLoose =
    whole.endIndex > first.endIndex || first.kind === 'a lambda' || /[\r\n]/.test(source);
  const text = isLoose ? `(${source})` : source;
  const alias = reader.accept('as') ? ` as ${reader.source(expectName(reader))}` : '';
  return text + alias;
}

/** Replaces `whole` with `type: value`. A repair that loses a comment is only a suggestion. */
function rewrite(reader: Reader, whole: Span, form: string, type: string, value: string): void {
  const hashes = (text: string): number => text.split('#').length;
  const text = `${spaceBefore(reader, whole)}${type}: ${value}`;
  report(
    reader,
    whole,
    form,
    [replace(whole, text)],
    hashes(text) === hashes(reader.source(whole)),
  );
}

/** The edits that put a colon after `type` in the place of `separator`, and keep line breaks. */
function colonFor(reader: Reader, type: Span, separator: Token): Replacement[] {
  const spaced = /\s/.test(reader.text.charAt(separator.endIndex));
  if (!/[\r\n]/.test(reader.text.slice(type.endIndex, separator.startIndex))) {
    return [
      replace({ startIndex: type.endIndex, endIndex: separator.endIndex }, spaced ? ':' : ': '),
    ];
  }
  const end = separator.endIndex + Number(reader.text[separator.endIndex] === ' ');
  return [
    insert(type.endIndex, ':'),
    replace({ startIndex: separator.startIndex, endIndex: end }, ''),
  ];
}

/** Reads the spellings that cannot be read as a type first. Says whether there was one. */
export function misspeltHandler(reader: Reader): boolean {
  return (reader.at('(') && parenthesizedHandler(reader)) || juxtaposedBracket(reader);
}

/** `a except (E: b)` and `a except (b if E)`. */
function parenthesizedHandler(reader: Reader): boolean {
  let mark: string | undefined;
  for (const index of reader.level(reader.index + 1)) {
    const { kind } = reader.tokenAt(index);
    if (['lambda', 'except', 'for'].includes(kind)) return false;
    if (kind !== ':' && (kind !== 'if' || hasElse(reader, index))) continue;
    mark = kind;
    break;
  }
  if (!mark) return false;
  const opener = reader.next();
  const first = part(reader);
  expectToken(reader, mark);
  const second = part(reader);
  const whole = through(opener, expectCloser(reader, ')'));
  if (mark === ':') rewrite(reader, whole, 'a except (E: b)', first, second);
  else rewrite(reader, whole, 'a except (b if E)', second, first);
  return true;
}

/** `a except E b`, where `b` is such as `-1` or `[]` and would pass for a part of the type. */
function juxtaposedBracket(reader: Reader): boolean {
  const last = endOfSimpleType(reader, reader.index);
  const [end, opener] = [reader.tokenAt(last), reader.tokenAt(last + 1)];
  const isSign =
    (opener.kind === '-' || opener.kind === '+') &&
    opener.endIndex === reader.tokenAt(last + 2).startIndex;
  if (end.endIndex === opener.startIndex || !(isSign || opener.kind === '[' || opener.kind === '('))
    return false;
  const type = through(reader.token, end);
  if (!/(?:^|[.(])[A-Z]\w*(?:$|[,)])/.test(reader.source(type))) return false;
  for (const index of reader.level(last + 1)) {
    const { kind } = reader.tokenAt(index);
    if ([':', 'as', '->', 'pass'].includes(kind)) return false;
    if (kind === ',' || kind === 'except') break;
  }
  if (reader.at('(')) atom(reader);
  while (reader.index <= last) reader.next();
  juxtaposed(reader, type, EXCEPTION_NAME.test(reader.source(type)));
  return true;
}

/** The index of the last token of the dotted name or the parentheses at `index`. */
function endOfSimpleType(reader: Reader, index: number): number {
  if (reader.tokenAt(index).kind === '(') return reader.tokenAt(index).partner;
  let last = index;
  while (reader.tokenAt(last + 1).kind === '.' && reader.tokenAt(last + 2).kind === 'name')
    last += 2;
  return last;
}

function juxtaposed(reader: Reader, type: Span, certain: boolean): void {
  const value = handlerValue(reader);
  const colon = insert(type.endIndex, value.startIndex === type.endIndex ? ': ' : ':');
  report(reader, through(type, value), 'a except E b', [colon], certain);
}

function atSeparator(reader: Reader, distance = 0): boolean {
  const token = reader.peek(distance);
  if (['->', 'pass', 'else'].includes(token.kind)) return true;
  return reader.source(token) === 'then' && OPERAND_STARTS.has(reader.peek(distance + 1).kind);
}

/** Reads the rest of a handler in which no colon follows `first`. */
export function misspeltRest(reader: Reader, first: Expression): void {
  if (reader.at(',') && listsTypes(reader)) return typeList(reader, first);
  if (reader.at('as') && reader.peek(1).kind === 'name' && atSeparator(reader, 2)) {
    reader.next();
    return separated(reader, through(first, reader.next()));
  }
  if (atSeparator(reader)) return separated(reader, first);
  if (reader.at('as')) return valueAfterAs(reader, first, []);
  if (reader.accept('if')) {
    const type = conditional(reader);
    return rewrite(
      reader,
      through(first, type),
      'a except b if E',
      reader.source(type),
      reader.source(first),
    );
  }
  if (reader.atOperand()) return juxtaposed(reader, first, first.kind !== 'a literal');
  if (EXCEPTION_NAME.test(reader.source(first)) && first.kind !== 'a literal') failNoValue(reader);
  reader.report(
    'except-spelling',
    first,
    `\`a except b\` names no exception type; write \`${COLON_FORM}\``,
    perhaps(
      'Catch `Exception`',
      insert(first.startIndex, spaceBefore(reader, first) + 'Exception: '),
    ),
  );
}

function spaceBefore(reader: Reader, at: Span): string {
  return /\s/.test(reader.text.charAt(at.startIndex - 1)) ? '' : ' ';
}

function failNoValue(reader: Reader): never {
  return reader.fail(
    'invalid-handler',
    gap(reader),
    expected(reader, "`:` and the handler's value"),
  );
}

/** `a except E -> b`, and the same with `pass`, `then` or `else`. */
function separated(reader: Reader, type: Span, parentheses: Replacement[] = []): void {
  const separator = reader.next();
  const form = `a except E ${reader.source(separator)} b`;
  handlerValue(reader);
  report(reader, separator, form, [...parentheses, ...colonFor(reader, type, separator)]);
}

/** Whether the comma leads through more names to a separator, and not to a tuple's next item. */
function listsTypes(reader: Reader): boolean {
  let index = reader.index;
  while (reader.tokenAt(index).kind === ',' && reader.tokenAt(index + 1).kind === 'name') {
    index = endOfSimpleType(reader, index + 1) + 1;
  }
  return ['as', ':', '->', 'pass'].includes(reader.tokenAt(index).kind);
}

/** `a except E, F as b`, and `a except E, F: b`. */
function typeList(reader: Reader, first: Span): void {
  while (reader.accept(',')) conditional(reader);
  const types = reader.since(first);
  const hasAlias = reader.peek(1).kind === 'name' && reader.peek(2).kind === ':';
  if (reader.at('as') && !hasAlias) return valueAfterAs(reader, types, parenthesize(types));
  if (atSeparator(reader)) return separated(reader, types, parenthesize(types));
  while (!reader.accept(':')) reader.next();
  handlerValue(reader);
  const message = 'several exception types need parentheses in an except-expression';
  reader.report(
    'except-spelling',
    types,
    message,
    perhaps('Add parentheses', ...parenthesize(types)),
  );
}

function valueAfterAs(reader: Reader, types: Span, parentheses: Replacement[]): void {
  const keyword = reader.next();
  if (!reader.atOperand()) {
    reader.fail('missing-name', gap(reader), expected(reader, 'a name for the exception'));
  }
  const value = conditional(reader);
  if (reader.at(':')) {
    reader.fail('invalid-target', value, `a handler's alias must be a name, not ${value.kind}`);
  }
  const isList = parentheses.length > 0;
  // `a except E as e` is more likely a handler that is still to get its value.
  if (!isList && value.kind === 'a name') failNoValue(reader);
  const edits = [...parentheses, ...colonFor(reader, types, keyword)];
  const form = isList ? 'a except E, F as b' : 'a except E as b';
  const colonForm = isList ? 'a except (E, F): b' : COLON_FORM;
  report(reader, through(types, value), form, edits, true, colonForm);
}

/** `(a :E: b)`, after `a`. Leaves any other use of a colon to the caller. */
export function colonsForExcept(reader: Reader, body: Expression): Expression {
  const colons = [...reader.level()].filter((index) => reader.tokenAt(index).kind === ':');
  if (colons.length < 2 || colons[1] === reader.index + 1) return body;
  const colon = reader.next();
  const type = conditional(reader);
  const last = expectToken(reader, ':');
  handlerValue(reader);
  const keyword = `${spaceBefore(reader, colon)}except${type.startIndex === colon.endIndex ? ' ' : ''}`;
  report(
    reader,
    through(colon, last),
    '(a :E: b)',
    [replace(colon, keyword)],
    type.kind !== 'a literal',
  );
  return finish(reader, 'an except-expression', body);
}
