import { Document, type Range } from '../../../bindings/typescript/index.js';

/** A stretch of text in offsets, which is how CodeMirror counts. */
export interface Span {
  from: number;
  to: number;
}

/** An empty document. The wasm files lie beside the bundle, wherever the site is. */
export function openDocument(): Promise<Document> {
  return Document.open('', {
    backend: 'wasm',
    wasm: {
      parser: new URL('tree-sitter-python_ideas.wasm', import.meta.url),
      runtime: new URL('web-tree-sitter.wasm', import.meta.url),
    },
  });
}

export function spanOf(document: Document, { start, end }: Range): Span {
  return { from: document.offsetAt(start), to: document.offsetAt(end) };
}

export function rangeOf(document: Document, { from, to }: Span): Range {
  return { start: document.positionAt(from), end: document.positionAt(to) };
}
