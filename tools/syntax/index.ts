export { inLambdaBody } from './bindings.js';
export * from './kinds.js';
export {
  breaksOutsideBrackets,
  isCompound,
  lineStart,
  statementsOf,
  clausesOf,
  type Clause,
  type Statement,
  type Placed,
} from './layout.js';
export {
  field,
  isField,
  nameOf,
  variables,
  type SyntaxNode,
  parts,
  unparenthesize,
  comprehensionClauses,
  firstIterable,
  firstPart,
  isAsync,
  isSplat,
  iterableOf,
  type NodeKind,
  token,
  defaults,
  bareTarget,
  unpackedItems,
  targetNames,
  splitAs,
} from './nodes.js';
export { Scope, Scopes } from './scopes.js';
export { SourceMap, type Mapping } from './source-map.js';
export type { Diagnostic, Fix } from './diagnostic.js';
