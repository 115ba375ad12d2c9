import { span, type Span } from '../../../bindings/typescript/text/index.js';
import {
  AUGMENTED_OPERATORS,
  CLOSERS,
  KEYWORDS,
  type Token,
  type TokenKind,
} from '../lexer/tokens.js';
import { after, insert, perhaps, replace, through } from '../problem.js';
import type { LineParser } from './line-parser.js';

// What to say when the next token is not the one that the syntax needs.

const MAX_QUOTED = 30;

/** Operators of other languages, which arrive as two tokens, with Python's spelling. */
const FOREIGN_OPERATORS = new Map([
  ['&&', 'and'],
  ['||', 'or'],
  ['===', '=='],
  ['!==', '!='],
  ['=<', '<='],
  ['=>', '>='],
  ['++', '+= 1'],
  ['--', '-= 1'],
]);

export function describe(parser: LineParser, token: Token): string {
  if (token.kind === 'end') return 'the end of the line';
  if (token.kind.startsWith('string')) return 'a string';
  const source = parser.source(token);
  return source.length > MAX_QUOTED ? `a ${token.kind}` : `\`${source}\``;
}

/** "expected X after Y, found Z". */
export function expected(parser: LineParser, what: string): string {
  const place = parser.index > 0 ? ` after ${describe(parser, parser.previous)}` : '';
  return `expected ${what}${place}, found ${describe(parser, parser.token)}`;
}

/** Where something is missing: at the next token, unless that stands on a later line. */
export function gap(parser: LineParser): Span {
  const { previous, token } = parser;
  const between = parser.source(span(previous.endIndex, token.startIndex));
  return parser.index > 0 && /[\r\n]/.test(between) ? after(previous) : token;
}

export function expectToken(parser: LineParser, kind: TokenKind, what = `\`${kind}\``): Token {
  return parser.accept(kind) ?? parser.fail('missing-token', gap(parser), expected(parser, what));
}

export function expectName(parser: LineParser, what = 'a name'): Token {
  if (parser.at('name')) return parser.next();
  if (KEYWORDS.has(parser.token.kind) && !parser.source(parser.peek(1)).match(/^\w/)) {
    failKeyword(parser);
  }
  return parser.fail('missing-name', parser.token, expected(parser, what));
}

/** Reads `a.b.c`, and gives its first name. */
export function dottedName(parser: LineParser, what?: string): Token {
  const first = expectName(parser, what);
  while (parser.accept('.')) expectName(parser);
  return first;
}

function failKeyword(parser: LineParser): never {
  const message = `\`${parser.token.kind}\` is a keyword and cannot be used as a name`;
  return parser.fail('keyword-as-name', parser.token, message);
}

/** Fails at a keyword that is being assigned to, as in `class = 1` or `f(from=1)`. */
export function refuseKeywordAsName(parser: LineParser): void {
  if (KEYWORDS.has(parser.token.kind) && parser.peek(1).kind === '=') failKeyword(parser);
}

export function failMissingExpression(parser: LineParser): never {
  const { token, previous } = parser;
  refuseForeignOperator(parser, previous, token);
  refuseForeignOperator(parser, parser.peek(-2), previous);
  refuseKeywordAsName(parser);
  if (parser.at('!')) {
    parser.fail('unexpected-token', token, '`!` is not an operator; write `not`');
  }
  if (parser.atAny('*', '**')) {
    const alone = parser.index === 0 || !/^[-+*/%@&|^<>]/.test(previous.kind);
    if (alone) parser.fail('invalid-star', token, `cannot unpack with \`${token.kind}\` here`);
  }
  if (parser.atAny('yield', 'lambda', 'not')) {
    parser.fail(
      'needs-parentheses',
      token,
      `a \`${token.kind}\` expression needs parentheses here`,
    );
  }
  const at = CLOSERS.has(token.kind) ? gap(parser) : token;
  return parser.fail('missing-expression', at, expected(parser, 'an expression'));
}

function refuseForeignOperator(parser: LineParser, first: Token, second: Token): void {
  const written = first.kind + second.kind;
  const python = first.endIndex === second.startIndex && FOREIGN_OPERATORS.get(written);
  if (!python) return;
  const message = `\`${written}\` is not an operator; write \`${python}\``;
  parser.fail('unexpected-token', through(first, second), message);
}

/** Fails at a token that cannot follow a finished expression. `what` could. */
export function failAfterExpression(parser: LineParser, what: string): never {
  const { token } = parser;
  if (parser.at(':=')) {
    parser.fail('needs-parentheses', token, 'an assignment with `:=` needs parentheses here');
  }
  if (parser.at('=')) {
    const repair = perhaps('Compare with `==`', replace(token, '=='));
    const message = 'cannot assign with `=` here; compare with `==`, or assign with `:=`';
    parser.fail('unexpected-token', token, message, repair);
  }
  if (AUGMENTED_OPERATORS.has(token.kind)) {
    parser.fail('unexpected-token', token, `\`${token.kind}\` cannot be used in an expression`);
  }
  if (parser.atOperand()) {
    parser.fail('missing-operator', gap(parser), expected(parser, `an operator or ${what}`));
  }
  return parser.fail('unexpected-token', token, expected(parser, what));
}

/** Ends a list of items in brackets. */
export function expectCloser(parser: LineParser, closer: TokenKind): Token {
  if (parser.at(closer)) return parser.next();
  if (!parser.atOperand()) failAfterExpression(parser, `\`,\` or \`${closer}\``);
  return failMissingComma(parser);
}

export function failMissingComma(parser: LineParser): never {
  const repair = perhaps('Insert a comma', insert(parser.previous.endIndex, ','));
  return parser.fail('missing-comma', gap(parser), expected(parser, 'a comma'), repair);
}

/** Reads the items of a list and its closing bracket. A comma may follow the last item. */
export function commaList(parser: LineParser, closer: TokenKind, item: () => void): void {
  while (!parser.at(closer)) {
    item();
    if (!parser.accept(',')) break;
  }
  expectCloser(parser, closer);
}
