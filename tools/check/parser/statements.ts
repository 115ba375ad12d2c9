import { span } from '../../../bindings/typescript/text/index.js';
import { AUGMENTED_OPERATORS, KEYWORDS, tokenKinds } from '../lexer/tokens.js';
import { insert, perhaps, replace } from '../problem.js';
import { expectName, expectToken, failAfterExpression, refuseKeywordAsName } from './expect.js';
import type { Expression } from './expression.js';
import { bareList, importStatement } from './imports.js';
import { typeScope } from './inner-scopes.js';
import type { LineParser } from './line-parser.js';
import { assignedValue, expressionList, refuseLoneStar } from './operands.js';
import { typeParameters } from './parameters.js';
import { isDocstring } from './strings.js';
import { checkSingleTarget, checkTarget, store } from './targets.js';
import { refuseMisspeltKeyword } from './typos.js';

const COMPOUND = tokenKinds('if', 'while', 'for', 'try', 'with', 'def', 'class', 'async', '@');
const CLAUSES = tokenKinds('elif', 'else', 'except', 'finally');

/** Reads simple statements and their semicolons, to the end of the line. */
export function simpleStatements(parser: LineParser): void {
  do simpleStatement(parser);
  while (parser.accept(';') && !parser.at('end'));
  if (parser.at('end')) return;
  const { token } = parser;
  if (CLAUSES.has(token.kind) && parser.peek(1).kind === ':') refuseOwnLine(parser);
  if (parser.at(':') && parser.peek(1).kind === 'end') {
    parser.fail('unexpected-token', token, 'unexpected `:`; this statement cannot open a block');
  }
  failAfterExpression(parser, 'the end of the statement');
}

function refuseOwnLine(parser: LineParser): never {
  const { token } = parser;
  const code = CLAUSES.has(token.kind) ? 'misplaced-clause' : 'misplaced-statement';
  return parser.fail(code, token, `\`${token.kind}\` must start a line of its own`);
}

function simpleStatement(parser: LineParser): void {
  const { token: first, index } = parser;
  const { kind } = first;
  if (KEYWORDS.has(kind) && !parser.atOperand()) refuseKeywordAsName(parser);
  if (COMPOUND.has(kind) || CLAUSES.has(kind)) refuseOwnLine(parser);
  if (atImport(parser)) {
    const isFuture = importStatement(parser);
    parser.note(isFuture ? 'future import' : 'other statement', parser.since(first));
  } else {
    otherStatement(parser);
    parser.note(isDocstring(parser, index) ? 'docstring' : 'other statement', first);
  }
}

function atImport(parser: LineParser): boolean {
  const { kind } = parser.peek(parser.atWord('lazy') ? 1 : 0);
  return kind === 'import' || kind === 'from';
}

function otherStatement(parser: LineParser): void {
  const keyword = parser.token;
  const { kind } = keyword;
  switch (kind) {
    case 'pass':
    case 'break':
    case 'continue':
      parser.next();
      if (kind !== 'pass') parser.note(kind, keyword);
      if (parser.atOperand()) {
        parser.fail('unexpected-token', parser.token, `\`${kind}\` takes no value`);
      }
      return;
    case 'return':
      parser.next();
      if (atStatementEnd(parser)) return parser.note('return', keyword);
      parser.note('return with a value', keyword);
      return refuseLoneStar(parser, expressionList(parser));
    case 'del':
      parser.next();
      return checkTarget(parser, expressionList(parser), 'delete');
    case 'global':
    case 'nonlocal':
      parser.next();
      return bareList(parser, () => parser.note(kind, expectName(parser)));
    case 'assert':
      parser.next();
      parser.expression();
      if (parser.accept(',')) parser.expression();
      return;
    case 'raise':
      return raiseStatement(parser);
    default:
      if (parser.peek(1).kind === 'name' && parser.atWord('type')) typeAlias(parser);
      else expressionStatement(parser);
  }
}

function atStatementEnd(parser: LineParser): boolean {
  return parser.atAny('end', ';');
}

function raiseStatement(parser: LineParser): void {
  parser.next();
  if (atStatementEnd(parser)) return;
  parser.expression();
  if (parser.accept('from')) parser.expression();
  else if (parser.at(',')) {
    parser.fail('python-2', parser.token, '`raise E, value` is Python 2; write `raise E(value)`');
  }
}

function typeAlias(parser: LineParser): void {
  parser.next();
  parser.bind(parser.next());
  typeParameters(parser);
  expectToken(parser, '=');
  typeScope(parser, 'a type alias');
}

/** Reads the colon and the annotation that follow `target`. */
function annotation(parser: LineParser, target: Expression): void {
  checkSingleTarget(parser, target, 'annotate');
  // `(a): int` neither reads nor declares `a`, and `(a): int = 1` only assigns to it.
  if (target.kind === 'a name') parser.takeFactsSince(target);
  parser.next();
  typeScope(parser, 'an annotation');
  if (target.kind === 'a name' && !target.parenthesized) parser.bind(target, 'annotate');
  else if (target.kind !== 'a name' || parser.at('=')) store(parser, target);
}

function expressionStatement(parser: LineParser): void {
  let value = assignedValue(parser);
  if (value.kind === 'a name' && !value.parenthesized && !parser.at('=')) {
    if (parser.atOperand()) refusePython2Statement(parser, value);
    refuseMisspeltKeyword(parser, value);
  }
  if (parser.at(':') && parser.peek(1).kind !== 'end') {
    annotation(parser, value);
    if (!parser.accept('=')) return;
    value = assignedValue(parser);
  } else if (AUGMENTED_OPERATORS.has(parser.token.kind)) {
    checkSingleTarget(parser, value, `use \`${parser.next().kind}\` on`);
    store(parser, value);
    value = assignedValue(parser);
  } else {
    while (parser.accept('=')) {
      checkTarget(parser, value);
      value = assignedValue(parser);
    }
  }
  refuseLoneStar(parser, value);
}

function refusePython2Statement(parser: LineParser, name: Expression): void {
  const word = parser.source(name);
  if (word !== 'print' && word !== 'exec') return;
  const blank = span(name.endIndex, parser.token.startIndex);
  const message = `the \`${word}\` statement is Python 2; call \`${word}(...)\``;
  while (!atStatementEnd(parser)) parser.next();
  const end = parser.previous;
  const repair = perhaps(`Call \`${word}\``, replace(blank, '('), insert(end.endIndex, ')'));
  // A trailing comma and `exec code in scope` mean something else in a call.
  parser.fail('python-2', name, message, word === 'print' && end.kind !== ',' ? repair : undefined);
}
