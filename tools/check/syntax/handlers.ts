import type { Span } from '../../../bindings/typescript/text/index.js';
import { STATEMENT_KEYWORDS, type Token } from '../lexer/tokens.js';
import { certainly, parenthesize, through } from '../problem.js';
import { expected, gap } from './expect.js';
import { conditional, finish, reportUnparenthesized, type Expression } from './expressions.js';
import { MAX_NESTING, type Reader } from './reader.js';
import { misspeltHandler, misspeltRest } from './spellings.js';

/** A handler of an except-expression that is written with its colon. */
interface Handler {
  readonly keyword: Token;
  readonly isBare: boolean;
  readonly alias?: Span;
}

/**
 * Reads the handlers that follow `body`. `barredPlace` names the place if it is one where an
 * except-expression needs parentheses.
 */
export function exceptExpression(
  reader: Reader,
  body: Expression,
  barredPlace?: string,
): Expression {
  const before = tokenBefore(reader, body);
  const handlers: (Handler | undefined)[] = [];
  while (reader.at('except')) handlers.push(handler(reader, barredPlace !== undefined));
  const whole = finish(reader, 'an except-expression', body);
  if (reader.at('finally') || (reader.at('else') && !barredPlace)) {
    const message = `an except-expression takes no \`${reader.token.kind}\`; use a \`try\` statement`;
    reader.fail('invalid-handler', reader.token, message);
  }

  if (handlers[0]) reader.noteAddition(handlers[0].keyword, 'an except-expression');
  const early = handlers.slice(0, -1).find((each) => each?.isBare);
  if (early) {
    reader.report('bare-except-not-last', early.keyword, BARE_NOT_LAST);
  } else if (barredPlace) {
    reportUnparenthesized(reader, whole, barredPlace);
  } else if (reader.options.pep463 && handlers.every((each) => each !== undefined)) {
    holdToPep463(reader, whole, handlers, before);
  }
  return whole;
}

export const BARE_NOT_LAST = 'a bare `except` must be the last handler: it catches everything';

function tokenBefore(reader: Reader, body: Span): Token {
  let index = reader.index;
  while (index >= 0 && reader.tokenAt(index).startIndex >= body.startIndex) index--;
  return reader.tokenAt(index);
}

/** Reads one handler. Gives nothing for one that is misspelt, and has been reported. */
function handler(reader: Reader, optionalElse: boolean): Handler | undefined {
  const keyword = reader.next();
  if (reader.at('*')) {
    const message = '`except*` cannot be used in an expression; use a `try` statement';
    reader.fail('invalid-handler', through(keyword, reader.token), message);
  }
  if (reader.accept(':')) {
    handlerValue(reader, optionalElse);
    return { keyword, isBare: true };
  }
  if (!reader.atOperand()) {
    reader.fail('invalid-handler', gap(reader), expected(reader, 'an exception type or `:`'));
  }
  if (misspeltHandler(reader)) return undefined;

  const type = handlerType(reader);
  const hasAlias = reader.at('as') && reader.peek(1).kind === 'name' && reader.peek(2).kind === ':';
  const alias = hasAlias ? through(reader.next(), reader.next()) : undefined;
  if (!reader.accept(':')) {
    misspeltRest(reader, type);
    return undefined;
  }
  handlerValue(reader, optionalElse);
  return { keyword, isBare: false, alias };
}

function handlerType(reader: Reader): Expression {
  const type = conditional(reader, true);
  if (!reader.at('except') || !hasSpareColon(reader)) return type;
  return reader.nested(() => exceptExpression(reader, type, "as a handler's type"));
}

/** Whether a colon lies ahead that belongs to no handler or lambda that also lies ahead. */
function hasSpareColon(reader: Reader): boolean {
  let owed = 0;
  for (const index of reader.level()) {
    const { kind } = reader.tokenAt(index);
    if (kind === 'except' || kind === 'lambda') owed++;
    else if (kind === ':' && owed-- === 0) return true;
    // The second test keeps a long run of handlers without colons from being read again and again.
    if ((kind === ',' && owed === 0) || owed > MAX_NESTING) break;
  }
  return false;
}

export function handlerValue(reader: Reader, optionalElse = false): Expression {
  if (reader.atOperand() || reader.at('yield') || reader.at('*')) {
    return conditional(reader, optionalElse);
  }
  const wantsBlock = reader.at('end') || STATEMENT_KEYWORDS.has(reader.token.kind);
  const note = wantsBlock ? '; an `except` in mid-line takes an expression, not a block' : '';
  return reader.fail(
    'invalid-handler',
    gap(reader),
    expected(reader, "the handler's value") + note,
  );
}

function holdToPep463(reader: Reader, whole: Span, handlers: Handler[], before: Token): void {
  const [first, second] = handlers;
  if (second) {
    reader.report('pep463-multiple-handlers', second.keyword, 'PEP 463 allows only one handler');
  } else if (first?.isBare) {
    reader.report('pep463-bare-except', first.keyword, 'PEP 463 requires an exception type');
  } else if (first?.alias) {
    reader.report(
      'pep463-alias',
      first.alias,
      'PEP 463 does not allow `as` in an except-expression',
    );
  }
  if (before.kind === '(' && before !== reader.bases && reader.at(')')) return;
  reader.report(
    'pep463-parentheses',
    whole,
    'PEP 463 requires parentheses around an except-expression',
    certainly('Add parentheses', ...parenthesize(whole)),
  );
}
