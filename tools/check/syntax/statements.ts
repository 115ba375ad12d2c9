import { AUGMENTED_OPERATORS, KEYWORDS } from '../lexer/tokens.js';
import { insert, perhaps, replace } from '../problem.js';
import { expectName, expectToken, failAfterExpression, refuseKeywordAsName } from './expect.js';
import {
  assignedValue,
  expression,
  expressionList,
  refuseLoneStar,
  type Expression,
} from './expressions.js';
import { bareList, fromStatement, importStatement } from './imports.js';
import { typeParameters } from './parameters.js';
import type { Reader } from './reader.js';
import { checkSingleTarget, checkTarget } from './targets.js';
import { refuseMisspeltKeyword } from './typos.js';

const COMPOUND = new Set(['if', 'while', 'for', 'try', 'with', 'def', 'class', 'async', '@']);
const CLAUSES = new Set(['elif', 'else', 'except', 'finally']);

/** Reads simple statements and their semicolons, to the end of the line. */
export function simpleStatements(reader: Reader): void {
  do simpleStatement(reader);
  while (reader.accept(';') && !reader.at('end'));
  if (reader.at('end')) return;
  const { token } = reader;
  if (CLAUSES.has(token.kind) && reader.peek(1).kind === ':') refuseOwnLine(reader);
  if (reader.at(':') && reader.peek(1).kind === 'end') {
    reader.fail('unexpected-token', token, 'unexpected `:`; this statement cannot open a block');
  }
  failAfterExpression(reader, 'the end of the statement');
}

function refuseOwnLine(reader: Reader): never {
  const { token } = reader;
  const code = CLAUSES.has(token.kind) ? 'misplaced-clause' : 'misplaced-statement';
  return reader.fail(code, token, `\`${token.kind}\` must start a line of its own`);
}

function simpleStatement(reader: Reader): void {
  const { kind } = reader.token;
  if (KEYWORDS.has(kind) && !reader.atOperand()) refuseKeywordAsName(reader);
  if (COMPOUND.has(kind) || CLAUSES.has(kind)) refuseOwnLine(reader);
  switch (kind) {
    case 'pass':
    case 'break':
    case 'continue':
      reader.next();
      if (reader.atOperand()) {
        reader.fail('unexpected-token', reader.token, `\`${kind}\` takes no value`);
      }
      return;
    case 'return':
      reader.next();
      if (!atStatementEnd(reader)) refuseLoneStar(reader, expressionList(reader));
      return;
    case 'del':
      reader.next();
      return checkTarget(reader, expressionList(reader), 'delete');
    case 'global':
    case 'nonlocal':
      reader.next();
      return bareList(reader, () => expectName(reader));
    case 'assert':
      reader.next();
      expression(reader);
      if (reader.accept(',')) expression(reader);
      return;
    case 'raise':
      return raiseStatement(reader);
    case 'import':
      return importStatement(reader);
    case 'from':
      return fromStatement(reader);
    default:
      if (!softKeywordStatement(reader)) expressionStatement(reader);
  }
}

function atStatementEnd(reader: Reader): boolean {
  return reader.at('end') || reader.at(';');
}

function raiseStatement(reader: Reader): void {
  reader.next();
  if (atStatementEnd(reader)) return;
  expression(reader);
  if (reader.accept('from')) expression(reader);
  else if (reader.at(',')) {
    reader.fail('python-2', reader.token, '`raise E, value` is Python 2; write `raise E(value)`');
  }
}

function softKeywordStatement(reader: Reader): boolean {
  const following = reader.peek(1).kind;
  if ((following === 'import' || following === 'from') && reader.atWord('lazy')) {
    reader.next();
    simpleStatement(reader);
    return true;
  }
  if (following !== 'name' || !reader.atWord('type')) return false;
  reader.next();
  reader.next();
  typeParameters(reader);
  expectToken(reader, '=');
  expression(reader);
  return true;
}

function expressionStatement(reader: Reader): void {
  let value = assignedValue(reader);
  if (value.kind === 'a name' && !value.parenthesized && !reader.at('=')) {
    if (reader.atOperand()) refusePython2Statement(reader, value);
    refuseMisspeltKeyword(reader, value);
  }
  if (reader.at(':') && reader.peek(1).kind !== 'end') {
    checkSingleTarget(reader, value, 'annotate');
    reader.next();
    expression(reader);
    if (!reader.accept('=')) return;
    value = assignedValue(reader);
  } else if (AUGMENTED_OPERATORS.has(reader.token.kind)) {
    checkSingleTarget(reader, value, `use \`${reader.next().kind}\` on`);
    value = assignedValue(reader);
  } else {
    while (reader.accept('=')) {
      checkTarget(reader, value);
      value = assignedValue(reader);
    }
  }
  refuseLoneStar(reader, value);
}

function refusePython2Statement(reader: Reader, name: Expression): void {
  const word = reader.source(name);
  if (word !== 'print' && word !== 'exec') return;
  const blank = { startIndex: name.endIndex, endIndex: reader.token.startIndex };
  const message = `the \`${word}\` statement is Python 2; call \`${word}(...)\``;
  while (!atStatementEnd(reader)) reader.next();
  const end = reader.previous;
  const repair = perhaps(`Call \`${word}\``, replace(blank, '('), insert(end.endIndex, ')'));
  // A trailing comma and `exec code in scope` mean something else in a call.
  reader.fail('python-2', name, message, word === 'print' && end.kind !== ',' ? repair : undefined);
}
