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
  if (names.size > MOST_NAMES) return [reach];
  const words = new RegExp(`(?<![A-Za-z_])(?:${[...names].join('|')})(?!\\w)`, 'g');
  return Array.from(content.slice(reach.start, reach.end).matchAll(words), (match) => ({
    start: reach.start + match.index,
    end: reach.start + match.index + match[0].length,
  }));
}

/** Where references may resolve differently now that `added` has replaced `removed` in `locals`. */
export function reboundSpans(
  content: string,
  locals: Locals,
  removed: Locals,
  added: Locals,
): Span[] {
  const rescoped = rescopedSpans(removed.scopes, added.scopes);
  const changed = changedDefinitions(removed.definitions, added.definitions);
  if (rescoped.length > 0) {
    for (const definition of locals.definitions.filter(touchesAny(rescoped)))
      changed.push(definition);
  }
  if (changed.length === 0) return rescoped;

  const start = changed.reduce((least, definition) => Math.min(least, definition.start), Infinity);
  const end = changed.reduce((most, definition) => Math.max(most, definition.end), 0);
  const isMoved = touchesAny(rescoped);
  const around = added.scopes.findLast(
    (scope) =>
      scope.start < start &&
      scope.end >= end &&
      !isMoved({ start: scope.start, end: scope.start }) &&
      !isMoved({ start: scope.end, end: scope.end }),
  );
  const names = new Set(changed.map(({ name }) => name));
  return rescoped.concat(
    occurrences(content, names, { start, end: around?.end ?? content.length }),
  );
}
