import type { Point, Query, Tree } from '../tree.js';

/** `native` is node-tree-sitter with this package's addon; `wasm` is web-tree-sitter. */
export type BackendName = 'native' | 'wasm';

/** Where the wasm files are, for pages whose bundler does not copy them. The first load decides. */
export interface WasmLocations {
  /** This package's `tree-sitter-python_ideas.wasm`: its address or its bytes. */
  parser?: string | URL | Uint8Array;
  /** The address of web-tree-sitter's `web-tree-sitter.wasm`. */
  runtime?: string | URL;
}

/** Gives the text from an offset on, in pieces of any length; `''` at the end. */
export type ReadText = (offset: number) => string;

export interface TreeEdit {
  startIndex: number;
  oldEndIndex: number;
  newEndIndex: number;
  startPosition: Point;
  oldEndPosition: Point;
  newEndPosition: Point;
}

export interface EditableTree extends Tree {
  edit(edit: TreeEdit): void;
  getChangedRanges(other: EditableTree): { startIndex: number; endIndex: number }[];
  delete(): void;
}

export interface BackendParser {
  /** Gives null once `shouldStop` says so. The next call then resumes, unless `reset` came first. */
  parse(read: ReadText, old: EditableTree | null, shouldStop?: () => boolean): EditableTree | null;
  reset(): void;
  delete(): void;
}

/**
 * Queries start no match below this depth, because each level makes every deeper node slower to
 * match. CPython allows 200 nested brackets.
 */
export const MAX_QUERY_DEPTH = 1000;

/** Hides where the two tree-sitter libraries differ. */
export interface Backend {
  readonly name: BackendName;
  createParser(): BackendParser;
  /** Matches leave out the captures named in `ignored`, which saves creating their nodes. */
  createQuery(source: string, ignored?: readonly string[]): Query;
}

/** Defers compiling a query, which is slow, to its first use on each back end. */
export function lazyQuery(
  source: string,
  ignored?: readonly string[],
): (backend: Backend) => Query {
  const compiled: Partial<Record<BackendName, Query>> = {};
  return (backend) => (compiled[backend.name] ??= backend.createQuery(source, ignored));
}
