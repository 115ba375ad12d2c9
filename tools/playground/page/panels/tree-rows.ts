import type { SelectionRange } from '@codemirror/state';
import type { Document, TreeCursor } from '../../../../bindings/typescript/index.js';
import { contains, span, type Span } from '../../../../bindings/typescript/text/index.js';

/** A node as a line of the tree panel. It is plain data, since nodes do not outlive an edit. */
export interface Row extends Span {
  /** Identifies the node for as long as the text stays the same. */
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
  /** Every node that contains this span is open, unless the user has closed it. */
  focus: Span;
  /** The nodes that the user has opened or closed, by key. */
  toggled: ReadonlyMap<string, boolean>;
  showTokens: boolean;
}

/**
 * Opening a node with at most this many descendants opens them all. A larger one shows only its
 * children.
 */
const SMALL_SUBTREE = 1500;

function isShown(cursor: TreeCursor, showTokens: boolean): boolean {
  return showTokens || cursor.nodeIsNamed || cursor.nodeIsMissing;
}

function hasShownChild(cursor: TreeCursor, showTokens: boolean): boolean {
  const node = cursor.currentNode;
  return (showTokens || node.hasError ? node.childCount : node.namedChildCount) > 0;
}

function readRow(cursor: TreeCursor, depth: number, showTokens: boolean): Row {
  const { nodeType: type, startIndex, endIndex } = cursor;
  return {
    key: `${depth}:${startIndex}:${type}`,
    startIndex,
    endIndex,
    depth,
    type,
    field: cursor.currentFieldName ?? undefined,
    isNamed: cursor.nodeIsNamed,
    isMissing: cursor.nodeIsMissing,
    hasChildren: hasShownChild(cursor, showTokens),
    isOpen: false,
  };
}

/** The rows that are not inside a closed node. Closed nodes are skipped, however large. */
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
        const opensItself = (ancestors.at(-1) ?? true) || contains(row, focus);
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

/** The index of the innermost row that holds `place`, or else of the root. */
export function innermostRow(rows: readonly Row[], place: Span): number {
  return Math.max(
    0,
    rows.findLastIndex((row) => contains(row, place)),
  );
}

/**
 * The selected text, or else the character after the cursor. At the end of a word or line, the one
 * before it.
 */
export function pointedAt(text: string, { from, to }: SelectionRange): Span {
  if (from < to) return span(from, to);
  const [before, after] = [text.charAt(from - 1), text.charAt(from)];
  const isWord = (character: string): boolean => /\p{ID_Continue}/u.test(character);
  const looksBack = isWord(before) ? !isWord(after) : before.trim() !== '' && after.trim() === '';
  return looksBack ? span(from - 1, to) : span(from, Math.min(to + 1, text.length));
}
