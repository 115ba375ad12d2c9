/** Just enough of the query language to rewrite captures and predicates in place. */

/** A token, a run of white space, or a bracketed group with its brackets as first and last items. */
export type Item = string | Item[];

/** One top-level pattern: its group or string, and the quantifier and captures that follow. */
export type Pattern = Item[];

const TOKEN = /;.*|"(?:\\.|[^"\\])*"|[()[\]]|[^\s;"()[\]]+|\s+|"/g;
const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
]);

export const isCapture = (item: Item): item is string =>
  typeof item === 'string' && item.startsWith('@');

export const isSpace = (item: Item): boolean => typeof item === 'string' && item.trim() === '';

export const isPredicate = (item: Item): item is string[] =>
  Array.isArray(item) && typeof item[1] === 'string' && item[1].startsWith('#');

/** The name and arguments of a predicate, strings with their quotes. */
export const wordsOf = (predicate: string[]): string[] =>
  predicate.slice(1, -1).filter((item) => !isSpace(item));

export const tokensOf = (item: Item): string[] =>
  Array.isArray(item) ? item.flatMap(tokensOf) : [item];

export const print = (item: Item): string =>
  Array.isArray(item) ? item.map(print).join('') : item;

/** Splits a query into its patterns, without comments. */
export function parsePatterns(source: string): Pattern[] {
  const patterns: Pattern[] = [];
  for (const item of parseItems(source)) {
    if (isSpace(item)) continue;
    const last = patterns.at(-1);
    if (last && isCapture(item)) last.push(' ', item);
    else if (last && typeof item === 'string' && '*+?'.includes(item)) last.push(item);
    else patterns.push([item]);
  }
  return patterns;
}

function parseItems(source: string): Item[] {
  const outer: Item[][] = [];
  let items: Item[] = [];
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    if (token.startsWith(';')) continue;
    if (CLOSERS.has(token)) {
      outer.push(items);
      items = [token];
    } else if (token === ')' || token === ']' || token === '"') {
      const parent = outer.pop();
      if (!parent || CLOSERS.get(print(items[0] ?? '')) !== token) {
        throw new Error(`unmatched ${token} on line ${source.slice(0, index).split('\n').length}`);
      }
      parent.push([...items, token]);
      items = parent;
    } else {
      items.push(token);
    }
  }
  if (outer.length > 0) throw new Error(`unclosed ${print(items).split('\n')[0]}`);
  return items;
}
