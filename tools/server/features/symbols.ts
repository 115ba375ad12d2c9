import * as lsp from 'vscode-languageserver/node.js';
import type { Document, DocumentSymbol, SymbolKind } from '../../../bindings/typescript/index.js';

/** Clients refuse JSON that nests deeply: Helix at 128 levels, of which a symbol takes two. */
const MAX_DEPTH = 50;

const KINDS: Record<SymbolKind, lsp.SymbolKind> = {
  class: lsp.SymbolKind.Class,
  function: lsp.SymbolKind.Function,
  method: lsp.SymbolKind.Method,
  constant: lsp.SymbolKind.Constant,
  variable: lsp.SymbolKind.Variable,
  field: lsp.SymbolKind.Field,
  type: lsp.SymbolKind.TypeParameter,
};

function toProtocol(symbols: DocumentSymbol[], depth: number): lsp.DocumentSymbol[] {
  if (depth === MAX_DEPTH) return [];
  return symbols.map((symbol) => ({
    ...symbol,
    kind: KINDS[symbol.kind],
    children: toProtocol(symbol.children, depth + 1),
  }));
}

export function documentSymbols(document: Document): lsp.DocumentSymbol[] {
  return toProtocol(document.symbols(), 0);
}
