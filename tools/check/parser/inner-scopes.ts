import { notAllowed } from '../facts.js';
import type { LineParser } from './line-parser.js';

// Lambdas, annotations and the parts of generic definitions have scopes of their own. These end
// within the line, so their facts are judged here, and the enclosing function never sees them.

export function lambdaBody(parser: LineParser): void {
  for (const fact of parser.takeFactsSince(parser.expression())) {
    if (fact.kind === 'await' || fact.kind === 'async comprehension') {
      parser.problems.push(notAllowed(fact.kind, fact, 'in a lambda'));
    }
  }
}

export type TypePlace =
  | 'an annotation'
  | 'an annotation of a generic function'
  | 'the bases of a generic class'
  | "a type parameter's bound"
  | "a type parameter's default"
  | 'a type alias';

/** Reads a type by `rule`. Python evaluates it in a scope of its own, which cannot yield or assign. */
export function typeScope(
  parser: LineParser,
  place: TypePlace,
  rule: (parser: LineParser) => unknown = () => parser.expression(),
): void {
  const first = parser.token;
  rule(parser);
  for (const fact of parser.takeFactsSince(first)) {
    switch (fact.kind) {
      case ':= in a comprehension':
        if (place === 'an annotation') parser.facts.push(fact);
        else parser.problems.push(notAllowed(fact.kind, fact, `in ${place}`));
        break;
      case ':=':
      case 'yield':
      case 'yield from':
      case 'await':
      case 'async comprehension':
        parser.problems.push(notAllowed(fact.kind, fact, `in ${place}`));
    }
  }
}
