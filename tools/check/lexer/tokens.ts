import type { Span } from '../../../bindings/typescript/text/index.js';

const words = (list: string): string[] => list.trim().split(/\s+/);

/** The keywords that only a statement can start with. */
export const STATEMENT_KEYWORDS = new Set(
  words(`assert break class continue def del elif finally global import nonlocal pass raise
    return try while with`),
);

export const KEYWORDS = new Set([
  ...STATEMENT_KEYWORDS,
  ...words('False None True and as async await else except for from if in is lambda not or yield'),
]);

export const BINARY_OPERATORS = new Set(words('+ - * / // % ** @ << >> & | ^'));
export const AUGMENTED_OPERATORS = new Set([...BINARY_OPERATORS].map((sign) => `${sign}=`));
export const COMPARISONS = new Set(words('< > <= >= == != <> in is'));

export const CLOSER_OF: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
export const CLOSERS = new Set(Object.values(CLOSER_OF));

const ATOMS = words('name number string None True False ...');
export const OPERAND_STARTS = new Set([
  ...ATOMS,
  ...words('string-start ( [ { + - ~ not lambda await'),
]);
export const OPERAND_ENDS = new Set([...ATOMS, 'string-end', ...CLOSERS]);

/**
 * An f-string or t-string is a `string-start`, the tokens of its fields, and a `string-end`. In a
 * field, `format` stands for the colon that starts the format specifier.
 */
export interface Token extends Span {
  /** A keyword or operator itself, or `name`, `number`, `string`, one of the above, or `end`. */
  readonly kind: string;
  /** On an opening bracket, the index of the token that closes it; else 0. */
  partner: number;
}
