import { lazyQuery } from './backends/backend.js';
import { tags } from './generated/queries.js';
import { matchesIn } from './matching.js';
import type { Snapshot } from './snapshot.js';
import type { Range } from './text/index.js';
import type { SyntaxNode } from './tree.js';

/** The `@definition.…` captures of `queries/tags.scm`. */
export type SymbolKind =
  'class' | 'function' | 'method' | 'constant' | 'variable' | 'field' | 'type';

/** An entry of a document's outline. */
export interface DocumentSymbol {
  name: string;
  kind: SymbolKind;
  /** A function's parameters or a class's bases, on one line. */
  detail?: string;
  /** The whole definition, with its decorators. */
  range: Range;
  /** The name. */
  selectionRange: Range;
  children: DocumentSymbol[];
}

interface Tag {
  pattern: number;
  kind: SymbolKind;
  name: SyntaxNode;
  node: SyntaxNode;
}

const DEFINITION = 'definition.';
const HAS_MEMBERS = new Set<SymbolKind>(['class', 'function', 'method']);

const query = lazyQuery(tags);

/** The definitions, in the order of their names. Of two patterns for one name, the first wins. */
function findTags(snapshot: Snapshot): Tag[] {
  const byOffset = new Map<number, Tag>();
  for (const { pattern, captures } of matchesIn(snapshot, query(snapshot.backend))) {
    const definition = captures.find(({ name }) => name.startsWith(DEFINITION));
    const name = captures.find((capture) => capture.name === 'name')?.node;
    if (!definition || !name || name.isMissing) continue;
    if ((byOffset.get(name.startIndex)?.pattern ?? Infinity) < pattern) continue;
    const kind = definition.name.slice(DEFINITION.length) as SymbolKind;
    byOffset.set(name.startIndex, { pattern, kind, name, node: definition.node });
  }
  return [...byOffset].sort(([a], [b]) => a - b).map(([, tag]) => tag);
}

function toSymbol({ text }: Snapshot, { kind, name, node }: Tag): DocumentSymbol {
  const parent = HAS_MEMBERS.has(kind) ? node.parent : null;
  const signature = node.childForFieldName(kind === 'class' ? 'superclasses' : 'parameters');
  return {
    name: name.text,
    kind,
    ...(signature && { detail: signature.text.replace(/\s+/g, ' ') }),
    range: text.rangeOfSpan(parent?.type === 'decorated_definition' ? parent : node),
    selectionRange: text.rangeOfSpan(name),
    children: [],
  };
}

export function findSymbols(snapshot: Snapshot): DocumentSymbol[] {
  const outline: DocumentSymbol[] = [];
  const open = [{ end: Infinity, members: outline }];
  for (const tag of findTags(snapshot)) {
    while (open.at(-1)!.end <= tag.name.startIndex) open.pop();
    const symbol = toSymbol(snapshot, tag);
    open.at(-1)!.members.push(symbol);
    if (HAS_MEMBERS.has(tag.kind)) open.push({ end: tag.node.endIndex, members: symbol.children });
  }
  return outline;
}
