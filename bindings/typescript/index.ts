export type { BackendName } from './backends/backend.js';
export type { WasmLocations } from './backends/load.js';
export { Document, type EditOptions, type EditResult, type OpenOptions } from './document.js';
export type { Fold } from './folds.js';
export type {
  ExpressionKind,
  FieldName,
  NamedKind,
  NodeKind,
  TokenKind,
} from './generated/node-types.js';
export type { Highlight } from './highlight/paint.js';
export type { ParseLimits } from './parsing.js';
export type { Position, Range, TextEdit } from './text/positions.js';
export type { DocumentSymbol, SymbolKind } from './symbols.js';
export type {
  Point,
  Query,
  QueryCapture,
  QueryMatch,
  SyntaxNode,
  Tree,
  TreeCursor,
} from './tree.js';
