import type { Position } from './positions.js';
import { span, type Change, type Span } from './spans.js';
import { Text } from './text.js';

/**
 * A part of the original or of an inserted text, and the root of a tree of such parts in the order
 * of the text. Random priorities keep the tree shallow in whatever order the edits come (a treap).
 */
interface Piece extends Span {
  source: Text;
  priority: number;
  left: Piece | undefined;
  right: Piece | undefined;
  /** The length and the line endings of the whole tree. */
  length: number;
  endings: number;
}

const lengthOf = (tree: Piece | undefined): number => tree?.length ?? 0;
const endingsOf = (tree: Piece | undefined): number => tree?.endings ?? 0;

const ownEndings = ({ source, startIndex, endIndex }: Piece): number =>
  source.lineAt(endIndex) - source.lineAt(startIndex);

function pieceOf(source: Text, { startIndex, endIndex }: Span): Piece | undefined {
  if (startIndex === endIndex) return undefined;
  return {
    source,
    startIndex,
    endIndex,
    priority: Math.random(),
    left: undefined,
    right: undefined,
    length: endIndex - startIndex,
    endings: source.lineAt(endIndex) - source.lineAt(startIndex),
  };
}

function withChildren(piece: Piece, left: Piece | undefined, right: Piece | undefined): Piece {
  piece.left = left;
  piece.right = right;
  piece.length = lengthOf(left) + piece.endIndex - piece.startIndex + lengthOf(right);
  piece.endings = endingsOf(left) + ownEndings(piece) + endingsOf(right);
  return piece;
}

function join(first: Piece | undefined, second: Piece | undefined): Piece | undefined {
  if (!first || !second) return first ?? second;
  return first.priority > second.priority
    ? withChildren(first, first.left, join(first.right, second))
    : withChildren(second, join(first, second.left), second.right);
}

/** The trees of the text before and after `offset`. */
function split(tree: Piece | undefined, offset: number): [Piece | undefined, Piece | undefined] {
  if (!tree) return [undefined, undefined];
  const { left, right, source, startIndex, endIndex } = tree;
  const cut = startIndex + offset - lengthOf(left);
  if (cut <= startIndex) {
    const [before, after] = split(left, offset);
    return [before, join(after, withChildren(tree, undefined, right))];
  }
  if (cut >= endIndex) {
    const [before, after] = split(right, cut - endIndex);
    return [join(withChildren(tree, left, undefined), before), after];
  }
  return [
    join(left, pieceOf(source, span(startIndex, cut))),
    join(pieceOf(source, span(cut, endIndex)), right),
  ];
}

function inOrder(tree: Piece | undefined, pieces: Piece[] = []): Piece[] {
  if (!tree) return pieces;
  inOrder(tree.left, pieces).push(tree);
  return inOrder(tree.right, pieces);
}

/**
 * A text in the course of many edits. Making a new `Text` for each would copy all of it every time;
 * here an edit costs its own length, and the logarithm of the number of edits.
 */
export class Draft {
  private tree: Piece | undefined;

  constructor(private readonly original: Text) {
    this.tree = pieceOf(original, span(0, original.length));
  }

  get lineCount(): number {
    return endingsOf(this.tree) + 1;
  }

  /** Clamps a position past the end of its line, or of the text. */
  offsetAt({ line, character }: Position): number {
    const lineStart = line === 0 ? 0 : this.lineEnding(line - 1).endIndex;
    return Math.min(lineStart + character, this.lineEnding(line).startIndex);
  }

  replace({ startIndex, endIndex }: Span, inserted: string): void {
    if (startIndex === endIndex && inserted === '') return;
    // What a CR or the first half of a surrogate pair means depends on the unit after it, so the
    // parser must read it again. This also keeps each CRLF in one piece, where it counts once.
    const previous = this.charAt(startIndex - 1);
    if (/[\r\ud800-\udbff]/.test(previous)) {
      inserted = previous + inserted;
      startIndex--;
    }
    const followsCr = inserted.endsWith('\r') || this.charAt(endIndex - 1) === '\r';
    if (followsCr && this.charAt(endIndex) === '\n') {
      inserted += '\n';
      endIndex++;
    }
    const [head, after] = split(this.tree, endIndex);
    const [before] = split(head, startIndex);
    this.tree = join(join(before, pieceOf(Text.of(inserted), span(0, inserted.length))), after);
  }

  /** The edited text, and separate changes that lead there, from the first in the text to the last. */
  finish(): { content: string; changes: Change[] } {
    const changes: Change[] = [];
    let content = '';
    // Where the last part that was kept ends, in the original and in `content`.
    let kept = { original: 0, edited: 0 };
    const noteChangeUpTo = (offset: number): void => {
      const start = kept.edited;
      const change = { start, oldEnd: start + offset - kept.original, newEnd: content.length };
      if (change.oldEnd > start || change.newEnd > start) changes.push(change);
    };
    for (const { source, startIndex, endIndex } of inOrder(this.tree)) {
      if (source === this.original) noteChangeUpTo(startIndex);
      content += source.content.slice(startIndex, endIndex);
      if (source === this.original) kept = { original: endIndex, edited: content.length };
    }
    noteChangeUpTo(this.original.length);
    return { content, changes };
  }

  private charAt(offset: number): string {
    for (let piece = this.tree; piece;) {
      const inSource = piece.startIndex + offset - lengthOf(piece.left);
      if (inSource < piece.startIndex) piece = piece.left;
      else if (inSource < piece.endIndex) return piece.source.content.charAt(inSource);
      else [piece, offset] = [piece.right, inSource - piece.endIndex];
    }
    return '';
  }

  /** The LF, CRLF or CR that ends `line`. From the last line on, it is the end of the text. */
  private lineEnding(line: number): Span {
    let passed = 0;
    for (let piece = this.tree; piece;) {
      const { left, right, source, startIndex } = piece;
      if (line < endingsOf(left)) {
        piece = left;
      } else if (line < piece.endings - endingsOf(right)) {
        const inSource = source.lineAt(startIndex) + line - endingsOf(left);
        const shift = passed + lengthOf(left) - startIndex;
        return span(source.lineEnd(inSource) + shift, source.lineStart(inSource + 1) + shift);
      } else {
        line -= piece.endings - endingsOf(right);
        passed += piece.length - lengthOf(right);
        piece = right;
      }
    }
    return span(passed, passed);
  }
}
