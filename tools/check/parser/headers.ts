import { after, insert, perhaps, replace, suggestParentheses, through } from '../problem.js';
import { callArguments } from './arguments.js';
import {
  commaList,
  expected,
  expectName,
  expectToken,
  failAfterExpression,
  refuseKeywordAsName,
} from './expect.js';
import { typeScope } from './inner-scopes.js';
import type { LineParser } from './line-parser.js';
import { expressionList, namedExpression, refuseLoneStar, starOrNamed } from './operands.js';
import { functionParameters, typeParameters } from './parameters.js';
import { caseHeader } from './patterns.js';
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
} satisfies Record<string, (parser: LineParser) => unknown>;

export type HeaderKeyword = keyof typeof HEADERS;

export function isHeaderKeyword(word: string): word is HeaderKeyword {
  return Object.hasOwn(HEADERS, word);
}

/** Reads a line that starts a compound statement or a clause, with any body on the same line. */
export function header(parser: LineParser, keyword: HeaderKeyword): void {
  refuseKeywordAsName(parser);
  const async = parser.accept('async');
  if (async && !parser.atAny('def', 'for', 'with')) {
    parser.fail('missing-token', parser.token, expected(parser, '`def`, `for` or `with`'));
  }
  parser.next();
  if (async && (keyword === 'for' || keyword === 'with')) {
    parser.note(`async ${keyword}`, parser.since(async));
  }
  HEADERS[keyword](parser);
  blockColon(parser, keyword);
  if (parser.at('end')) return;
  if (keyword === 'match') {
    parser.fail(
      'misplaced-statement',
      parser.token,
      'the cases of a `match` must start on a new line',
    );
  }
  parser.facts = parser.bodyFacts;
  simpleStatements(parser);
}

export function decorator(parser: LineParser): void {
  parser.next();
  namedExpression(parser);
  if (!parser.at('end')) failAfterExpression(parser, "the end of the decorator's line");
}

function blockColon(parser: LineParser, keyword: HeaderKeyword): void {
  if (parser.accept(':')) return;
  const repair = perhaps('Insert a colon', insert(parser.previous.endIndex, ':'));
  if (parser.at('end')) {
    const hasHandler = [...parser.level(1)].some((at) => parser.tokenAt(at).kind === 'except');
    const note = hasHandler ? "; the colon after the exception type is the handler's" : '';
    const message = `expected \`:\` at the end of the \`${keyword}\` line${note}`;
    parser.fail('missing-colon', after(parser.previous), message, repair);
  }
  const takesExpression = !['else', 'try', 'finally', 'def', 'class'].includes(keyword);
  const hasColon = [...parser.level()].some((at) => parser.tokenAt(at).kind === ':');
  if (takesExpression && hasColon) failAfterExpression(parser, '`:`');
  parser.fail(
    'missing-colon',
    parser.token,
    expected(parser, '`:`'),
    hasColon ? undefined : repair,
  );
}

function elseHeader(parser: LineParser): void {
  if (!parser.at('if')) return;
  const words = through(parser.previous, parser.token);
  const repair = perhaps('Write `elif`', replace(words, 'elif'));
  parser.fail('unexpected-token', words, '`else if` is written `elif`', repair);
}

function forHeader(parser: LineParser): void {
  loopTargets(parser);
  expectToken(parser, 'in');
  refuseLoneStar(parser, expressionList(parser));
}

function exceptHeader(parser: LineParser): void {
  const star = parser.accept('*');
  if (parser.atAny(':', 'end')) {
    if (star) parser.fail('invalid-handler', star, '`except*` needs an exception type');
    return;
  }
  const types = expressionList(parser, () => parser.expression());
  if (!parser.at('as')) return;
  if (types.kind === 'a tuple' && types.startIndex === types.items?.[0]?.startIndex) {
    const message = 'several exception types need parentheses when `as` follows';
    parser.report('needs-parentheses', types, message, suggestParentheses(types));
  }
  parser.next();
  if (!parser.atOperand()) expectName(parser, 'a name for the exception');
  const alias = singleTarget(parser);
  if (alias.kind !== 'a name' || alias.parenthesized) {
    parser.fail('invalid-target', alias, "a handler's alias must be a plain name");
  }
  parser.bind(alias);
}

function withHeader(parser: LineParser): void {
  if (parser.at('(') && holdsWithItems(parser)) {
    parser.next();
    return commaList(parser, ')', () => withItem(parser));
  }
  do withItem(parser);
  while (parser.accept(','));
}

/** Whether the parentheses ahead hold an `as` that is not an except-expression's. */
function holdsWithItems(parser: LineParser): boolean {
  return [...parser.level(parser.index + 1)].some(
    (index) => parser.tokenAt(index).kind === 'as' && parser.tokenAt(index + 2).kind !== ':',
  );
}

function withItem(parser: LineParser): void {
  parser.note('with item', parser.expression());
  if (parser.accept('as')) checkTarget(parser, singleTarget(parser));
}

/** Reads the name and the type parameters of a function or class. Says whether it is generic. */
function definitionStart(parser: LineParser, what: string): boolean {
  parser.bind(expectName(parser, what));
  const names = typeParameters(parser);
  for (const name of names) parser.note('type parameter', name, parser.bodyFacts);
  return names.length > 0;
}

function functionHeader(parser: LineParser): void {
  const isGeneric = definitionStart(parser, "the function's name");
  const annotations = isGeneric ? 'an annotation of a generic function' : 'an annotation';
  expectToken(parser, '(', '`(` and the parameters');
  functionParameters(parser, annotations);
  if (parser.accept('->')) typeScope(parser, annotations);
}

function classHeader(parser: LineParser): void {
  const isGeneric = definitionStart(parser, "the class's name");
  if (!parser.at('(')) return;
  parser.bases = parser.token;
  if (isGeneric) typeScope(parser, 'the bases of a generic class', callArguments);
  else callArguments(parser);
}

function matchHeader(parser: LineParser): void {
  refuseLoneStar(parser, expressionList(parser, starOrNamed));
}
