import type { Span } from '../../../bindings/typescript/text/index.js';
import type { Token } from '../lexer/tokens.js';
import { through } from '../problem.js';
import { commaList, expected, expectName, failMissingComma, gap } from './expect.js';
import { typeScope, type TypePlace } from './inner-scopes.js';
import type { LineParser } from './line-parser.js';
import { starred } from './operands.js';

/** What the parameters so far allow of the next one. */
interface Signature {
  /** What its annotations count as. A lambda has none. */
  readonly annotations?: TypePlace;
  readonly names: Set<string>;
  hasSlash?: boolean;
  hasStar?: boolean;
  hasDoubleStar?: boolean;
  hasDefault?: boolean;
  /** A `*` that still waits for its keyword-only parameter. */
  bareStar?: Token;
}

/** Reads the parameters of a function, and the `)` after them. */
export function functionParameters(parser: LineParser, annotations: TypePlace): void {
  parameters(parser, ')', { annotations, names: new Set() });
}

/** Reads the parameters of a lambda, and the `:` after them. */
export function lambdaParameters(parser: LineParser): void {
  parameters(parser, ':', { names: new Set() });
}

function parameters(parser: LineParser, closer: ')' | ':', signature: Signature): void {
  while (!parser.at(closer) && !parser.atAny('format', 'end')) {
    parameter(parser, signature);
    if (!parser.accept(',')) break;
  }
  if (parser.at('format')) {
    parser.fail('needs-parentheses', parser.token, 'a lambda needs parentheses in an f-string');
  }
  if (!parser.accept(closer)) {
    if (closer === ':')
      parser.fail('missing-colon', gap(parser), expected(parser, "the lambda's `:`"));
    if (parser.atAny('name', '*', '**')) failMissingComma(parser);
    parser.fail('unexpected-token', parser.token, expected(parser, '`,` or `)`'));
  }
  if (signature.bareStar) {
    refuse(parser, signature.bareStar, 'a bare `*` must be followed by a named parameter');
  }
}

function refuse(parser: LineParser, at: Span, message: string): never {
  return parser.fail('invalid-parameter', at, message);
}

function parameter(parser: LineParser, signature: Signature): void {
  const first = parser.token;
  if (signature.hasDoubleStar && !parser.at(',')) {
    refuse(parser, first, 'no parameter can follow the `**` parameter');
  }
  if (parser.accept('/')) return slash(parser, signature, first);
  if (parser.at('(')) {
    const message = 'parameters cannot be in parentheses; unpacking them there is Python 2';
    parser.fail('python-2', through(first, parser.tokenAt(first.partner)), message);
  }
  const star = parser.accept('*') ?? parser.accept('**');
  if (star?.kind === '*') {
    if (signature.hasStar) refuse(parser, star, '`*` can appear only once among the parameters');
    signature.hasStar = true;
    if (parser.atAny(',', ')', ':')) {
      signature.bareStar = star;
      return;
    }
  }
  const name = parameterName(parser, signature.names);
  if (signature.annotations) {
    parser.note('parameter', name, parser.bodyFacts);
    if (parser.accept(':')) typeAfter(parser, star, signature.annotations);
  }
  if (star) {
    if (parser.at('='))
      refuse(parser, parser.token, `a \`${star.kind}\` parameter cannot have a default`);
    signature.hasDoubleStar = star.kind === '**';
    return;
  }
  signature.bareStar = undefined;
  if (parser.accept('=')) {
    parser.expression();
    signature.hasDefault = true;
  } else if (signature.hasDefault && !signature.hasStar && !parser.atOperand()) {
    refuse(parser, name, 'a parameter without a default cannot follow one with a default');
  }
}

/** Reads an annotation or a default type. That of a `*` parameter may be unpacked: `*args: *Ts`. */
function typeAfter(parser: LineParser, star: Token | undefined, place: TypePlace): void {
  typeScope(parser, place, star?.kind === '*' && parser.at('*') ? starred : undefined);
}

function slash(parser: LineParser, signature: Signature, token: Token): void {
  if (signature.hasSlash) refuse(parser, token, '`/` can appear only once among the parameters');
  if (signature.hasStar) refuse(parser, token, '`/` must come before `*`');
  if (signature.names.size === 0) refuse(parser, token, 'at least one parameter must precede `/`');
  signature.hasSlash = true;
}

function parameterName(parser: LineParser, seen: Set<string>): Token {
  const token = expectName(parser, "a parameter's name");
  const name = parser.nameAt(token);
  parser.refuseDebugName(token);
  if (seen.has(name)) {
    parser.report('invalid-parameter', token, `the parameter \`${name}\` is repeated`);
  }
  seen.add(name);
  return token;
}

/** Reads `[T: bound = default, *Ts, **P]`, if it comes next, and gives the names. */
export function typeParameters(parser: LineParser): Token[] {
  const opener = parser.accept('[');
  if (!opener) return [];
  if (parser.at(']')) {
    refuse(parser, through(opener, parser.token), 'a list of type parameters cannot be empty');
  }
  const names: Token[] = [];
  const seen = new Set<string>();
  let hasDefault = false;
  commaList(parser, ']', () => {
    const star = parser.accept('*') ?? parser.accept('**');
    const name = parameterName(parser, seen);
    names.push(name);
    if (parser.nameAt(name) === '__classdict__') {
      refuse(parser, name, '`__classdict__` is reserved, and cannot be a type parameter');
    }
    if (star && parser.at(':')) {
      refuse(parser, parser.token, `a \`${star.kind}\` type parameter cannot have a bound`);
    }
    if (parser.accept(':')) typeScope(parser, "a type parameter's bound");
    if (parser.accept('=')) {
      hasDefault = true;
      typeAfter(parser, star, "a type parameter's default");
    } else if (hasDefault && !parser.atOperand()) {
      refuse(parser, name, 'a type parameter without a default cannot follow one with a default');
    }
  });
  return names;
}
