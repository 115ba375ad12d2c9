import type { Document, TreeCursor } from '../../../../bindings/typescript/index.js';
import type { Span } from '../documents.js';

/** A node as a line of the tree panel. It is plain data, since nodes do not outlive an edit. */
export interface Row extends Span {
  /** Tells this node from the others, for as long as the text stays the same. */
  key: string;
  depth: number;
  type: string;
  field: string | undefined;
  isNamed: boolean;
  isMissing: boolean;
  hasChildren: boolean;
  isOpen: boolean;
}

export interface RowOptions {
  /** The way down to the node that holds this span is open. */
  focus: Span;
  /** The nodes that the user has opened or closed, by key. */
  toggled: ReadonlyMap<string, boolean>;
  showTokens: boolean;
}

/** An open node of at most this many nodes is open all the way down. Larger ones open a level. */
const SMALL_SUBTREE = 1500;

function isShown(cursor: TreeCursor, showTokens: boolean): boolean {
  return showTokens || cursor.nodeIsNamed || cursor.nodeIsMissing;
}

function hasShownChild(cursor: TreeCursor, showTokens: boolean): boolean {
  const node = cursor.currentNode;
  return (showTokens || node.hasError ? node.childCount : node.namedChildCount) > 0;
}

const holds = (outer: Span, inner: Span): boolean =>
  outer.from <= inner.from && inner.to <= outer.to;

function readRow(cursor: TreeCursor, depth: number, showTokens: boolean): Row {
  const { nodeType: type, startIndex: from } = cursor;
  return {
    key: `${depth}:${from}:${type}`,
    from,
    to: cursor.endIndex,
    depth,
    type,
    field: cursor.currentFieldName ?? undefined,
    isNamed: cursor.nodeIsNamed,
    isMissing: cursor.nodeIsMissing,
    hasChildren: hasShownChild(cursor, showTokens),
    isOpen: false,
  };
}

/** The rows that are not inside a closed node. The cost is in step with them, not with the tree. */
export function listRows(document: Document, { focus, toggled, showTokens }: RowOptions): Row[] {
  const rows: Row[] = [];
  const cursor = document.tree.walk();
  /** For each node above the cursor, whether it is small. */
  const ancestors: boolean[] = [];
  try {
    for (;;) {
      if (isShown(cursor, showTokens)) {
        const row = readRow(cursor, ancestors.length, showTokens);
        rows.push(row);
        const opensItself = (ancestors.at(-1) ?? true) || holds(row, focus);
        row.isOpen = row.hasChildren && (toggled.get(row.key) ?? opensItself);
        if (row.isOpen) {
          ancestors.push(cursor.currentNode.descendantCount <= SMALL_SUBTREE);
          cursor.gotoFirstChild();
          continue;
        }
      }
      while (!cursor.gotoNextSibling()) {
        if (!cursor.gotoParent()) return rows;
        ancestors.pop();
      }
    }
  } finally {
    cursor.delete?.();
  }
}

/** The index of the innermost row that holds `span`, or else of the root. */
export function innermostRow(rows: readonly Row[], span: Span): number {
  return Math.max(
    0,
    rows.findLastIndex((row) => holds(row, span)),
  );
}

/** What a selection points at. A cursor means the next character, unless a word or line ends there. */
export function pointedAt(text: string, { from, to }: Span): Span {
  if (from < to) return { from, to };
  const [before, after] = [text.charAt(from - 1), text.charAt(from)];
  const isWord = (character: string): boolean => /\p{ID_Continue}/u.test(character);
  const looksBack = isWord(before) ? !isWord(after) : before.trim() !== '' && after.trim() === '';
  return looksBack ? { from: from - 1, to } : { from, to: Math.min(to + 1, text.length) };
}
