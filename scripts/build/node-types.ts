interface NodeTypeInfo {
  type: string;
  named: boolean;
  subtypes?: unknown[];
  fields?: Record<string, unknown>;
}

function union(name: string, comment: string, members: string[]): string {
  const lines = [...new Set(members)].sort().map((member) => `\n  | ${JSON.stringify(member)}`);
  return `/** ${comment} */\nexport type ${name} =${lines.join('')};\n`;
}

/** TypeScript source for the node kinds and field names that `node-types.json` lists. */
export function nodeTypesModule(json: string): string {
  const nodes = (JSON.parse(json) as NodeTypeInfo[]).filter((node) => !node.subtypes);
  const kinds = (named: boolean): string[] =>
    nodes.filter((node) => node.named === named).map((node) => node.type);
  const fields = nodes.flatMap((node) => Object.keys(node.fields ?? {}));
  return [
    '// Generated from src/node-types.json by `npm run build`.\n',
    union('NamedKind', 'The kinds of named nodes.', [...kinds(true), 'ERROR']),
    union('TokenKind', 'The kinds of anonymous nodes: keywords and punctuation.', kinds(false)),
    '/** Every value of `node.type`. */\nexport type NodeKind = NamedKind | TokenKind;\n',
    union('FieldName', 'The names of fields.', fields),
  ].join('\n');
}
