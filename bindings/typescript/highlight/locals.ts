import { lazyQuery } from '../backends/backend.js';
import type { NodeKind } from '../generated/node-types.js';
import { locals } from '../generated/queries.js';
import { matchesIn, windows } from '../matching.js';
import type { Snapshot } from '../snapshot.js';
import { followChange, outerFirst, search, type Change, type Span } from '../text/index.js';
import type { SyntaxNode } from '../tree.js';

export interface Scope extends Span {
  /** A class's names are not visible from the scopes inside it. */
  isClass: boolean;
  /** The length of a function's header, whose annotations and defaults cannot see its parameters. */
  headerLength: number;
}

export interface Definition extends Span {
  name: string;
  /** The highlight that references take over, once somebody has looked it up; null for none. */
  highlight?: string | null;
}

/** Scopes and definitions, each ordered by start, outer before inner. The module is not listed. */
export interface Locals {
  scopes: Scope[];
  definitions: Definition[];
}

const query = lazyQuery(locals, ['local.reference']);

/** The module is always open. The query also makes an annotation a scope, which `headerLength` replaces. */
const UNLISTED_SCOPES: NodeKind[] = ['module', 'type'];

function scopeOf(node: SyntaxNode): Scope {
  const { type, startIndex, endIndex } = node;
  const isFunction = type === 'function_definition' || type === 'lambda';
  const body = isFunction ? node.childForFieldName('body') : null;
  const headerLength = body ? body.startIndex - startIndex : 0;
  return { startIndex, endIndex, isClass: type === 'class_definition', headerLength };
}

/** Sorts, and drops repeats. They arise when two patterns or two searched spans find the same node. */
function ordered<Item extends Span>(items: Item[]): Item[] {
  return items.sort(outerFirst).filter((item, at) => at === 0 || outerFirst(items[at - 1]!, item));
}

/** A test of whether a span overlaps or touches one of these ordered, separate spans. */
export function touchesAny(spans: readonly Span[]): (span: Span) => boolean {
  return ({ startIndex, endIndex }) =>
    (spans[search(spans, (span) => span.endIndex >= startIndex)]?.startIndex ?? Infinity) <=
    endIndex;
}

/** The scopes and definitions that overlap or touch one of these ordered, separate spans. */
export function findLocals(snapshot: Snapshot, spans: readonly Span[]): Locals {
  const { text, backend } = snapshot;
  const isWanted = touchesAny(spans);
  const scopes: Scope[] = [];
  const definitions: Definition[] = [];
  const padded = spans.map(({ startIndex, endIndex }) => ({
    startIndex: Math.max(startIndex - 1, 0),
    endIndex: Math.min(endIndex + 1, text.length),
  }));
  for (const window of padded.flatMap((span) => [...windows(text, span)])) {
    for (const { captures } of matchesIn(snapshot, query(backend), window)) {
      for (const { name, node } of captures) {
        const { startIndex, endIndex } = node;
        if (startIndex === endIndex || !isWanted({ startIndex, endIndex })) continue;
        if (name === 'local.definition') {
          definitions.push({
            startIndex,
            endIndex,
            name: copyOf(text.content.slice(startIndex, endIndex)),
          });
        } else if (name === 'local.scope' && !UNLISTED_SCOPES.includes(node.type)) {
          scopes.push(scopeOf(node));
        }
      }
    }
  }
  return { scopes: ordered(scopes), definitions: ordered(definitions) };
}

/** In V8 a slice points into its string, so keeping one would keep an old version of the whole text. */
const copyOf = (slice: string): string => [...slice].join('');

export function shiftLocals({ scopes, definitions }: Locals, change: Change): void {
  for (const scope of scopes) followChange(scope, change);
  for (const definition of definitions) {
    // An edited definition may now be something else, so its highlight is no longer known.
    if (definition.startIndex < change.oldEnd && definition.endIndex > change.start)
      definition.highlight = undefined;
    followChange(definition, change);
  }
}

/** Puts `added` in place of whatever touches `spans`, and returns what it took out. */
export function replaceLocals(locals: Locals, spans: readonly Span[], added: Locals): Locals {
  const isStale = touchesAny(spans);
  const replace = <Item extends Span>(items: Item[], fresh: Item[]): [Item[], Item[]] => {
    const kept: Item[] = [];
    const removed: Item[] = [];
    for (const item of items) (isStale(item) ? removed : kept).push(item);
    return [ordered(fresh.concat(kept)), removed];
  };
  let scopes, definitions;
  [locals.scopes, scopes] = replace(locals.scopes, added.scopes);
  [locals.definitions, definitions] = replace(locals.definitions, added.definitions);
  return { scopes, definitions };
}
