import type * as names from '../../dist/bindings/typescript/generated/node-types.js' with {
  'resolution-mode': 'import',
};

interface NodeReference {
  type: string;
  named: boolean;
}

interface ChildInfo {
  multiple: boolean;
  required: boolean;
  types: NodeReference[];
}

/** An entry of `node-types.json`, as node-tree-sitter declares it. */
type NodeInfo =
  | (NodeReference & { subtypes: NodeReference[] })
  | (NodeReference & { fields: Record<string, ChildInfo>; children: ChildInfo[] });

/** The language, for node-tree-sitter's `parser.setLanguage`. */
declare const PythonIdeas: {
  name: string;
  /** Reading this throws if the native addon is not built. */
  readonly language: unknown;
  nodeTypeInfo: NodeInfo[];
  readonly HIGHLIGHTS_QUERY: string;
  readonly INJECTIONS_QUERY: string;
  readonly LOCALS_QUERY: string;
  readonly TAGS_QUERY: string;
};

declare namespace PythonIdeas {
  type FieldName = names.FieldName;
  type NamedKind = names.NamedKind;
  type NodeKind = names.NodeKind;
  type TokenKind = names.TokenKind;
}

export = PythonIdeas;
