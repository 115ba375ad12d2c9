import * as lsp from 'vscode-languageserver/node.js';
import type { DocumentSymbol, SymbolKind } from '../../../bindings/typescript/index.js';
import type { OpenFile } from '../open-file.js';

/** Clients refuse JSON that nests deeply: Helix at 128 levels, of which a symbol takes two. */
const MAX_DEPTH = 50;

const { Array: LAST_BASIC_KIND, Class, Constant, Field, Function, Method } = lsp.SymbolKind;
const { TypeParameter, Variable } = lsp.SymbolKind;

/** The protocol's kinds for each of ours, best first. */
const KINDS: Record<SymbolKind, lsp.SymbolKind[]> = {
  class: [Class],
  function: [Function],
  method: [Method, Function],
  constant: [Constant, Variable],
  variable: [Variable],
  field: [Field, Variable],
  type: [TypeParameter, Class],
};

/** The outline of a file: nested for a client that declares that, and otherwise a flat list. */
export function documentSymbols(
  { uri, document }: OpenFile,
  client: lsp.ClientCapabilities,
): lsp.DocumentSymbol[] | lsp.SymbolInformation[] {
  const declared = client.textDocument?.documentSymbol;
  const isKnown = (kind: lsp.SymbolKind): boolean =>
    declared?.symbolKind?.valueSet?.includes(kind) ?? kind <= LAST_BASIC_KIND;
  const kindOf = ({ kind }: DocumentSymbol): lsp.SymbolKind =>
    KINDS[kind].find(isKnown) ?? KINDS[kind].at(-1)!;

  const nest = (symbols: DocumentSymbol[], depth: number): lsp.DocumentSymbol[] =>
    (depth < MAX_DEPTH ? symbols : []).map((symbol) => ({
      ...symbol,
      kind: kindOf(symbol),
      children: nest(symbol.children, depth + 1),
    }));
  const flatten = (symbols: lsp.DocumentSymbol[], container?: string): lsp.SymbolInformation[] =>
    symbols.flatMap(({ name, kind, range, children = [] }) => [
      { name, kind, location: { uri, range }, containerName: container },
      ...flatten(children, name),
    ]);

  const nested = nest(document.symbols(), 0);
  return declared?.hierarchicalDocumentSymbolSupport ? nested : flatten(nested);
}
