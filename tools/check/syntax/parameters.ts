import type { Span } from '../../../bindings/typescript/text/index.js';
import type { Token } from '../lexer/tokens.js';
import { through } from '../problem.js';
import { commaList, expected, expectName, failMissingComma, gap } from './expect.js';
import { expression, starred } from './expressions.js';
import type { Reader } from './reader.js';

/** What the parameters so far allow of the next one. */
interface Signature {
  readonly annotated: boolean;
  readonly names: Set<string>;
  hasSlash?: boolean;
  hasStar?: boolean;
  hasDoubleStar?: boolean;
  hasDefault?: boolean;
  /** A `*` that still waits for its keyword-only parameter. */
  bareStar?: Token;
}

/** Reads the parameters of a function through `)`, or those of a lambda through `:`. */
export function parameters(reader: Reader, closer: ')' | ':'): void {
  const signature: Signature = { annotated: closer === ')', names: new Set() };
  while (!reader.at(closer) && !reader.at('format') && !reader.at('end')) {
    parameter(reader, signature);
    if (!reader.accept(',')) break;
  }
  if (reader.at('format')) {
    reader.fail('needs-parentheses', reader.token, 'a lambda needs parentheses in an f-string');
  }
  if (!reader.accept(closer)) {
    if (closer === ':')
      reader.fail('missing-colon', gap(reader), expected(reader, "the lambda's `:`"));
    if (reader.at('name') || reader.at('*') || reader.at('**')) failMissingComma(reader);
    reader.fail('unexpected-token', reader.token, expected(reader, '`,` or `)`'));
  }
  if (signature.bareStar) {
    refuse(reader, signature.bareStar, 'a bare `*` must be followed by a named parameter');
  }
}

function refuse(reader: Reader, at: Span, message: string): never {
  return reader.fail('invalid-parameter', at, message);
}

function parameter(reader: Reader, signature: Signature): void {
  const first = reader.token;
  if (signature.hasDoubleStar && !reader.at(',')) {
    refuse(reader, first, 'no parameter can follow the `**` parameter');
  }
  if (reader.accept('/')) return slash(reader, signature, first);
  if (reader.at('(')) {
    const message = 'parameters cannot be in parentheses; unpacking them there is Python 2';
    reader.fail('python-2', through(first, reader.tokenAt(first.partner)), message);
  }
  const star = reader.accept('*') ?? reader.accept('**');
  if (star?.kind === '*') {
    if (signature.hasStar) refuse(reader, star, '`*` can appear only once among the parameters');
    signature.hasStar = true;
    if (reader.at(',') || reader.at(')') || reader.at(':')) {
      signature.bareStar = star;
      return;
    }
  }
  const name = parameterName(reader, signature.names);
  if (signature.annotated && reader.accept(':')) {
    if (star?.kind === '*' && reader.at('*')) starred(reader);
    else expression(reader);
  }
  if (star) {
    if (reader.at('='))
      refuse(reader, reader.token, `a \`${star.kind}\` parameter cannot have a default`);
    signature.hasDoubleStar = star.kind === '**';
    return;
  }
  signature.bareStar = undefined;
  if (reader.accept('=')) {
    expression(reader);
    signature.hasDefault = true;
  } else if (signature.hasDefault && !signature.hasStar && !reader.atOperand()) {
    refuse(reader, name, 'a parameter without a default cannot follow one with a default');
  }
}

function slash(reader: Reader, signature: Signature, token: Token): void {
  if (signature.hasSlash) refuse(reader, token, '`/` can appear only once among the parameters');
  if (signature.hasStar) refuse(reader, token, '`/` must come before `*`');
  if (signature.names.size === 0) refuse(reader, token, 'at least one parameter must precede `/`');
  signature.hasSlash = true;
}

function parameterName(reader: Reader, seen: Set<string>): Token {
  const token = expectName(reader, "a parameter's name");
  const name = reader.source(token);
  if (seen.has(name)) {
    reader.report('invalid-parameter', token, `the parameter \`${name}\` is repeated`);
  }
  seen.add(name);
  return token;
}

/** Reads `[T: bound = default, *Ts, **P]`, if it comes next. */
export function typeParameters(reader: Reader): void {
  const opener = reader.accept('[');
  if (!opener) return;
  if (reader.at(']')) {
    refuse(reader, through(opener, reader.token), 'a list of type parameters cannot be empty');
  }
  const names = new Set<string>();
  commaList(reader, ']', () => {
    const star = reader.accept('*') ?? reader.accept('**');
    parameterName(reader, names);
    if (star && reader.at(':')) {
      refuse(reader, reader.token, `a \`${star.kind}\` type parameter cannot have a bound`);
    }
    if (reader.accept(':')) expression(reader);
    if (!reader.accept('=')) return;
    if (star?.kind === '*' && reader.at('*')) starred(reader);
    else expression(reader);
  });
}
