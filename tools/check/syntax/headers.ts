import { after, insert, parenthesize, perhaps, replace, through } from '../problem.js';
import { callArguments } from './arguments.js';
import {
  commaList,
  expected,
  expectName,
  expectToken,
  failAfterExpression,
  refuseKeywordAsName,
} from './expect.js';
import {
  expression,
  expressionList,
  namedExpression,
  refuseLoneStar,
  starOrNamed,
} from './expressions.js';
import { parameters, typeParameters } from './parameters.js';
import { casePatterns } from './patterns.js';
import type { Reader } from './reader.js';
import { simpleStatements } from './statements.js';
import { checkTarget, loopTargets, singleTarget } from './targets.js';

const nothing = (): void => undefined;

/** For each keyword that starts a block, the rule for what stands between it and its colon. */
const HEADERS = {
  if: namedExpression,
  elif: namedExpression,
  else: elseHeader,
  while: namedExpression,
  for: forHeader,
  try: nothing,
  except: exceptHeader,
  finally: nothing,
  with: withHeader,
  def: functionHeader,
  class: classHeader,
  match: matchHeader,
  case: caseHeader,
} satisfies Record<string, (reader: Reader) => unknown>;

export type HeaderKeyword = keyof typeof HEADERS;

export function isHeaderKeyword(word: string): word is HeaderKeyword {
  return Object.hasOwn(HEADERS, word);
}

/** Reads a line that starts a compound statement or a clause, with any body on the same line. */
export function header(reader: Reader, keyword: HeaderKeyword): void {
  refuseKeywordAsName(reader);
  if (reader.accept('async') && !['def', 'for', 'with'].includes(reader.token.kind)) {
    reader.fail('missing-token', reader.token, expected(reader, '`def`, `for` or `with`'));
  }
  reader.next();
  HEADERS[keyword](reader);
  blockColon(reader, keyword);
  if (reader.at('end')) return;
  if (keyword === 'match') {
    reader.fail(
      'misplaced-statement',
      reader.token,
      'the cases of a `match` must start on a new line',
    );
  }
  simpleStatements(reader);
}

export function decorator(reader: Reader): void {
  reader.next();
  namedExpression(reader);
  if (!reader.at('end')) failAfterExpression(reader, "the end of the decorator's line");
}

function blockColon(reader: Reader, keyword: HeaderKeyword): void {
  if (reader.accept(':')) return;
  const repair = perhaps('Insert a colon', insert(reader.previous.endIndex, ':'));
  if (reader.at('end')) {
    const hasHandler = [...reader.level(1)].some((at) => reader.tokenAt(at).kind === 'except');
    const note = hasHandler ? "; the colon after the exception type is the handler's" : '';
    const message = `expected \`:\` at the end of the \`${keyword}\` line${note}`;
    reader.fail('missing-colon', after(reader.previous), message, repair);
  }
  const takesExpression = !['else', 'try', 'finally', 'def', 'class'].includes(keyword);
  const hasColon = [...reader.level()].some((at) => reader.tokenAt(at).kind === ':');
  if (takesExpression && hasColon) failAfterExpression(reader, '`:`');
  reader.fail(
    'missing-colon',
    reader.token,
    expected(reader, '`:`'),
    hasColon ? undefined : repair,
  );
}

function elseHeader(reader: Reader): void {
  if (!reader.at('if')) return;
  const words = through(reader.previous, reader.token);
  const repair = perhaps('Write `elif`', replace(words, 'elif'));
  reader.fail('unexpected-token', words, '`else if` is written `elif`', repair);
}

function forHeader(reader: Reader): void {
  loopTargets(reader);
  expectToken(reader, 'in');
  refuseLoneStar(reader, expressionList(reader));
}

function exceptHeader(reader: Reader): void {
  const star = reader.accept('*');
  if (reader.at(':') || reader.at('end')) {
    if (star) reader.fail('invalid-handler', star, '`except*` needs an exception type');
    return;
  }
  const types = expressionList(reader, expression);
  if (!reader.at('as')) return;
  if (types.kind === 'a tuple' && types.startIndex === types.items?.[0]?.startIndex) {
    const repair = perhaps('Add parentheses', ...parenthesize(types));
    const message = 'several exception types need parentheses when `as` follows';
    reader.report('needs-parentheses', types, message, repair);
  }
  reader.next();
  if (!reader.atOperand()) expectName(reader, 'a name for the exception');
  const alias = singleTarget(reader);
  if (alias.kind !== 'a name' || alias.parenthesized) {
    reader.fail('invalid-target', alias, "a handler's alias must be a plain name");
  }
}

function withHeader(reader: Reader): void {
  if (reader.at('(') && holdsWithItems(reader)) {
    reader.next();
    return commaList(reader, ')', () => withItem(reader));
  }
  do withItem(reader);
  while (reader.accept(','));
}

/** Whether the parentheses ahead hold an `as` that is not an except-expression's. */
function holdsWithItems(reader: Reader): boolean {
  return [...reader.level(reader.index + 1)].some(
    (index) => reader.tokenAt(index).kind === 'as' && reader.tokenAt(index + 2).kind !== ':',
  );
}

function withItem(reader: Reader): void {
  expression(reader);
  if (reader.accept('as')) checkTarget(reader, singleTarget(reader));
}

function functionHeader(reader: Reader): void {
  expectName(reader, "the function's name");
  typeParameters(reader);
  expectToken(reader, '(', '`(` and the parameters');
  parameters(reader, ')');
  if (reader.accept('->')) expression(reader);
}

function classHeader(reader: Reader): void {
  expectName(reader, "the class's name");
  typeParameters(reader);
  if (!reader.at('(')) return;
  reader.bases = reader.token;
  callArguments(reader);
}

function matchHeader(reader: Reader): void {
  refuseLoneStar(reader, expressionList(reader, starOrNamed));
}

function caseHeader(reader: Reader): void {
  casePatterns(reader);
  if (reader.accept('if')) namedExpression(reader);
}
