import type { NodeKind, SyntaxNode } from '../../bindings/typescript/index.js';
import { isKind, parts } from '../syntax/index.js';

/** In `a, b except E: c` or `lambda: a except E: b`, the handler would guard only a part. */
const LOOSE: NodeKind[] = ['except_expression', 'expression_list', 'lambda', 'yield'];

/** Whether an expression needs parentheses as a part of an except-expression. */
export function bindsLoosely(node: SyntaxNode): boolean {
  while (node.type === 'conditional_expression') node = parts(node).at(-1)!;
  return isKind(node, LOOSE);
}
