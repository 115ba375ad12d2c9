import type { Span } from '../../../bindings/typescript/text/index.js';
import { commaList, expectCloser, expected, expectName, gap } from './expect.js';
import type { Reader } from './reader.js';
import { strings } from './strings.js';

function refuse(reader: Reader, at: Span, message: string): never {
  return reader.fail('invalid-pattern', at, message);
}

/** Reads what follows `case`, up to its guard or colon. */
export function casePatterns(reader: Reader): void {
  sequence(reader, () => reader.at(':') || reader.at('if') || reader.at('end'), false);
}

/** Reads patterns and commas. Without a comma, only square brackets make them a sequence. */
function sequence(reader: Reader, atEnd: () => boolean, isList: boolean): void {
  let star: Span | undefined;
  let isSequence = isList;
  do {
    if (reader.at('*')) {
      if (star) refuse(reader, reader.token, 'a sequence pattern can have only one starred name');
      star = reader.next();
      expectName(reader);
    } else {
      pattern(reader);
    }
    isSequence ||= reader.at(',');
  } while (reader.accept(',') && !atEnd());
  if (star && !isSequence) refuse(reader, star, 'a starred name must be in a sequence pattern');
}

function pattern(reader: Reader): void {
  do closedPattern(reader);
  while (reader.accept('|'));
  if (reader.accept('as')) capture(reader, 'as');
  if (/^(?:[-+*/%@&^<>[.]|==|!=|(?:and|or|in|is|not)$)/.test(reader.token.kind)) {
    refuse(reader, reader.token, `\`${reader.token.kind}\` cannot be used in a pattern here`);
  }
}

function capture(reader: Reader, marker: string): void {
  if (reader.atWord('_'))
    refuse(reader, reader.token, `\`_\` cannot follow \`${marker}\` in a pattern`);
  expectName(reader);
}

function closedPattern(reader: Reader): void {
  if (literal(reader)) return;
  if (reader.atWord('_')) {
    reader.next();
  } else if (reader.at('name')) {
    dottedName(reader);
    if (reader.accept('(')) classArguments(reader);
  } else if (reader.at('(') || reader.at('[')) {
    const closer = reader.next().kind === '(' ? ')' : ']';
    if (!reader.at(closer)) sequence(reader, () => reader.at(closer), closer === ']');
    expectCloser(reader, closer);
  } else if (reader.accept('{')) {
    mapping(reader);
  } else {
    refuse(reader, reader.token, expected(reader, 'a pattern'));
  }
}

export function dottedName(reader: Reader, what?: string): void {
  expectName(reader, what);
  while (reader.accept('.')) expectName(reader);
}

function literal(reader: Reader): boolean {
  if (reader.at('number') || reader.at('-')) {
    number(reader);
  } else if (reader.at('string') || reader.at('string-start')) {
    const from = reader.index;
    const whole = strings(reader);
    for (let index = from; index < reader.index; index++) {
      if (reader.tokenAt(index).kind === 'string') continue;
      refuse(reader, whole, 'an f-string or t-string cannot be a pattern');
    }
  } else {
    return Boolean(reader.accept('None') ?? reader.accept('True') ?? reader.accept('False'));
  }
  return true;
}

function number(reader: Reader): void {
  const first = reader.token;
  const isImaginary = (): boolean => {
    if (!reader.at('number')) refuse(reader, reader.token, expected(reader, 'a number'));
    return /j$/i.test(reader.source(reader.next()));
  };
  reader.accept('-');
  const startsImaginary = isImaginary();
  if (!reader.accept('+') && !reader.accept('-')) return;
  if (!isImaginary() || startsImaginary) {
    const message = 'the only sum that can be a pattern is a complex number such as `1 + 2j`';
    refuse(reader, reader.since(first), message);
  }
}

function classArguments(reader: Reader): void {
  const keywords = new Set<string>();
  commaList(reader, ')', () => {
    const first = reader.token;
    if (reader.at('name') && reader.peek(1).kind === '=') {
      const name = reader.source(reader.next());
      if (keywords.has(name)) refuse(reader, first, `the attribute \`${name}\` is repeated`);
      keywords.add(name);
      reader.next();
    } else if (keywords.size > 0) {
      refuse(reader, first, 'a positional pattern cannot follow a keyword pattern');
    }
    pattern(reader);
  });
}

function mapping(reader: Reader): void {
  let rest: Span | undefined;
  commaList(reader, '}', () => {
    if (rest) refuse(reader, rest, '`**` must come last in a mapping pattern');
    rest = reader.accept('**');
    if (rest) return capture(reader, '**');
    if (!literal(reader)) {
      if (reader.peek(1).kind !== '.') {
        refuse(reader, reader.token, "a mapping pattern's key must be a literal or a dotted name");
      }
      dottedName(reader);
    }
    if (!reader.accept(':')) reader.fail('missing-colon', gap(reader), expected(reader, '`:`'));
    pattern(reader);
  });
}
