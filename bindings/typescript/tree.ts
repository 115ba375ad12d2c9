import type { FieldName, NodeKind } from './generated/node-types.js';

// What node-tree-sitter and web-tree-sitter have in common, with this grammar's names as types.
// The objects are the libraries' own. Every index and column counts UTF-16 code units.

/** A place in a tree. In a `Document`, `row` and `column` equal `line` and `character`. */
export interface Point {
  row: number;
  column: number;
}

/** A syntax tree. It and its nodes are valid until its document is edited or disposed. */
export interface Tree {
  readonly rootNode: SyntaxNode;
  walk(): TreeCursor;
}

/** A node of a tree. Compare nodes by `id`: one node can be several objects. */
export interface SyntaxNode {
  readonly id: number;
  readonly type: NodeKind;
  readonly typeId: number;
  readonly text: string;
  readonly isNamed: boolean;
  readonly isExtra: boolean;
  readonly isError: boolean;
  readonly isMissing: boolean;
  readonly hasError: boolean;

  readonly startIndex: number;
  readonly endIndex: number;
  readonly startPosition: Point;
  readonly endPosition: Point;

  readonly children: SyntaxNode[];
  readonly namedChildren: SyntaxNode[];
  readonly childCount: number;
  readonly namedChildCount: number;
  readonly descendantCount: number;
  readonly firstChild: SyntaxNode | null;
  readonly firstNamedChild: SyntaxNode | null;
  readonly lastChild: SyntaxNode | null;
  readonly lastNamedChild: SyntaxNode | null;

  /** Nodes do not know their parents, so this and the siblings below search down from the root. */
  readonly parent: SyntaxNode | null;
  readonly nextSibling: SyntaxNode | null;
  readonly nextNamedSibling: SyntaxNode | null;
  readonly previousSibling: SyntaxNode | null;
  readonly previousNamedSibling: SyntaxNode | null;

  child(index: number): SyntaxNode | null;
  namedChild(index: number): SyntaxNode | null;
  childForFieldName(name: FieldName): SyntaxNode | null;
  childrenForFieldName(name: FieldName): SyntaxNode[];
  fieldNameForChild(index: number): FieldName | null | undefined;
  firstChildForIndex(index: number): SyntaxNode | null;
  descendantForIndex(start: number, end?: number): SyntaxNode | null;
  namedDescendantForIndex(start: number, end?: number): SyntaxNode | null;
  descendantForPosition(start: Point, end?: Point): SyntaxNode | null;
  namedDescendantForPosition(start: Point, end?: Point): SyntaxNode | null;
  /** The fastest way to find nodes: the walk stays inside the library. */
  descendantsOfType(kinds: NodeKind | NodeKind[], start?: Point, end?: Point): SyntaxNode[];
  walk(): TreeCursor;
  /** The node as an S-expression. */
  toString(): string;
}

/** Walks a tree without creating nodes. Call `delete?.()` when done. */
export interface TreeCursor {
  readonly nodeType: NodeKind;
  readonly nodeTypeId: number;
  readonly nodeText: string;
  readonly nodeIsNamed: boolean;
  readonly nodeIsMissing: boolean;
  readonly startIndex: number;
  readonly endIndex: number;
  readonly startPosition: Point;
  readonly endPosition: Point;
  readonly currentNode: SyntaxNode;
  readonly currentFieldName: FieldName | null | undefined;
  readonly currentFieldId: number | undefined;
  gotoFirstChild(): boolean;
  gotoLastChild(): boolean;
  gotoNextSibling(): boolean;
  gotoPreviousSibling(): boolean;
  gotoParent(): boolean;
  reset(node: SyntaxNode): void;
  /** Frees the cursor. Without this, a wasm cursor may leak, and a native one is freed with its tree. */
  delete?(): void;
}

export interface QueryCapture {
  /** The capture's name, without the `@`. */
  name: string;
  node: SyntaxNode;
}

export interface QueryMatch {
  /** The index of the pattern in the query's source. */
  pattern: number;
  captures: QueryCapture[];
}

/** A compiled query. It serves every document of the back end that compiled it. */
export interface Query {
  /** The matches under `node`; with `start` and `end`, those that touch that range. */
  matches(node: SyntaxNode, start?: Point, end?: Point): QueryMatch[];
  dispose(): void;
}
