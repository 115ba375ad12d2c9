import type { NodeKind, SyntaxNode } from '../../bindings/typescript/index.js';
import { parts } from '../syntax/index.js';

/** What is no operand of an except-expression, or would take its next handler for itself. */
const LOOSE: ReadonlySet<NodeKind> = new Set([
  'except_expression',
  'expression_list',
  'lambda',
  'yield',
]);

const DEPTH_CHANGE: Partial<Record<NodeKind, number>> = {
  '(': 1,
  '[': 1,
  '{': 1,
  ')': -1,
  ']': -1,
  '}': -1,
};

/** Whether an expression needs parentheses as a part of an except-expression. */
export function bindsLoosely(node: SyntaxNode): boolean {
  while (node.type === 'conditional_expression') node = parts(node).at(-1)!;
  return LOOSE.has(node.type);
}

/** Whether an expression has a line break that only the brackets around it allow. */
export function leansOnBrackets(expression: SyntaxNode, text: string): boolean {
  const pending = [expression];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'string' || node.startPosition.row === node.endPosition.row) continue;
    let [depth, end] = [0, node.startIndex];
    for (const child of node.children) {
      if (depth === 0 && /(?<!\\)\r|(?<![\\\r])\n/.test(text.slice(end, child.startIndex)))
        return true;
      if (depth === 0) pending.push(child);
      depth += DEPTH_CHANGE[child.type] ?? 0;
      end = child.endIndex;
    }
  }
  return false;
}
