/** Picks out of a query what concerns the nodes that tree-sitter-python lacks. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parsePatterns, print, tokensOf, type Item } from './syntax.js';

/** The kinds of a grammar's nodes as a query spells them: tokens have quotes. */
function kindsIn(nodeTypes: string): Set<string> {
  const path = createRequire(import.meta.url).resolve(nodeTypes);
  const kinds = new Set<string>();
  // Some kinds, such as `as_pattern_target`, are listed only as another's children.
  JSON.parse(readFileSync(path, 'utf8'), (_, value: { type?: unknown; named?: boolean }) => {
    if (typeof value.type === 'string')
      kinds.add(value.named ? value.type : JSON.stringify(value.type));
    return value;
  });
  return kinds;
}

const OURS = kindsIn('../../src/node-types.json');
const UPSTREAM = kindsIn('tree-sitter-python/src/node-types.json');

const hasAddition = (item: Item): boolean =>
  tokensOf(item).some((token) => OURS.has(token) && !UPSTREAM.has(token));

/** Of each list of alternatives that has an addition, keeps only the alternatives that have one. */
function narrow(item: Item): Item {
  if (!Array.isArray(item) || !hasAddition(item)) return item;
  if (item[0] !== '[') return item.map(narrow);
  const alternatives = parsePatterns(print(item.slice(1, -1))).filter(hasAddition);
  return ['[', alternatives.map((pattern) => print(narrow(pattern))).join(' '), ']'];
}

/** The patterns of a query that concern an addition, and nothing that Python's own queries find. */
export function onlyAdditions(source: string): string {
  return parsePatterns(source).filter(hasAddition).map(narrow).map(print).join('\n');
}
