/** Just enough of the query language to rewrite captures and predicates in place. */

/** A token, a run of white space, or a bracketed group with its brackets as first and last items. */
export type Item = string | Item[];

/** One top-level pattern: a group or a string, with its field, quantifier and captures, if any. */
export type Pattern = Item[];

const TOKEN = /;.*|"(?:\\.|[^"\\])*"|[()[\]]|[^\s;"()[\]]+|\s+|"/g;
const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
]);

export const isCapture = (item: Item): item is string =>
  typeof item === 'string' && item.startsWith('@');

const isField = (item: Item): boolean => typeof item === 'string' && /^\w+:$/.test(item);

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

export function predicatesOf(item: Item): string[][] {
  if (isPredicate(item)) return [item];
  return Array.isArray(item) ? item.flatMap(predicatesOf) : [];
}

const sets = (item: Item | undefined, key: string): boolean =>
  item !== undefined && isPredicate(item) && wordsOf(item)[1] === key;

/** The value that a pattern's `#set!` gives to `key`. */
export function propertyOf(pattern: Pattern, key: string): string | undefined {
  const directive = predicatesOf(pattern).find((predicate) => sets(predicate, key));
  return directive && wordsOf(directive)[2];
}

export function withoutProperty(items: Item[], key: string): Item[] {
  return items
    .filter((item, at) => !sets(item, key) && !(isSpace(item) && sets(items[at + 1], key)))
    .map((item) => (Array.isArray(item) ? withoutProperty(item, key) : item));
}

/** Splits a query into its patterns, without comments. */
export function parsePatterns(source: string): Pattern[] {
  const patterns: Pattern[] = [];
  for (const item of parseItems(source)) {
    if (isSpace(item)) continue;
    const last = patterns.at(-1);
    if (last && (isCapture(item) || isField(last.at(-1)!))) last.push(' ', item);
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
