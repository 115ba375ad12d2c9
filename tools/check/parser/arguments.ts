import { suggestParentheses } from '../problem.js';
import { atComprehension, comprehensionClauses } from './comprehensions.js';
import { commaList } from './expect.js';
import type { Expression } from './expression.js';
import type { LineParser } from './line-parser.js';
import { looselyStarred, namedExpression } from './operands.js';

/** Reads the arguments of a call or the bases of a class, with their parentheses. */
export function callArguments(parser: LineParser): void {
  const opener = parser.next();
  let keywords: Set<string> | undefined;
  let unpackedKeywords = false;

  commaList(parser, ')', () => {
    if (parser.accept('**')) {
      parser.expression();
      unpackedKeywords = true;
      return;
    }
    if (parser.at('name') && parser.peek(1).kind === '=') {
      keywordArgument(parser, (keywords ??= new Set()));
      return;
    }
    const isFirst = parser.previous === opener;
    const isStarred = parser.at('*');
    const argument = isStarred ? looselyStarred(parser) : namedExpression(parser);
    if (parser.at('=')) {
      const message = `the keyword of an argument must be a plain name, not ${argument.kind}; compare with \`==\``;
      parser.fail('invalid-argument', argument, message);
    }
    if (atComprehension(parser)) generator(parser, argument, isFirst && opener !== parser.bases);
    // In `f(a=1, b c)` the mistake to report is the missing comma, not the order.
    if (!parser.atAny(',', ')')) return;
    if (unpackedKeywords || (keywords && !isStarred)) {
      const what = isStarred ? '`*` unpacking' : 'a positional argument';
      const earlier = unpackedKeywords ? '`**` unpacking' : 'a keyword argument';
      parser.fail('invalid-argument', argument, `${what} cannot follow ${earlier}`);
    }
  });
}

function keywordArgument(parser: LineParser, seen: Set<string>): void {
  const name = parser.next();
  const keyword = parser.nameAt(name);
  parser.refuseDebugName(name);
  if (seen.has(keyword)) {
    parser.report('invalid-argument', name, `the keyword argument \`${keyword}\` is repeated`);
  }
  seen.add(keyword);
  parser.next();
  const value = parser.expression();
  if (atComprehension(parser)) generator(parser, value, false);
}

function generator(parser: LineParser, item: Expression, mayBeBare: boolean): void {
  comprehensionClauses(parser, item, 'a generator expression');
  if (mayBeBare && !parser.at(',')) return;
  const whole = parser.since(item);
  parser.fail(
    'needs-parentheses',
    whole,
    "a generator expression needs parentheses unless it is a call's only argument",
    suggestParentheses(whole),
  );
}
