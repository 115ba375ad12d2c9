import type { Span } from '../../../bindings/typescript/text/index.js';
import { BINARY_OPERATORS, COMPARISONS } from '../lexer/tokens.js';
import { certainly, parenthesize, perhaps, replace } from '../problem.js';
import { callArguments } from './arguments.js';
import { braces, brackets, parentheses, subscript } from './displays.js';
import { expected, expectName, failMissingExpression, gap } from './expect.js';
import { exceptExpression } from './handlers.js';
import { parameters } from './parameters.js';
import type { Reader } from './reader.js';
import { strings } from './strings.js';

/** The kinds of expression that the rules tell apart, as messages name them. */
export type Kind =
  | 'a name'
  | 'an attribute'
  | 'a subscript'
  | 'a call'
  | 'a literal'
  | 'a tuple'
  | 'a list'
  | 'a set'
  | 'a dictionary'
  | 'a comprehension'
  | 'a generator expression'
  | 'a starred expression'
  | 'an operation'
  | 'a comparison'
  | 'a boolean operation'
  | 'a conditional expression'
  | 'an except-expression'
  | 'a lambda'
  | 'a `:=` expression'
  | 'a `yield` expression'
  | 'an `await` expression';

/** All that is kept of an expression: enough to judge it as a target or an operand. */
export interface Expression extends Span {
  readonly kind: Kind;
  /** The items of a tuple or list, or the operand of a star. */
  readonly items?: readonly Expression[];
  readonly parenthesized?: boolean;
}

const LOOSER_THAN_A_STAR = new Set<Kind>([
  'a comparison',
  'a boolean operation',
  'a conditional expression',
  'an except-expression',
  'a lambda',
]);

/** The expression that began at `first` and ends with the last token read. */
export function finish(
  reader: Reader,
  kind: Kind,
  first: Span,
  items?: readonly Expression[],
): Expression {
  return { kind, startIndex: first.startIndex, endIndex: reader.previous.endIndex, items };
}

/** What may stand on the right of `=`: a `yield`, or a tuple without parentheses. */
export function assignedValue(reader: Reader): Expression {
  return reader.at('yield') ? yieldExpression(reader) : expressionList(reader);
}

export function yieldExpression(reader: Reader): Expression {
  const keyword = reader.next();
  if (reader.accept('from')) expression(reader);
  else if (atItem(reader)) refuseLoneStar(reader, expressionList(reader));
  return finish(reader, 'a `yield` expression', keyword);
}

export function atItem(reader: Reader): boolean {
  return reader.atOperand() || reader.at('*');
}

/** One item, or a tuple of them without parentheses. */
export function expressionList(reader: Reader, item = starOrExpression): Expression {
  const first = item(reader);
  if (!reader.at(',')) return first;
  const items = [first];
  while (reader.accept(',') && atItem(reader)) items.push(item(reader));
  return finish(reader, 'a tuple', first, items);
}

export function refuseLoneStar(reader: Reader, value: Expression): void {
  if (value.kind !== 'a starred expression') return;
  reader.fail('invalid-star', value, 'a starred expression must be an item of a tuple or list');
}

function starOrExpression(reader: Reader): Expression {
  return reader.at('*') ? starred(reader) : expression(reader);
}

export function starOrNamed(reader: Reader): Expression {
  return reader.at('*') ? starred(reader) : namedExpression(reader);
}

/** `*a` where, unlike in a call, the star binds tighter than a comparison. */
export function starred(reader: Reader): Expression {
  const result = looselyStarred(reader);
  refuseLooseOperand(reader, result);
  return result;
}

export function looselyStarred(reader: Reader): Expression {
  const star = reader.next();
  return finish(reader, 'a starred expression', star, [expression(reader)]);
}

export function refuseLooseOperand(reader: Reader, { kind, items }: Expression): void {
  const operand = kind === 'a starred expression' ? items?.[0] : undefined;
  if (operand && !operand.parenthesized && LOOSER_THAN_A_STAR.has(operand.kind)) {
    reportUnparenthesized(reader, operand, 'when it is unpacked here');
  }
}

export function reportUnparenthesized(reader: Reader, operand: Expression, place: string): void {
  // PEP 463 asks for the same parentheses.
  const last = reader.problems.at(-1);
  if (last?.code === 'pep463-parentheses' && last.startIndex === operand.startIndex)
    reader.problems.pop();
  const repair = perhaps('Add parentheses', ...parenthesize(operand));
  reader.report('needs-parentheses', operand, `${operand.kind} needs parentheses ${place}`, repair);
}

export function namedExpression(reader: Reader): Expression {
  const target = expression(reader);
  if (!reader.accept(':=')) return target;
  if (target.kind !== 'a name' || target.parenthesized) {
    const kind = target.kind === 'a name' ? 'a name in parentheses' : target.kind;
    reader.fail('invalid-target', target, `\`:=\` can only assign to a name, not to ${kind}`);
  }
  expression(reader);
  return finish(reader, 'a `:=` expression', target);
}

export function expression(reader: Reader): Expression {
  const body = conditional(reader);
  return reader.at('except') ? exceptExpression(reader, body) : body;
}

/** A lambda or a conditional expression. With `optionalElse`, stops at an `if` that has none. */
export function conditional(reader: Reader, optionalElse = false): Expression {
  if (reader.at('lambda')) return lambda(reader);
  const first = disjunction(reader);
  let result = first;
  while (reader.at('if') && (!optionalElse || hasElse(reader))) {
    reader.next();
    condition(reader, 'as the condition of a conditional expression');
    if (!reader.accept('else')) {
      const message = `${expected(reader, '`else`')}; a conditional expression needs both branches`;
      reader.fail('missing-token', gap(reader), message);
    }
    if (reader.at('lambda')) lambda(reader);
    else disjunction(reader);
    result = finish(reader, 'a conditional expression', first);
  }
  return result;
}

/** Whether the `if` at `index` has an `else`. */
export function hasElse(reader: Reader, index = reader.index): boolean {
  for (const at of reader.level(index + 1)) {
    const { kind } = reader.tokenAt(at);
    if (kind === 'else') return true;
    if (kind === 'if' || kind === 'for' || kind === ',') break;
  }
  return false;
}

/** An expression in a place where nothing looser than `or` may stand without parentheses. */
export function condition(reader: Reader, place: string): void {
  const body = disjunction(reader);
  if (reader.at('except')) exceptExpression(reader, body, place);
}

function lambda(reader: Reader): Expression {
  const keyword = reader.next();
  reader.nested(() => {
    parameters(reader, ':');
    expression(reader);
  });
  return finish(reader, 'a lambda', keyword);
}

// Precedence among the operators of one function below makes no text valid or invalid.

function disjunction(reader: Reader): Expression {
  const first = reader.token;
  let result: Expression;
  let isBoolean = false;
  for (;;) {
    while (reader.accept('not')) isBoolean = true;
    result = comparison(reader);
    if (!reader.accept('and') && !reader.accept('or')) break;
    isBoolean = true;
  }
  return isBoolean ? finish(reader, 'a boolean operation', first) : result;
}

function comparison(reader: Reader): Expression {
  let result = arithmetic(reader);
  while (COMPARISONS.has(reader.token.kind) || (reader.at('not') && reader.peek(1).kind === 'in')) {
    const operator = reader.next();
    if (operator.kind === 'not') reader.next();
    else if (operator.kind === 'is') reader.accept('not');
    else if (operator.kind === '<>') {
      const repair = certainly('Write `!=`', replace(operator, '!='));
      reader.report('python-2', operator, '`<>` is Python 2; write `!=`', repair);
    }
    arithmetic(reader);
    result = finish(reader, 'a comparison', result);
  }
  return result;
}

/** Everything that binds tighter than a comparison. */
export function arithmetic(reader: Reader): Expression {
  const first = reader.token;
  let isOperation = false;
  for (;;) {
    while (reader.accept('-') ?? reader.accept('+') ?? reader.accept('~')) isOperation = true;
    const awaited = reader.accept('await');
    const operand = primary(reader);
    if (!BINARY_OPERATORS.has(reader.token.kind)) {
      if (isOperation) return finish(reader, 'an operation', first);
      return awaited ? finish(reader, 'an `await` expression', first) : operand;
    }
    reader.next();
    isOperation = true;
  }
}

function primary(reader: Reader): Expression {
  let result = atom(reader);
  for (;;) {
    if (reader.accept('.')) {
      expectName(reader, "an attribute's name");
      result = finish(reader, 'an attribute', result);
    } else if (reader.at('(')) {
      callArguments(reader);
      result = finish(reader, 'a call', result);
    } else if (reader.at('[')) {
      subscript(reader);
      result = finish(reader, 'a subscript', result);
    } else {
      return result;
    }
  }
}

export function atom(reader: Reader): Expression {
  switch (reader.token.kind) {
    case 'name':
      return finish(reader, 'a name', reader.next());
    case 'number':
    case 'None':
    case 'True':
    case 'False':
    case '...':
      return finish(reader, 'a literal', reader.next());
    case 'string':
    case 'string-start':
      return strings(reader);
    case '(':
      return parentheses(reader);
    case '[':
      return brackets(reader);
    case '{':
      return braces(reader);
    default:
      return failMissingExpression(reader);
  }
}
