import type { Span } from '../../../bindings/typescript/text/index.js';

type Word<List> = List extends `${infer First} ${infer Rest}` ? First | Word<Rest> : List;

/** The words of some lists, typed as exactly those words. */
function words<List extends string>(...lists: List[]): Word<List>[] {
  return lists.join(' ').split(' ') as Word<List>[];
}

const statementKeywords = words(
  'assert break class continue def del elif finally global import nonlocal pass raise',
  'return try while with',
);
const otherKeywords = words(
  'False None True and as async await else except for from if in is lambda not or yield',
);
const binaryOperators = words('+ - * / // % ** @ << >> & | ^');

/**
 * A keyword or a sign is its own kind. An f-string or t-string is a `string-start`, the tokens of
 * its fields, and a `string-end`. In a field, `format` is the colon that starts the format
 * specifier. A parser finds `end` past the last token of its line.
 */
export type TokenKind =
  | (typeof statementKeywords | typeof otherKeywords)[number]
  | `${(typeof binaryOperators)[number]}${'' | '='}`
  | Word<'< > <= >= == != <> ( ) [ ] { } = := -> ... . , : ; ~ !'>
  | Word<'name number string string-start string-end format invalid end'>;

export interface Token extends Span {
  readonly kind: TokenKind;
  /** On an opening bracket, the index of the token that closes it; else 0. */
  partner: number;
}

/** A token for tools that make some of their own. */
export type LooseToken = Omit<Token, 'kind'> & { readonly kind: string };

/** A set that can be asked about any text, but whose members the compiler checks. */
export function tokenKinds(...kinds: TokenKind[]): ReadonlySet<string> {
  return new Set(kinds);
}

/** The keywords that only a statement can start with. */
export const STATEMENT_KEYWORDS = tokenKinds(...statementKeywords);
export const KEYWORDS = tokenKinds(...statementKeywords, ...otherKeywords);

export const BINARY_OPERATORS = tokenKinds(...binaryOperators);
export const AUGMENTED_OPERATORS = tokenKinds(
  ...binaryOperators.map((sign) => `${sign}=` as const),
);
export const COMPARISONS = tokenKinds(...words('< > <= >= == != <> in is'));

export const CLOSER_OF: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
export const CLOSERS = tokenKinds(')', ']', '}');

const atoms = words('name number string None True False ...');
export const OPERAND_STARTS = tokenKinds(
  ...atoms,
  ...words('string-start ( [ { + - ~ not lambda await'),
);
export const OPERAND_ENDS = tokenKinds(...atoms, ...words('string-end ) ] }'));
