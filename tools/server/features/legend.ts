import type {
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

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: [...new Set(Object.values(MEANINGS).map(([type]) => type))],
  tokenModifiers: [...new Set(Object.values(MEANINGS).flatMap(([, ...modifiers]) => modifiers))],
};

/** The index of a type in the legend, and a bit for each modifier. */
export type TokenKind = readonly [type: number, modifiers: number];

const KINDS = new Map(
  Object.entries(MEANINGS).map(([name, [type, ...modifiers]]): [string, TokenKind] => [
    name,
    [
      LEGEND.tokenTypes.indexOf(type),
      modifiers.reduce((bits, each) => bits | (1 << LEGEND.tokenModifiers.indexOf(each)), 0),
    ],
  ]),
);

/** The token for a highlight. Brackets, commas and the like have none. */
export function tokenKindOf(highlight: string): TokenKind | undefined {
  const dot = highlight.lastIndexOf('.');
  return KINDS.get(highlight) ?? (dot < 0 ? undefined : tokenKindOf(highlight.slice(0, dot)));
}
