import { contains, type Span } from '../../../bindings/typescript/text/index.js';
import { notAllowed, type Fact } from '../facts.js';
import { expectToken } from './expect.js';
import type { LineParser } from './line-parser.js';
import { loopTargets } from './targets.js';

type Form = 'a comprehension' | 'a generator expression';

export function atComprehension(parser: LineParser): boolean {
  return parser.at('for') || (parser.at('async') && parser.peek(1).kind === 'for');
}

/** Reads the `for` and `if` clauses that follow `item`. */
export function comprehensionClauses(parser: LineParser, item: Span, form: Form): void {
  const firstClause = parser.token;
  let firstIterable: Span | undefined;
  while (atComprehension(parser)) {
    if (parser.at('async')) parser.note('async comprehension', parser.next());
    parser.next();
    loopTargets(parser);
    expectToken(parser, 'in');
    const iterable = parser.token;
    parser.iterableDepth++;
    parser.condition('after the `in` of a comprehension');
    parser.iterableDepth--;
    firstIterable ??= parser.since(iterable);
    while (parser.accept('if')) parser.condition('after the `if` of a comprehension');
  }
  if (parser.at('else')) {
    const message = "a comprehension's `if` takes no `else`; put `a if b else c` before the `for`";
    parser.fail('unexpected-token', parser.token, message);
  }
  // The first iterable is evaluated outside the comprehension's scope.
  const inner: Fact[] = [];
  for (const fact of parser.takeFactsSince(item)) {
    (contains(firstIterable!, fact) ? parser.facts : inner).push(fact);
  }
  leaveScope(parser, inner, firstClause, form);
}

/** Judges the facts in a comprehension's scope, and hands on those that reach the scope around it. */
function leaveScope(parser: LineParser, facts: Fact[], firstClause: Span, form: Form): void {
  const variables = new Map<string, Span>();
  for (const fact of facts.toReversed()) {
    if (fact.kind === 'assign') variables.set(parser.nameAt(fact), fact);
  }
  let awaits: Fact | undefined;
  for (const fact of facts) {
    const { kind, startIndex } = fact;
    if (kind === 'yield' || kind === 'yield from') {
      parser.problems.push(notAllowed(kind, fact, `in ${form}`));
    } else if (kind === 'await' || kind === 'async comprehension') {
      awaits ??= fact;
    } else if (kind === ':=' || kind === ':= in a comprehension') {
      const name = parser.nameAt(fact);
      const variable = variables.get(name);
      // Python lets an inner comprehension assign the variable of a later `for`, as in
      // `[0 for a in b if [(c := 1) for d in e] for c in f]`.
      const isBeforeItsLoop =
        firstClause.startIndex < startIndex && startIndex < (variable?.startIndex ?? 0);
      if (variable && (kind === ':=' || !isBeforeItsLoop)) {
        const message = `\`:=\` cannot assign to \`${name}\`, which is a variable of the comprehension`;
        parser.report('misplaced-assignment', fact, message);
      } else {
        parser.note(':= in a comprehension', fact);
      }
    }
  }
  // A generator expression awaits only when it is iterated, so it may stand anywhere.
  if (awaits && form === 'a comprehension') parser.note('async comprehension', awaits);
}
