import { mergeSpans, type Span } from '../spans.js';
import { touchesAny, type Definition, type Locals, type Scope } from './locals.js';

/** With more changed names than this, searching for each costs more than it saves. */
const MOST_NAMES = 32;

/** The text that moved into or out of a scope. */
function rescopedSpans(removed: readonly Scope[], added: readonly Scope[]): Span[] {
  const unmatched = new Set(removed);
  const byStart = new Map(removed.map((scope) => [scope.start, scope]));
  const spans: Span[] = [];
  for (const scope of added) {
    const old = byStart.get(scope.start);
    if (old?.isClass !== scope.isClass || !unmatched.delete(old)) spans.push(scope);
    else if (old.end !== scope.end) {
      spans.push({ start: Math.min(old.end, scope.end), end: Math.max(old.end, scope.end) });
    }
  }
  return mergeSpans([...spans, ...unmatched]);
}

/** The definitions that are in only one of the lists, or differ in their highlight. */
function changedDefinitions(removed: Definition[], added: Definition[]): Definition[] {
  const key = ({ start, name, highlight }: Definition): string => `${start} ${name} ${highlight}`;
  const missingFrom = (others: Definition[]): ((definition: Definition) => boolean) => {
    const keys = new Set(others.map(key));
    return (definition) => definition.highlight === undefined || !keys.has(key(definition));
  };
  return [...removed.filter(missingFrom(added)), ...added.filter(missingFrom(removed))];
}

/** Each place in `reach` where one of the names stands as a word. */
function occurrences(content: string, names: Set<string>, reach: Span): Span[] {
  if (names.size > MOST_NAMES)
    return [{ start: reach.start, end: Math.min(reach.end, content.length) }];
  const words = new RegExp(`(?<![A-Za-z_])(?:${[...names].join('|')})(?!\\w)`, 'g');
  return Array.from(content.slice(reach.start, reach.end).matchAll(words), (match) => ({
    start: reach.start + match.index,
    end: reach.start + match.index + match[0].length,
  }));
}

/** The text from the first of these definitions to the end of a scope that holds them all. */
function reachOf(definitions: Definition[], scopes: Scope[], rescoped: Span[]): Span {
  const start = definitions.reduce((least, { start }) => Math.min(least, start), Infinity);
  const end = definitions.reduce((most, { end }) => Math.max(most, end), 0);
  const isRescoped = touchesAny(rescoped);
  // Only a scope whose own ends stood still is sure to have held them before the edit too.
  const isSteady = (scope: Scope): boolean =>
    [scope.start, scope.end].every((at) => !isRescoped({ start: at, end: at }));
  const around = scopes.findLast(
    (scope) => scope.start < start && scope.end > end && isSteady(scope),
  );
  return { start, end: around?.end ?? Infinity };
}

/** Where references may resolve differently now that `added` has replaced `removed` in `locals`. */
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
