import { indentService, indentUnit } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import type { Document, NodeKind, SyntaxNode } from '../../../../bindings/typescript/index.js';

const OPENERS: readonly NodeKind[] = ['(', '[', '{', ':'];
const BLOCK_ENDERS: readonly NodeKind[] = ['break', 'continue', 'pass', 'raise', 'return'];

/** The last token before any comment in `text`, which starts a line at the offset `from`. */
function lastToken(root: SyntaxNode, from: number, text: string): SyntaxNode | null {
  const end = from + text.trimEnd().length;
  if (end === from) return null;
  const token = root.descendantForIndex(end - 1, end);
  return token?.type === 'comment' && token.startIndex >= from
    ? lastToken(root, from, text.slice(0, token.startIndex - from))
    : token;
}

/** How many levels deeper than this line the next one goes. */
function stepAfter(root: SyntaxNode, from: number, text: string): -1 | 0 | 1 {
  const last = lastToken(root, from, text);
  if (!last) return 0;
  if (OPENERS.includes(last.type)) return 1;
  const start = from + text.search(/\S/);
  const first = root.descendantForIndex(start, start + 1);
  const endsBlock =
    first !== null &&
    BLOCK_ENDERS.includes(first.type) &&
    first.parent?.endIndex === last.endIndex &&
    !first.parent.hasError;
  return endsBlock ? -1 : 0;
}

/** Indents a new line from the tokens of the line that was broken. */
export function indentation(document: Document): Extension {
  return [
    indentUnit.of('    '),
    indentService.of((context, offset) => {
      // Indentation is meaning in Python, so lines that exist are left as they are.
      if (context.simulatedBreak === null) return null;
      const { from, text } = context.state.doc.lineAt(offset);
      const step = stepAfter(document.tree.rootNode, from, text.slice(0, offset - from));
      const indent = context.countColumn(/^\s*/.exec(text)![0]);
      return Math.max(0, indent + step * context.unit);
    }),
  ];
}
