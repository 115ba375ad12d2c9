// What stands for except-expressions and `!d` in a shadow:
//
//   a except E: b          a if RAISES(E) else b
//   a except E as e: b     a if RAISES(E) else FIRST([(b) for e in CAUGHT(E)])
//   {a!d}                  {a=!r}
//
// Only the alias moves, and no line break is added, so `# noqa` and `# type: ignore` still apply.
import { span, type Span } from '../../bindings/typescript/text/index.js';
import type { Token } from '../check/index.js';
import type { Additions, Handler } from './additions.js';
import { aliasSuffix, CAUGHT, FIRST, RAISES } from './scaffolding.js';
import { insert, replace, type Part, type Splice } from './splices.js';

/** A logical line with additions. Its tokens have their offsets in `text`. */
export interface InlineLine {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly additions: Additions;
  readonly inClassBody: boolean;
}

/** The splices for one line. `nextSuffix` numbers the aliases that have to be renamed. */
export function spliceExpressions(line: InlineLine, nextSuffix: () => number): Splice[] {
  const { tokens, additions } = line;
  const splices: Splice[] = [];
  const suffixes = new Map<Token, string>();
  for (const { start, hasConditionalBody, handlers } of additions.expressions) {
    if (hasConditionalBody) {
      splices.push(insert(tokens[start]!.startIndex, '('));
      splices.push(insert(tokens[handlers[0]!.keyword - 1]!.endIndex, ')'));
    }
    for (const handler of handlers) {
      const suffix = cannotNest(line, handler) ? aliasSuffix(nextSuffix()) : undefined;
      splices.push(...spliceHandler(line, handler, suffix));
      // Inner handlers come first, so a name belongs to the nearest alias.
      for (const use of usesOfAlias(line, handler)) {
        if (!suffixes.has(use)) suffixes.set(use, suffix ?? '');
      }
    }
  }
  const renamings = [...suffixes].flatMap(([use, suffix]) =>
    suffix ? insert(use.endIndex, suffix) : [],
  );
  const conversions = additions.debugConversions.map((index) => {
    const conversion = span(tokens[index]!.startIndex, tokens[index + 1]!.endIndex);
    return replace(conversion, tokens[index - 1]?.kind === '=' ? '!r' : '=!r');
  });
  return [...renamings, ...splices, ...conversions];
}

function spliceHandler(line: InlineLine, handler: Handler, suffix: string | undefined): Splice[] {
  const { text, tokens } = line;
  const { keyword, as, alias, colon, end, unclosed } = handler;
  const typeEnd = as ?? colon ?? end;
  const hasType = typeEnd > keyword + 1;
  // Where a part is still to be typed, the cursor is in the blanks, so they belong to that part.
  const endOf = (past: number, isEmpty: boolean): number => {
    const { endIndex } = tokens[past - 1]!;
    return isEmpty ? skipBlanks(text, endIndex) : endIndex;
  };

  const keywordSpan = hasType ? withBlanksAfter(line, keyword) : tokens[keyword]!;
  const splices = [replace(keywordSpan, `${spaceBefore(line, keyword)}if ${RAISES}(`)];
  const name = alias === undefined ? undefined : { moved: spanOf(tokens[alias]!) };
  const caught = [`${CAUGHT}(`, { echo: echoOf(line, keyword + 1, typeEnd) }, ')'];
  const binding = name && suffix ? [`, (`, name, `${suffix} := `, ...caught, '[0])'] : [];
  const afterType = endOf(typeEnd, !hasType);
  splices.push(insert(afterType, colon === undefined ? unclosed : '', ...binding, ')'));
  for (let index = typeEnd; index < (colon ?? end); index++) {
    splices.push(replace(withBlanksBefore(line, index, afterType)));
  }

  const isComprehension = name !== undefined && suffix === undefined;
  const [opening, closing]: [string, Part[]] = isComprehension
    ? [`${FIRST}([(`, [') for ', name, ' in ', ...caught, '])']]
    : handler.needsParentheses
      ? ['(', [')']]
      : ['', []];
  if (colon === undefined) {
    const offset = Math.max(afterType, tokens[end - 1]!.endIndex);
    return [...splices, insert(offset, ` else ${opening}...`, ...closing)];
  }
  const hasValue = end > colon + 1;
  const { startIndex } = withBlanksBefore(line, colon, afterType);
  const { endIndex } = hasValue ? withBlanksAfter(line, colon) : tokens[colon]!;
  const space = opening || !/\s/.test(text.charAt(endIndex)) ? ' ' : '';
  splices.push(replace(span(startIndex, endIndex), ` else${space}${opening}`));
  if (unclosed || closing.length > 0) {
    const isUnfinished = !hasValue || unclosed !== '';
    splices.push(insert(endOf(end, isUnfinished), unclosed, ...closing));
  }
  return splices;
}

/**
 * Whether the value would mean something else in a comprehension, which cannot `yield` and does
 * not see the variables of a class. The alias is then bound by `:=`, under a name of its own.
 * The same goes for a parameter's default, where mypy and pyright both object to a comprehension.
 */
function cannotNest(line: InlineLine, handler: Handler): boolean {
  const { keyword, as, alias, colon, end } = handler;
  if (alias === undefined || colon === undefined || as === keyword + 1) return false;
  const value = line.tokens.slice(colon + 1, end);
  if (value.some(({ kind }) => kind === 'yield')) return true;
  if (handler.inInnerScope) return false;
  if (handler.inParameters) return true;
  if (!line.inClassBody) return false;
  return variablesIn(line, colon + 1, end).length > usesOfAlias(line, handler).length;
}

function usesOfAlias(line: InlineLine, { alias, colon, end }: Handler): Token[] {
  if (alias === undefined || colon === undefined) return [];
  const name = textOf(line, line.tokens[alias]!);
  return variablesIn(line, colon + 1, end).filter((token) => textOf(line, token) === name);
}

/** The names that are neither attributes, keywords of a call, aliases nor conversions. */
function variablesIn({ tokens }: InlineLine, from: number, to: number): Token[] {
  return tokens.slice(from, to).filter(({ kind }, offset) => {
    const before = tokens[from + offset - 1]!.kind;
    const isKeyword = tokens[from + offset + 1]?.kind === '=' && (before === '(' || before === ',');
    return kind === 'name' && !isKeyword && !['.', 'as', '!'].includes(before);
  });
}

/** A handler's type once more, on one line. One that cannot be repeated counts as `()`. */
function echoOf(line: InlineLine, from: number, to: number): string {
  const tokens = line.tokens.slice(from, to);
  const cannotRepeat = ({ kind }: Token): boolean =>
    /^(except|string.*|yield|await|:=)$/.test(kind);
  if (tokens.length === 0 || tokens.some(cannotRepeat)) return '()';
  return tokens.map((token) => textOf(line, token)).join(' ');
}

function textOf({ text }: InlineLine, { startIndex, endIndex }: Span): string {
  return text.slice(startIndex, endIndex);
}

function spanOf({ startIndex, endIndex }: Span): Span {
  return span(startIndex, endIndex);
}

function skipBlanks(text: string, offset: number): number {
  while (text[offset] === ' ' || text[offset] === '\t') offset++;
  return offset;
}

/** `1except E: 0` is fine, but `1if` draws a warning. */
function spaceBefore({ text, tokens }: InlineLine, index: number): string {
  return /\s/.test(text.charAt(tokens[index]!.startIndex - 1)) ? '' : ' ';
}

/** A token, with the blanks after it if the next token follows on the same line. */
function withBlanksAfter({ text, tokens }: InlineLine, index: number): Span {
  const { startIndex, endIndex } = tokens[index]!;
  const next = skipBlanks(text, endIndex);
  return span(startIndex, next === tokens[index + 1]?.startIndex ? next : endIndex);
}

/** A token, with the blanks from `limit` on that part it from a token on the same line. */
function withBlanksBefore({ text, tokens }: InlineLine, index: number, limit: number): Span {
  const { startIndex, endIndex } = tokens[index]!;
  const previous = Math.max(tokens[index - 1]!.endIndex, limit);
  return span(skipBlanks(text, previous) === startIndex ? previous : startIndex, endIndex);
}
