import type { Span } from '../../../bindings/typescript/text/index.js';

/** The kinds of expression that the rules tell apart, as messages name them. */
export type ExpressionKind =
  | 'a name'
  | 'an attribute'
  | 'a subscript'
  | 'a call'
  | 'a literal'
  | 'a tuple'
  | 'a list'
  | 'a set'
  | 'a dictionary'
  | 'a comprehension'
  | 'a generator expression'
  | 'a starred expression'
  | 'an operation'
  | 'a comparison'
  | 'a boolean operation'
  | 'a conditional expression'
  | 'an except-expression'
  | 'a lambda'
  | 'a `:=` expression'
  | 'a `yield` expression'
  | 'an `await` expression';

/** All that is kept of an expression: enough to judge it as a target or an operand. */
export interface Expression extends Span {
  readonly kind: ExpressionKind;
  /** The items of a tuple or list, or the operand of a star. */
  readonly items?: readonly Expression[];
  /** Its last token within any parentheses: for a name or an attribute, the name. */
  readonly last: Span;
  readonly parenthesized: boolean;
}
