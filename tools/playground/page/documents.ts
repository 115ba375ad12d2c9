import { Document, type Range } from '../../../bindings/typescript/index.js';
import { span, type Span } from '../../../bindings/typescript/text/index.js';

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
  return span(document.offsetAt(start), document.offsetAt(end));
}

export function rangeOf(document: Document, { startIndex, endIndex }: Span): Range {
  return { start: document.positionAt(startIndex), end: document.positionAt(endIndex) };
}
