import type { Span } from '../../../bindings/typescript/text/index.js';
import type { Token } from '../lexer/tokens.js';
import { BARE_NOT_LAST, certainly, parenthesize, through } from '../problem.js';
import { expected, gap } from './expect.js';
import type { Expression } from './expression.js';
import { MAX_NESTING, type LineParser } from './line-parser.js';
import { handlerValue, reportUnparenthesized } from './operands.js';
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
  parser: LineParser,
  body: Expression,
  barredPlace?: string,
): Expression {
  const before = tokenBefore(parser, body);
  const handlers: (Handler | undefined)[] = [];
  while (parser.at('except')) handlers.push(handler(parser, barredPlace !== undefined));
  const whole = parser.finish('an except-expression', body);
  if (parser.at('finally') || (parser.at('else') && !barredPlace)) {
    const message = `an except-expression takes no \`${parser.token.kind}\`; use a \`try\` statement`;
    parser.fail('invalid-handler', parser.token, message);
  }

  if (handlers[0]) parser.noteAddition(handlers[0].keyword, 'an except-expression');
  const early = handlers.slice(0, -1).find((each) => each?.isBare);
  if (early) {
    parser.report('bare-except-not-last', early.keyword, BARE_NOT_LAST);
  } else if (barredPlace) {
    reportUnparenthesized(parser, whole, barredPlace);
  } else if (parser.options.pep463 && handlers.every((each) => each !== undefined)) {
    holdToPep463(parser, whole, handlers, before);
  }
  return whole;
}

function tokenBefore(parser: LineParser, body: Span): Token {
  let index = parser.index;
  while (index >= 0 && parser.tokenAt(index).startIndex >= body.startIndex) index--;
  return parser.tokenAt(index);
}

/** Reads one handler. A misspelt one is reported, and then the result is undefined. */
function handler(parser: LineParser, optionalElse: boolean): Handler | undefined {
  const keyword = parser.next();
  if (parser.at('*')) {
    const message = '`except*` cannot be used in an expression; use a `try` statement';
    parser.fail('invalid-handler', through(keyword, parser.token), message);
  }
  if (parser.accept(':')) {
    handlerValue(parser, optionalElse);
    return { keyword, isBare: true };
  }
  if (!parser.atOperand()) {
    parser.fail('invalid-handler', gap(parser), expected(parser, 'an exception type or `:`'));
  }
  if (misspeltHandler(parser)) return undefined;

  const type = handlerType(parser);
  const hasAlias = parser.at('as') && parser.peek(1).kind === 'name' && parser.peek(2).kind === ':';
  const alias = hasAlias ? through(parser.next(), parser.next()) : undefined;
  const aliasName = parser.previous;
  if (!parser.accept(':')) {
    misspeltRest(parser, type);
    return undefined;
  }
  const value = handlerValue(parser, optionalElse);
  if (alias) hideAlias(parser, aliasName, value);
  return { keyword, isBare: false, alias };
}

/** An alias is visible only in its handler's value, so reading it there reads no outer variable. */
function hideAlias(parser: LineParser, alias: Span, value: Span): void {
  parser.refuseDebugName(alias);
  const name = parser.nameAt(alias);
  for (const fact of parser.takeFactsSince(value)) {
    if (fact.kind !== 'read' || parser.nameAt(fact) !== name) parser.facts.push(fact);
  }
}

function handlerType(parser: LineParser): Expression {
  const type = parser.conditional(true);
  if (!parser.at('except') || !hasSpareColon(parser)) return type;
  return parser.nested(() => exceptExpression(parser, type, "as a handler's type"));
}

/**
 * Whether a colon lies ahead that belongs to no later handler or lambda. In
 * `a except E except F: G: b` the last colon shows that `E except F: G` is meant as a type.
 */
function hasSpareColon(parser: LineParser): boolean {
  let owed = 0;
  for (const index of parser.level()) {
    const { kind } = parser.tokenAt(index);
    if (kind === 'except' || kind === 'lambda') owed++;
    else if (kind === ':' && owed-- === 0) return true;
    // Without a limit, each `except` of `a except b except c …` would search the rest of the line.
    if ((kind === ',' && owed === 0) || owed > MAX_NESTING) break;
  }
  return false;
}

function holdToPep463(parser: LineParser, whole: Span, handlers: Handler[], before: Token): void {
  const [first, second] = handlers;
  if (second) {
    parser.report('pep463-multiple-handlers', second.keyword, 'PEP 463 allows only one handler');
  } else if (first?.isBare) {
    parser.report('pep463-bare-except', first.keyword, 'PEP 463 requires an exception type');
  } else if (first?.alias) {
    parser.report(
      'pep463-alias',
      first.alias,
      'PEP 463 does not allow `as` in an except-expression',
    );
  }
  if (before.kind === '(' && before !== parser.bases && parser.at(')')) return;
  parser.report(
    'pep463-parentheses',
    whole,
    'PEP 463 requires parentheses around an except-expression',
    certainly('Add parentheses', ...parenthesize(whole)),
  );
}
