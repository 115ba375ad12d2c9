import type { BackendParser, EditableTree } from './backends/backend.js';
import type { PlacedChange } from './edits.js';
import type { Change, Span } from './text/index.js';

/** Reasons to stop a parse early. The document keeps its text, and can finish the parse later. */
export interface ParseLimits {
  /** The time that the parse may take, in milliseconds. */
  timeout?: number;
  /** Parsing blocks the thread, so no timer or event can abort this signal during a parse. */
  signal?: { readonly aborted: boolean };
  /** Asked now and then during the parse. */
  isCancelled?: () => boolean;
}

/** The parser is given the text in short pieces, since a reparse reads a little at many places. */
const PIECE_LENGTH = 1024;
const LONE_CR = /\r(?!\n)/g;

/**
 * A piece of the text for the parser. Tree-sitter counts rows by LF alone, so a lone CR is shown as
 * LF, which makes its points equal the protocol's positions.
 */
function pieceAt(content: string, offset: number): string {
  let end = offset + PIECE_LENGTH;
  // Keep a CRLF or a surrogate pair in one piece.
  if (/[\n\udc00-\udfff]/.test(content.charAt(end))) end++;
  return content.slice(offset, end).replace(LONE_CR, '\n');
}

function stopCondition({ timeout, signal, isCancelled }: ParseLimits): (() => boolean) | undefined {
  if (timeout === undefined && !signal && !isCancelled) return undefined;
  const deadline = performance.now() + (timeout ?? Infinity);
  return () => Boolean(isCancelled?.() || signal?.aborted || performance.now() >= deadline);
}

/**
 * Whether edits have replaced so much that the old tree is no help. It can even harm: for each edited
 * comment, tree-sitter walks back over all the comments right above it.
 */
export function isRewrite(changes: readonly Change[], textLength: number): boolean {
  const replaced = changes.reduce((sum, { start, oldEnd }) => sum + oldEnd - start, 0);
  return replaced > Math.max(2 ** 16, textLength / 8);
}

/** Keeps a tree up with a text, through edits and interrupted parses. */
export class IncrementalParser {
  /** The last tree that was finished. While `isCurrent` is false it is only good for reuse. */
  tree: EditableTree | null = null;
  isCurrent = false;

  constructor(private readonly parser: BackendParser) {}

  edit({ start, oldEnd, newEnd, ...points }: PlacedChange): void {
    if (!this.isCurrent) this.parser.reset();
    this.isCurrent = false;
    this.tree?.edit({ startIndex: start, oldEndIndex: oldEnd, newEndIndex: newEnd, ...points });
  }

  /** Makes the next parse start from nothing. */
  dropTree(): void {
    this.parser.reset();
    this.isCurrent = false;
    this.tree?.delete();
    this.tree = null;
  }

  /** Returns where the structure differs from the last tree's, or undefined if a limit stopped it. */
  parse(content: string, limits: ParseLimits): Span[] | undefined {
    const tree = this.run(content, stopCondition(limits));
    if (!tree) return undefined;
    const changed = this.tree?.getChangedRanges(tree) ?? [];
    this.tree?.delete();
    this.tree = tree;
    this.isCurrent = true;
    return changed.map(({ startIndex, endIndex }) => ({ startIndex, endIndex }));
  }

  dispose(): void {
    this.parser.delete();
    this.tree?.delete();
    this.tree = null;
  }

  private run(content: string, shouldStop: (() => boolean) | undefined): EditableTree | null {
    if (shouldStop?.()) return null;
    // After the parse, `node.text` reads through this function, and must see a lone CR as it is.
    let parsing = true;
    const read = (at: number): string => (parsing ? pieceAt(content, at) : content.slice(at));

    // An exception must not unwind through the library, so it waits until the parse has stopped.
    let failure: { error: unknown } | undefined;
    const stopSafely = (): boolean => {
      try {
        return shouldStop!();
      } catch (error) {
        failure = { error };
        return true;
      }
    };
    const tree = this.parser.parse(read, this.tree, shouldStop && stopSafely);
    parsing = false;
    if (!failure) return tree;
    tree?.delete();
    throw failure.error;
  }
}
