// Lowering turns one statement into several, with branches of their own. Tools that count or show
// statements, such as coverage.py, need the statements as they were written.
import { findAll, type SyntaxNode } from '../syntax/index.js';

type Replacement = [startIndex: number, endIndex: number, text: string];

/** Makes ` except E as e: b` into `, E, b`. Line breaks and comments stay where they are. */
function asArguments(handler: SyntaxNode): Replacement[] {
  const [type, alias] = [handler.childForFieldName('type'), handler.childForFieldName('alias')];
  return handler.children.flatMap((child): Replacement[] => {
    const { startIndex, endIndex } = child;
    if (child.type === 'as' || child.id === alias?.id) return [[startIndex, endIndex, '']];
    if (child.type === 'except') return [[startIndex, endIndex, type ? ',' : '']];
    return child.type === ':' ? [[startIndex, endIndex, ',']] : [];
  });
}

/**
 * The text with a call in place of each except-expression, and `!r` in place of each `!d`. Every
 * statement keeps its lines, and lowering then changes only the `with` statements that have handlers.
 */
export function outlineExpressions(text: string, module: SyntaxNode): string {
  const replacements = [
    ...findAll(module, ['except_expression']).flatMap(({ startIndex, endIndex }): Replacement[] => [
      // The call must not join a keyword before it, as in `return-1 except E: 0`.
      [startIndex, startIndex, /\w/.test(text.charAt(startIndex - 1)) ? ' _(' : '_('],
      [endIndex, endIndex, ')'],
    ]),
    ...findAll(module, ['inline_except_clause']).flatMap(asArguments),
    ...findAll(module, ['debug_conversion']).map(({ startIndex, endIndex }): Replacement => [
      startIndex,
      endIndex,
      '!r',
    ]),
  ].sort((a, b) => a[0] - b[0] || a[1] - b[1]);

  let [outline, done] = ['', 0];
  for (const [startIndex, endIndex, replacement] of replacements) {
    outline += text.slice(done, startIndex) + replacement;
    done = endIndex;
  }
  return outline + text.slice(done);
}
