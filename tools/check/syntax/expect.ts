import type { Span } from '../../../bindings/typescript/text/index.js';
import { AUGMENTED_OPERATORS, CLOSERS, KEYWORDS, type Token } from '../lexer/tokens.js';
import { after, insert, perhaps, replace, through } from '../problem.js';
import type { Reader } from './reader.js';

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

export function describe(reader: Reader, token: Token): string {
  if (token.kind === 'end') return 'the end of the line';
  if (token.kind.startsWith('string')) return 'a string';
  const source = reader.source(token);
  return source.length > MAX_QUOTED ? `a ${token.kind}` : `\`${source}\``;
}

/** "expected X after Y, found Z". */
export function expected(reader: Reader, what: string): string {
  const place = reader.index > 0 ? ` after ${describe(reader, reader.previous)}` : '';
  return `expected ${what}${place}, found ${describe(reader, reader.token)}`;
}

/** Where something is missing: at the next token, unless that stands on a later line. */
export function gap(reader: Reader): Span {
  const { previous, token } = reader;
  const between = reader.source({ startIndex: previous.endIndex, endIndex: token.startIndex });
  return reader.index > 0 && /[\r\n]/.test(between) ? after(previous) : token;
}

export function expectToken(reader: Reader, kind: string, what = `\`${kind}\``): Token {
  return reader.accept(kind) ?? reader.fail('missing-token', gap(reader), expected(reader, what));
}

export function expectName(reader: Reader, what = 'a name'): Token {
  if (reader.at('name')) return reader.next();
  if (KEYWORDS.has(reader.token.kind) && !reader.source(reader.peek(1)).match(/^\w/)) {
    failKeyword(reader);
  }
  return reader.fail('missing-name', reader.token, expected(reader, what));
}

function failKeyword(reader: Reader): never {
  const message = `\`${reader.token.kind}\` is a keyword and cannot be used as a name`;
  return reader.fail('keyword-as-name', reader.token, message);
}

/** Fails at a keyword that is being assigned to, as in `class = 1` or `f(from=1)`. */
export function refuseKeywordAsName(reader: Reader): void {
  if (KEYWORDS.has(reader.token.kind) && reader.peek(1).kind === '=') failKeyword(reader);
}

export function failMissingExpression(reader: Reader): never {
  const { token, previous } = reader;
  refuseForeignOperator(reader, previous, token);
  refuseForeignOperator(reader, reader.peek(-2), previous);
  refuseKeywordAsName(reader);
  if (reader.at('!')) {
    reader.fail('unexpected-token', token, '`!` is not an operator; write `not`');
  }
  if (reader.at('*') || reader.at('**')) {
    const alone = reader.index === 0 || !/^[-+*/%@&|^<>]/.test(previous.kind);
    if (alone) reader.fail('invalid-star', token, `cannot unpack with \`${token.kind}\` here`);
  }
  if (['yield', 'lambda', 'not'].includes(token.kind)) {
    reader.fail(
      'needs-parentheses',
      token,
      `a \`${token.kind}\` expression needs parentheses here`,
    );
  }
  const at = CLOSERS.has(token.kind) ? gap(reader) : token;
  return reader.fail('missing-expression', at, expected(reader, 'an expression'));
}

function refuseForeignOperator(reader: Reader, first: Token, second: Token): void {
  const written = first.kind + second.kind;
  const python = first.endIndex === second.startIndex && FOREIGN_OPERATORS.get(written);
  if (!python) return;
  const message = `\`${written}\` is not an operator; write \`${python}\``;
  reader.fail('unexpected-token', through(first, second), message);
}

/** Fails at a token that cannot follow a finished expression. `what` could. */
export function failAfterExpression(reader: Reader, what: string): never {
  const { token } = reader;
  if (reader.at(':=')) {
    reader.fail('needs-parentheses', token, 'an assignment with `:=` needs parentheses here');
  }
  if (reader.at('=')) {
    const repair = perhaps('Compare with `==`', replace(token, '=='));
    const message = 'cannot assign with `=` here; compare with `==`, or assign with `:=`';
    reader.fail('unexpected-token', token, message, repair);
  }
  if (AUGMENTED_OPERATORS.has(token.kind)) {
    reader.fail('unexpected-token', token, `\`${token.kind}\` cannot be used in an expression`);
  }
  if (reader.atOperand()) {
    reader.fail('missing-operator', gap(reader), expected(reader, `an operator or ${what}`));
  }
  return reader.fail('unexpected-token', token, expected(reader, what));
}

/** Ends a list of items in brackets. */
export function expectCloser(reader: Reader, closer: string): Token {
  if (reader.at(closer)) return reader.next();
  if (!reader.atOperand()) failAfterExpression(reader, `\`,\` or \`${closer}\``);
  return failMissingComma(reader);
}

export function failMissingComma(reader: Reader): never {
  const repair = perhaps('Insert a comma', insert(reader.previous.endIndex, ','));
  return reader.fail('missing-comma', gap(reader), expected(reader, 'a comma'), repair);
}

/** Reads the items of a list and its closing bracket. A comma may follow the last item. */
export function commaList(reader: Reader, closer: string, item: () => void): void {
  while (!reader.at(closer)) {
    item();
    if (!reader.accept(',')) break;
  }
  expectCloser(reader, closer);
}
