import { STATEMENT_KEYWORDS } from '../lexer/tokens.js';
import { notAllowed } from '../facts.js';
import { suggestParentheses } from '../problem.js';
import { expected, gap } from './expect.js';
import type { Expression, ExpressionKind } from './expression.js';
import type { LineParser } from './line-parser.js';

// The forms that wrap an expression in some places only: `yield`, `*`, `:=` and bare tuples.

const LOOSER_THAN_A_STAR = new Set<ExpressionKind>([
  'a comparison',
  'a boolean operation',
  'a conditional expression',
  'an except-expression',
  'a lambda',
]);

/** What may stand on the right of `=`: a `yield`, or a tuple without parentheses. */
export function assignedValue(parser: LineParser): Expression {
  return parser.at('yield') ? yieldExpression(parser) : expressionList(parser);
}

export function yieldExpression(parser: LineParser): Expression {
  const keyword = parser.next();
  const from = parser.accept('from');
  parser.note(from ? 'yield from' : 'yield', parser.since(keyword));
  if (from) parser.expression();
  else if (atItem(parser)) refuseLoneStar(parser, expressionList(parser));
  return parser.finish('a `yield` expression', keyword);
}

export function atItem(parser: LineParser): boolean {
  return parser.atOperand() || parser.at('*');
}

/** One item, or a tuple of them without parentheses. */
export function expressionList(parser: LineParser, item = starOrExpression): Expression {
  const first = item(parser);
  if (!parser.at(',')) return first;
  const items = [first];
  while (parser.accept(',') && atItem(parser)) items.push(item(parser));
  return parser.finish('a tuple', first, items);
}

export function refuseLoneStar(parser: LineParser, value: Expression): void {
  if (value.kind !== 'a starred expression') return;
  parser.fail('invalid-star', value, 'a starred expression must be an item of a tuple or list');
}

function starOrExpression(parser: LineParser): Expression {
  return parser.at('*') ? starred(parser) : parser.expression();
}

export function starOrNamed(parser: LineParser): Expression {
  return parser.at('*') ? starred(parser) : namedExpression(parser);
}

/** Reads `*a` outside a call. There `*a or b` is an error, though `f(*a or b)` is not. */
export function starred(parser: LineParser): Expression {
  const result = looselyStarred(parser);
  refuseLooseOperand(parser, result);
  return result;
}

export function looselyStarred(parser: LineParser): Expression {
  const star = parser.next();
  return parser.finish('a starred expression', star, [parser.expression()]);
}

export function refuseLooseOperand(parser: LineParser, { kind, items }: Expression): void {
  const operand = kind === 'a starred expression' ? items?.[0] : undefined;
  if (operand && !operand.parenthesized && LOOSER_THAN_A_STAR.has(operand.kind)) {
    reportUnparenthesized(parser, operand, 'when it is unpacked here');
  }
}

export function reportUnparenthesized(
  parser: LineParser,
  operand: Expression,
  place: string,
): void {
  // With `--pep463`, the same parentheses have just been asked for. One diagnostic is enough.
  const last = parser.problems.at(-1);
  if (last?.code === 'pep463-parentheses' && last.startIndex === operand.startIndex)
    parser.problems.pop();
  parser.report(
    'needs-parentheses',
    operand,
    `${operand.kind} needs parentheses ${place}`,
    suggestParentheses(operand),
  );
}

export function namedExpression(parser: LineParser): Expression {
  const target = parser.expression();
  if (!parser.accept(':=')) return target;
  if (target.kind !== 'a name' || target.parenthesized) {
    const kind = target.kind === 'a name' ? 'a name in parentheses' : target.kind;
    parser.fail('invalid-target', target, `\`:=\` can only assign to a name, not to ${kind}`);
  }
  if (parser.iterableDepth === 0) parser.bind(target, ':=');
  else parser.problems.push(notAllowed(':=', target, "in a comprehension's iterable"));
  parser.expression();
  return parser.finish('a `:=` expression', target);
}

/** Whether the `if` at `index` has an `else`. */
export function hasElse(parser: LineParser, index = parser.index): boolean {
  for (const at of parser.level(index + 1)) {
    const { kind } = parser.tokenAt(at);
    if (kind === 'else') return true;
    if (kind === 'if' || kind === 'for' || kind === ',') break;
  }
  return false;
}

export function handlerValue(parser: LineParser, optionalElse = false): Expression {
  if (parser.atOperand() || parser.atAny('yield', '*')) {
    return parser.conditional(optionalElse);
  }
  const wantsBlock = parser.at('end') || STATEMENT_KEYWORDS.has(parser.token.kind);
  const note = wantsBlock ? '; an `except` in mid-line takes an expression, not a block' : '';
  return parser.fail(
    'invalid-handler',
    gap(parser),
    expected(parser, "the handler's value") + note,
  );
}
