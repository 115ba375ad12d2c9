import type { TokenKind } from '../lexer/tokens.js';
import { suggestParentheses, through } from '../problem.js';
import { atComprehension, comprehensionClauses } from './comprehensions.js';
import { commaList, expectCloser, expected, failAfterExpression, gap } from './expect.js';
import type { Expression } from './expression.js';
import type { LineParser } from './line-parser.js';
import {
  looselyStarred,
  namedExpression,
  refuseLoneStar,
  refuseLooseOperand,
  starOrNamed,
  starred,
  yieldExpression,
} from './operands.js';
import { colonsForExcept } from './spellings.js';

// Expressions in brackets: tuples, lists, sets, dictionaries, comprehensions and subscripts.

export function parentheses(parser: LineParser): Expression {
  const opener = parser.next();
  if (parser.accept(')')) return parser.finish('a tuple', opener, []);
  let first: Expression;
  if (parser.at('yield')) {
    first = yieldExpression(parser);
  } else {
    first = parser.at('*') ? looselyStarred(parser) : namedExpression(parser);
    if (comprehension(parser, first, ')')) return parser.finish('a generator expression', opener);
    refuseLooseOperand(parser, first);
    if (parser.at(',')) return parser.finish('a tuple', opener, otherItems(parser, first, ')'));
    if (parser.at(':')) first = colonsForExcept(parser, first);
  }
  expectCloser(parser, ')');
  refuseLoneStar(parser, first);
  return { ...first, ...parser.since(opener), parenthesized: true };
}

export function brackets(parser: LineParser): Expression {
  const opener = parser.next();
  if (parser.accept(']')) return parser.finish('a list', opener, []);
  const first = starOrNamed(parser);
  if (comprehension(parser, first, ']')) return parser.finish('a comprehension', opener);
  return parser.finish('a list', opener, otherItems(parser, first, ']'));
}

export function braces(parser: LineParser): Expression {
  const opener = parser.next();
  if (parser.accept('}')) return parser.finish('a dictionary', opener);
  const first = parser.at('**') ? looselyStarred(parser) : starOrNamed(parser);
  const unpacksMapping = parser.text.startsWith('**', first.startIndex);
  const isDictionary = unpacksMapping || parser.at(':');
  if (isDictionary && !unpacksMapping) pairValue(parser, first);
  if (comprehension(parser, first, '}')) return parser.finish('a comprehension', opener);
  if (!isDictionary) {
    otherItems(parser, first, '}');
    return parser.finish('a set', opener);
  }
  if (unpacksMapping) refuseLooseOperand(parser, first);
  if (parser.accept(',')) commaList(parser, '}', () => dictionaryItem(parser));
  else expectCloser(parser, '}');
  return parser.finish('a dictionary', opener);
}

function dictionaryItem(parser: LineParser): void {
  if (parser.at('**')) starred(parser);
  else pairValue(parser, parser.expression());
}

function pairValue(parser: LineParser, key: Expression): void {
  if (key.kind === 'a starred expression') {
    parser.fail('invalid-star', key, 'a key cannot be starred; unpack a dictionary with `**`');
  }
  refuseBareWalrus(parser, key);
  if (!parser.accept(':')) {
    parser.fail('missing-colon', gap(parser), expected(parser, "`:` and the key's value"));
  }
  parser.expression();
  if (parser.at(':')) {
    const message = 'this item has a second `:`; a comma may be missing before its key';
    parser.fail('missing-comma', parser.token, message);
  }
}

function refuseBareWalrus(parser: LineParser, operand: Expression): void {
  if (operand.kind !== 'a `:=` expression' || operand.parenthesized) return;
  parser.fail('needs-parentheses', operand, 'an assignment with `:=` needs parentheses here');
}

/** Reads what follows the first item of a tuple, list or set, through the closing bracket. */
function otherItems(parser: LineParser, first: Expression, closer: TokenKind): Expression[] {
  const items = [first];
  while (parser.accept(',') && !parser.at(closer)) items.push(starOrNamed(parser));
  if (atComprehension(parser)) {
    const tuple = through(first, parser.previous);
    const message = 'a tuple needs parentheses as the item of a comprehension';
    parser.fail('needs-parentheses', tuple, message, suggestParentheses(tuple));
  }
  if (closer === '}' && parser.at(':')) {
    const message = 'this item has no `:` and value, but a later item of the same braces does';
    parser.fail('missing-colon', first, message);
  }
  expectCloser(parser, closer);
  return items;
}

/** Reads a comprehension's clauses and closing bracket, if they come next. */
function comprehension(parser: LineParser, item: Expression, closer: TokenKind): boolean {
  if (!atComprehension(parser)) return false;
  comprehensionClauses(parser, item, closer === ')' ? 'a generator expression' : 'a comprehension');
  if (parser.at(',')) {
    const message = 'a comprehension cannot go on after a comma; a tuple in it needs parentheses';
    parser.fail('needs-parentheses', parser.token, message);
  }
  if (!parser.accept(closer)) failAfterExpression(parser, `\`${closer}\``);
  return true;
}

export function subscript(parser: LineParser): void {
  const opener = parser.next();
  if (parser.at(']')) {
    const message = 'expected an index or a slice between the brackets';
    parser.fail('missing-expression', through(opener, parser.token), message);
  }
  commaList(parser, ']', () => slice(parser));
}

function slice(parser: LineParser): void {
  if (parser.at('*')) {
    looselyStarred(parser);
    return;
  }
  if (!parser.at(':')) {
    const lower = namedExpression(parser);
    if (parser.at(':')) refuseBareWalrus(parser, lower);
  }
  for (let colons = 0; colons < 2 && parser.accept(':'); colons++) {
    if (!parser.atAny(':', ',', ']')) parser.expression();
  }
}
