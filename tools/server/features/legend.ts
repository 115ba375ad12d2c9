import type {
  ClientCapabilities,
  SemanticTokenModifiers,
  SemanticTokensLegend,
  SemanticTokenTypes,
} from 'vscode-languageserver/node.js';

/** Only the protocol's own names, which every theme knows. */
type Meaning = [type: `${SemanticTokenTypes}`, ...modifiers: `${SemanticTokenModifiers}`[]];

/** By the names of queries/highlights.scm. A name that is not here means what its prefix does. */
const MEANINGS: Record<string, Meaning> = {
  attribute: ['decorator'],
  'attribute.builtin': ['decorator', 'defaultLibrary'],
  boolean: ['keyword'],
  'character.special': ['operator'],
  comment: ['comment'],
  constant: ['variable', 'readonly'],
  'constant.builtin': ['variable', 'readonly', 'defaultLibrary'],
  constructor: ['class'] satisfies Meaning,
  function: ['function', 'definition'],
  'function.builtin': ['function', 'defaultLibrary'],
  'function.call': ['function'],
  'function.macro': ['macro'],
  'function.method': ['method', 'definition'],
  'function.method.call': ['method'],
  keyword: ['keyword'],
  'keyword.directive': ['comment'],
  module: ['namespace'],
  'module.builtin': ['namespace', 'defaultLibrary'],
  number: ['number'],
  operator: ['operator'],
  'punctuation.special': ['operator'],
  string: ['string'],
  'string.documentation': ['string', 'documentation'],
  'string.regexp': ['regexp'],
  type: ['type'],
  'type.builtin': ['type', 'defaultLibrary'],
  'type.definition': ['type', 'definition'],
  variable: ['variable'],
  'variable.builtin': ['variable', 'defaultLibrary'],
  'variable.member': ['property'],
  'variable.parameter': ['parameter'],
};

/** The index of a type in the legend, and a bit for each modifier. */
export type TokenKind = readonly [type: number, modifiers: number];

/** The types and modifiers of semantic tokens, without those that the client's lists leave out. */
export class Legend {
  readonly names: SemanticTokensLegend;
  private readonly kinds = new Map<string, TokenKind>();

  constructor(client: ClientCapabilities) {
    const declared = client.textDocument?.semanticTokens;
    const shared = (ours: string[], theirs: string[] | undefined): string[] =>
      [...new Set(ours)].filter((name) => theirs?.includes(name) ?? true);
    const meanings = Object.values(MEANINGS);
    const allTypes = meanings.map(([type]) => type);
    const allModifiers = meanings.flatMap(([, ...modifiers]) => modifiers);
    const tokenTypes = shared(allTypes, declared?.tokenTypes);
    const tokenModifiers = shared(allModifiers, declared?.tokenModifiers);
    this.names = { tokenTypes, tokenModifiers };

    for (const [highlight, [type, ...modifiers]] of Object.entries(MEANINGS)) {
      if (!tokenTypes.includes(type)) continue;
      const bits = modifiers.map((name) => tokenModifiers.indexOf(name)).filter((bit) => bit >= 0);
      const mask = bits.reduce((all, bit) => all | (1 << bit), 0);
      this.kinds.set(highlight, [tokenTypes.indexOf(type), mask]);
    }
  }

  /** The token for a highlight. Brackets, commas and the like have none. */
  kindOf(highlight: string): TokenKind | undefined {
    const dot = highlight.lastIndexOf('.');
    return (
      this.kinds.get(highlight) ?? (dot < 0 ? undefined : this.kindOf(highlight.slice(0, dot)))
    );
  }
}
