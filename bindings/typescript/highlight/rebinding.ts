import { mergeSpans, type Span } from '../text/index.js';
import { touchesAny, type Definition, type Locals, type Scope } from './locals.js';

/** With more changed names than this, searching for each costs more than it saves. */
const MOST_NAMES = 32;

/** The text that moved into or out of a scope. */
function rescopedSpans(removed: readonly Scope[], added: readonly Scope[]): Span[] {
  const unmatched = new Set(removed);
  const byStart = new Map(removed.map((scope) => [scope.startIndex, scope]));
  const spans: Span[] = [];
  for (const scope of added) {
    const old = byStart.get(scope.startIndex);
    if (old?.isClass !== scope.isClass || !unmatched.delete(old)) spans.push(scope);
    else if (old.endIndex !== scope.endIndex) {
      spans.push({
        startIndex: Math.min(old.endIndex, scope.endIndex),
        endIndex: Math.max(old.endIndex, scope.endIndex),
      });
    }
  }
  return mergeSpans([...spans, ...unmatched]);
}

/** The definitions that are in only one of the lists, or differ in their highlight. */
function changedDefinitions(removed: Definition[], added: Definition[]): Definition[] {
  const key = ({ startIndex, name, highlight }: Definition): string =>
    `${startIndex} ${name} ${highlight}`;
  const missingFrom = (others: Definition[]): ((definition: Definition) => boolean) => {
    const keys = new Set(others.map(key));
    return (definition) => definition.highlight === undefined || !keys.has(key(definition));
  };
  return [...removed.filter(missingFrom(added)), ...added.filter(missingFrom(removed))];
}

/** Each place in `reach` where one of the names stands as a word. */
function occurrences(content: string, names: Set<string>, reach: Span): Span[] {
  if (names.size > MOST_NAMES)
    return [{ startIndex: reach.startIndex, endIndex: Math.min(reach.endIndex, content.length) }];
  const words = new RegExp(`(?<![A-Za-z_])(?:${[...names].join('|')})(?!\\w)`, 'g');
  return Array.from(content.slice(reach.startIndex, reach.endIndex).matchAll(words), (match) => ({
    startIndex: reach.startIndex + match.index,
    endIndex: reach.startIndex + match.index + match[0].length,
  }));
}

/** The text from the first of these definitions to the end of a scope that holds them all. */
function reachOf(definitions: Definition[], scopes: Scope[], rescoped: Span[]): Span {
  const start = definitions.reduce(
    (least, { startIndex }) => Math.min(least, startIndex),
    Infinity,
  );
  const end = definitions.reduce((most, { endIndex }) => Math.max(most, endIndex), 0);
  const isRescoped = touchesAny(rescoped);
  // A scope whose start or end has moved may not have held the definitions before the edit.
  const isSteady = (scope: Scope): boolean =>
    [scope.startIndex, scope.endIndex].every((at) => !isRescoped({ startIndex: at, endIndex: at }));
  const around = scopes.findLast(
    (scope) => scope.startIndex < start && scope.endIndex > end && isSteady(scope),
  );
  return { startIndex: start, endIndex: around?.endIndex ?? Infinity };
}

/** The places where a name may refer to another definition, now that `added` has replaced `removed`. */
export function reboundSpans(
  content: string,
  locals: Locals,
  removed: Locals,
  added: Locals,
): Span[] {
  const rescoped = rescopedSpans(removed.scopes, added.scopes);
  const changed = [
    ...changedDefinitions(removed.definitions, added.definitions),
    ...(rescoped.length > 0 ? locals.definitions.filter(touchesAny(rescoped)) : []),
  ];
  if (changed.length === 0) return rescoped;
  const names = new Set(changed.map(({ name }) => name));
  return rescoped.concat(occurrences(content, names, reachOf(changed, added.scopes, rescoped)));
}
