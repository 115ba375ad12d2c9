import { parenthesize, perhaps, through } from '../problem.js';
import {
  commaList,
  expectCloser,
  expected,
  expectToken,
  failAfterExpression,
  gap,
} from './expect.js';
import {
  condition,
  expression,
  finish,
  looselyStarred,
  namedExpression,
  refuseLoneStar,
  refuseLooseOperand,
  starOrNamed,
  starred,
  yieldExpression,
  type Expression,
} from './expressions.js';
import type { Reader } from './reader.js';
import { colonsForExcept } from './spellings.js';
import { loopTargets } from './targets.js';

// Expressions in brackets: tuples, lists, sets, dictionaries, comprehensions and subscripts.

export function parentheses(reader: Reader): Expression {
  const opener = reader.next();
  if (reader.accept(')')) return finish(reader, 'a tuple', opener, []);
  let first: Expression;
  if (reader.at('yield')) {
    first = yieldExpression(reader);
  } else {
    first = reader.at('*') ? looselyStarred(reader) : namedExpression(reader);
    if (comprehension(reader, ')')) return finish(reader, 'a generator expression', opener);
    refuseLooseOperand(reader, first);
    if (reader.at(',')) return finish(reader, 'a tuple', opener, otherItems(reader, first, ')'));
    if (reader.at(':')) first = colonsForExcept(reader, first);
  }
  expectCloser(reader, ')');
  refuseLoneStar(reader, first);
  return { ...finish(reader, first.kind, opener, first.items), parenthesized: true };
}

export function brackets(reader: Reader): Expression {
  const opener = reader.next();
  if (reader.accept(']')) return finish(reader, 'a list', opener, []);
  const first = starOrNamed(reader);
  if (comprehension(reader, ']')) return finish(reader, 'a comprehension', opener);
  return finish(reader, 'a list', opener, otherItems(reader, first, ']'));
}

export function braces(reader: Reader): Expression {
  const opener = reader.next();
  if (reader.accept('}')) return finish(reader, 'a dictionary', opener);
  const first = reader.at('**') ? looselyStarred(reader) : starOrNamed(reader);
  const unpacksMapping = reader.text.startsWith('**', first.startIndex);
  const isDictionary = unpacksMapping || reader.at(':');
  if (isDictionary && !unpacksMapping) pairValue(reader, first);
  if (comprehension(reader, '}')) return finish(reader, 'a comprehension', opener);
  if (!isDictionary) {
    otherItems(reader, first, '}');
    return finish(reader, 'a set', opener);
  }
  if (unpacksMapping) refuseLooseOperand(reader, first);
  if (reader.accept(',')) commaList(reader, '}', () => dictionaryItem(reader));
  else expectCloser(reader, '}');
  return finish(reader, 'a dictionary', opener);
}

function dictionaryItem(reader: Reader): void {
  if (reader.at('**')) starred(reader);
  else pairValue(reader, expression(reader));
}

function pairValue(reader: Reader, key: Expression): void {
  if (key.kind === 'a starred expression') {
    reader.fail('invalid-star', key, 'a key cannot be starred; unpack a dictionary with `**`');
  }
  refuseBareWalrus(reader, key);
  if (!reader.accept(':')) {
    reader.fail('missing-colon', gap(reader), expected(reader, "`:` and the key's value"));
  }
  expression(reader);
  if (reader.at(':')) {
    const message = 'this item has a second `:`; a comma may be missing before its key';
    reader.fail('missing-comma', reader.token, message);
  }
}

function refuseBareWalrus(reader: Reader, operand: Expression): void {
  if (operand.kind !== 'a `:=` expression' || operand.parenthesized) return;
  reader.fail('needs-parentheses', operand, 'an assignment with `:=` needs parentheses here');
}

/** Reads what follows the first item of a tuple, list or set, through the closing bracket. */
function otherItems(reader: Reader, first: Expression, closer: string): Expression[] {
  const items = [first];
  while (reader.accept(',') && !reader.at(closer)) items.push(starOrNamed(reader));
  if (atComprehension(reader)) {
    const tuple = through(first, reader.previous);
    const message = 'a tuple needs parentheses as the item of a comprehension';
    reader.fail(
      'needs-parentheses',
      tuple,
      message,
      perhaps('Add parentheses', ...parenthesize(tuple)),
    );
  }
  if (closer === '}' && reader.at(':')) {
    const message = 'this item has no `:` and value, but a later item of the same braces does';
    reader.fail('missing-colon', first, message);
  }
  expectCloser(reader, closer);
  return items;
}

export function atComprehension(reader: Reader): boolean {
  return reader.at('for') || (reader.at('async') && reader.peek(1).kind === 'for');
}

export function comprehensionClauses(reader: Reader): void {
  while (atComprehension(reader)) {
    reader.accept('async');
    reader.next();
    loopTargets(reader);
    expectToken(reader, 'in');
    condition(reader, 'after the `in` of a comprehension');
    while (reader.accept('if')) condition(reader, 'after the `if` of a comprehension');
  }
  if (reader.at('else')) {
    const message = "a comprehension's `if` takes no `else`; put `a if b else c` before the `for`";
    reader.fail('unexpected-token', reader.token, message);
  }
}

/** Reads a comprehension's clauses and closing bracket, if they come next. */
function comprehension(reader: Reader, closer: string): boolean {
  if (!atComprehension(reader)) return false;
  comprehensionClauses(reader);
  if (reader.at(',')) {
    const message = 'a comprehension cannot go on after a comma; a tuple in it needs parentheses';
    reader.fail('needs-parentheses', reader.token, message);
  }
  if (!reader.accept(closer)) failAfterExpression(reader, `\`${closer}\``);
  return true;
}

export function subscript(reader: Reader): void {
  const opener = reader.next();
  if (reader.at(']')) {
    const message = 'expected an index or a slice between the brackets';
    reader.fail('missing-expression', through(opener, reader.token), message);
  }
  commaList(reader, ']', () => slice(reader));
}

function slice(reader: Reader): void {
  if (reader.at('*')) {
    looselyStarred(reader);
    return;
  }
  if (!reader.at(':')) {
    const lower = namedExpression(reader);
    if (reader.at(':')) refuseBareWalrus(reader, lower);
  }
  for (let colons = 0; colons < 2 && reader.accept(':'); colons++) {
    if (!reader.at(':') && !reader.at(',') && !reader.at(']')) expression(reader);
  }
}
