// node-tree-sitter frees a tree only in a finalizer. The garbage collector does not know how large
// a tree is, and finalizers wait for the event loop, so a run of edits would pile up old trees.
// This module gives its trees the `delete` that web-tree-sitter's have. That reaches past the
// library's public interface, so it is done only for the versions whose source was checked.
import type Parser from 'tree-sitter';
import type { EditableTree, ReadText } from './backend.js';

const KNOWN_VERSIONS = ['0.25.0', '0.25.1'];

/** Frees an object of node-tree-sitter at once. */
export type Release = (object: object) => void;

export type AdoptTree = (tree: Parser.Tree, read: ReadText) => EditableTree;

interface NodePrototype {
  walk: (this: Parser.SyntaxNode) => Parser.TreeCursor;
  childrenForFieldName: (this: Parser.SyntaxNode, name: string) => Parser.SyntaxNode[];
}

const ignore = (): void => undefined;

export function createTreeAdopter(
  Library: typeof Parser,
  version: string,
  releaseObject: Release,
): { adopt: AdoptTree; release: Release } {
  const release = KNOWN_VERSIONS.includes(version) ? releaseObject : ignore;
  const openCursors = new WeakMap<Parser.Tree, Set<Parser.TreeCursor>>();

  // A cursor points into its tree, so it must go with it. Other trees' cursors are left as they are.
  const { prototype } = (Library as unknown as { SyntaxNode: { prototype: NodePrototype } })
    .SyntaxNode;
  const { walk } = prototype;
  prototype.walk = function () {
    const cursor = walk.call(this);
    const cursors = openCursors.get(this.tree);
    if (!cursors) return cursor;
    cursors.add(cursor);
    return Object.assign(cursor, { delete: () => cursors.delete(cursor) && release(cursor) });
  };

  // The library's own method leaks a cursor at every call.
  const { childrenForFieldName } = prototype;
  prototype.childrenForFieldName = function (name) {
    if (!openCursors.has(this.tree)) return childrenForFieldName.call(this, name);
    const children: Parser.SyntaxNode[] = [];
    const cursor = walk.call(this);
    for (let found = cursor.gotoFirstChild(); found; found = cursor.gotoNextSibling()) {
      if (cursor.currentFieldName === name) children.push(cursor.currentNode);
    }
    release(cursor);
    return children;
  };

  const adopt: AdoptTree = (tree, read) => {
    const cursors = new Set<Parser.TreeCursor>();
    openCursors.set(tree, cursors);
    return Object.assign(tree, {
      // The library's cache of node objects costs a finalizer per node, and most of a query's time.
      _cacheNode: ignore,
      _cacheNodes: ignore,
      getText({ startIndex, endIndex }: Parser.SyntaxNode): string {
        return read(startIndex).slice(0, endIndex - startIndex);
      },
      delete(): void {
        cursors.forEach((cursor) => release(cursor));
        cursors.clear();
        release(tree);
      },
    }) as unknown as EditableTree;
  };
  return { adopt, release };
}
