import { parenthesize, perhaps } from '../problem.js';
import { atComprehension, comprehensionClauses } from './displays.js';
import { commaList } from './expect.js';
import { expression, looselyStarred, namedExpression, type Expression } from './expressions.js';
import type { Reader } from './reader.js';

/** Reads the arguments of a call or the bases of a class, with their parentheses. */
export function callArguments(reader: Reader): void {
  const opener = reader.next();
  let keywords: Set<string> | undefined;
  let unpackedKeywords = false;

  commaList(reader, ')', () => {
    if (reader.accept('**')) {
      expression(reader);
      unpackedKeywords = true;
      return;
    }
    if (reader.at('name') && reader.peek(1).kind === '=') {
      keywordArgument(reader, (keywords ??= new Set()));
      return;
    }
    const isFirst = reader.previous === opener;
    const isStarred = reader.at('*');
    const argument = isStarred ? looselyStarred(reader) : namedExpression(reader);
    if (reader.at('=')) {
      const message = `the keyword of an argument must be a plain name, not ${argument.kind}; compare with \`==\``;
      reader.fail('invalid-argument', argument, message);
    }
    if (atComprehension(reader)) generator(reader, argument, isFirst && opener !== reader.bases);
    // Anything else that follows says that the mistake is not one of order.
    if (!reader.at(',') && !reader.at(')')) return;
    if (unpackedKeywords || (keywords && !isStarred)) {
      const what = isStarred ? '`*` unpacking' : 'a positional argument';
      const earlier = unpackedKeywords ? '`**` unpacking' : 'a keyword argument';
      reader.fail('invalid-argument', argument, `${what} cannot follow ${earlier}`);
    }
  });
}

function keywordArgument(reader: Reader, seen: Set<string>): void {
  const name = reader.next();
  const keyword = reader.source(name);
  if (seen.has(keyword)) {
    reader.report('invalid-argument', name, `the keyword argument \`${keyword}\` is repeated`);
  }
  seen.add(keyword);
  reader.next();
  const value = expression(reader);
  if (atComprehension(reader)) generator(reader, value, false);
}

function generator(reader: Reader, item: Expression, mayBeBare: boolean): void {
  comprehensionClauses(reader);
  if (mayBeBare && !reader.at(',')) return;
  const whole = reader.since(item);
  reader.fail(
    'needs-parentheses',
    whole,
    "a generator expression needs parentheses unless it is a call's only argument",
    perhaps('Add parentheses', ...parenthesize(whole)),
  );
}
