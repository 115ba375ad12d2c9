import type { SelectionRange } from 'vscode-languageserver/node.js';
import type { Document, Position, SyntaxNode } from '../../../bindings/typescript/index.js';
import { contains, span, type Span } from '../../../bindings/typescript/text/index.js';

/** Clients refuse JSON that nests deeply, so the steps past this many are left out. */
const MAX_STEPS = 100;

const WORD = /[\p{L}\p{N}_]/u;

/** The smallest node at a cursor. At the end of a word or a line, that is the node before it. */
function nodeAt({ text, tree }: Document, offset: number): SyntaxNode | null {
  const [before, after] = [text.charAt(offset - 1), text.charAt(offset)];
  const looksBack = WORD.test(before) ? !WORD.test(after) : /\S/.test(before) && !/\S/.test(after);
  const start = looksBack ? offset - 1 : offset;
  return tree.rootNode.descendantForIndex(start, start + 1);
}

/** The ranges to which a selection at `position` grows, from a token to the whole text. */
export function selectionRange(document: Document, position: Position): SelectionRange {
  const offset = document.offsetAt(position);
  const steps: Span[] = [];
  const growTo = (step: Span): void => {
    const last = steps.at(-1);
    const grows = !last || !contains(last, step);
    if (grows && contains(step, span(offset, offset))) steps.push(step);
  };
  for (let node = nodeAt(document, offset); node && steps.length < MAX_STEPS; node = node.parent) {
    growTo(span(node.startIndex, node.endIndex));
  }
  growTo(span(0, document.text.length));

  return steps.reduceRight<SelectionRange | undefined>((parent, { startIndex, endIndex }) => {
    const range = { start: document.positionAt(startIndex), end: document.positionAt(endIndex) };
    return { range, parent };
  }, undefined)!;
}
