interface NodeTypeInfo {
  type: string;
  named: boolean;
  subtypes?: NodeTypeInfo[];
  fields?: Record<string, unknown>;
}

function union(name: string, comment: string, members: string[]): string {
  const lines = [...new Set(members)].sort().map((member) => `\n  | ${JSON.stringify(member)}`);
  return `/** ${comment} */\nexport type ${name} =${lines.join('')};\n`;
}

/** The kinds of nodes that `kind` stands for: itself, or all members of a supertype. */
function membersOf(kind: string, all: NodeTypeInfo[]): string[] {
  const subtypes = all.find((node) => node.named && node.type === kind)?.subtypes;
  return subtypes?.flatMap((subtype) => membersOf(subtype.type, all)) ?? [kind];
}

/** TypeScript source for the node kinds and field names that `node-types.json` lists. */
export function nodeTypesModule(json: string): string {
  const all = JSON.parse(json) as NodeTypeInfo[];
  const nodes = all.filter((node) => !node.subtypes);
  const kinds = (named: boolean): string[] =>
    nodes.filter((node) => node.named === named).map((node) => node.type);
  const fields = nodes.flatMap((node) => Object.keys(node.fields ?? {}));
  return [
    '// Generated from src/node-types.json by `npm run build`.\n',
    union('NamedKind', 'The kinds of named nodes.', [...kinds(true), 'ERROR']),
    union('TokenKind', 'The kinds of anonymous nodes: keywords and punctuation.', kinds(false)),
    '/** Every value of `node.type`. */\nexport type NodeKind = NamedKind | TokenKind;\n',
    union('FieldName', 'The names of fields.', fields),
    union('ExpressionKind', 'The members of `expression`.', membersOf('expression', all)),
  ].join('\n');
}
