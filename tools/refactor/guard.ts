import type { SyntaxNode } from '../../bindings/typescript/index.js';
import { contains, type Span } from '../../bindings/typescript/text/index.js';
import type { Layout } from './layout.js';

/** Code that is carried over as it is written. */
export interface Piece extends Span {
  readonly needsParentheses: boolean;
}

/** A place that gets a line of its own, with the comments that stay with it. */
export interface Anchor {
  readonly startIndex: number;
  readonly above: string[];
  readonly beside: string[];
}

/** What a `try` of one value and an except-expression both consist of: the body, then handlers. */
export interface Branch {
  /** `try:`, the opening parenthesis, or a handler up to its colon. */
  readonly header: Anchor;
  readonly type?: Piece;
  readonly alias?: SyntaxNode;
  readonly result: Anchor;
  /** Absent for a bare `return`. */
  readonly value?: Piece;
}

export function anchorAt(startIndex: number): Anchor {
  return { startIndex, above: [], beside: [] };
}

export function pieceOf({ startIndex, endIndex }: Span, needsParentheses: boolean): Piece {
  return { startIndex, endIndex, needsParentheses };
}

/**
 * Gives each comment in `whole` to an anchor: one that follows code to the anchor before it, and
 * one on a line of its own to the next. Returns those that come after the last anchor.
 */
export function attachComments(branches: readonly Branch[], whole: Span, layout: Layout): string[] {
  const anchors = branches.flatMap(({ header, result }) => [header, result]);
  const pieces = branches.flatMap(({ type, value }) => [type ?? [], value ?? []].flat());
  const below: string[] = [];
  for (const comment of layout.comments(whole)) {
    if (pieces.some((piece) => contains(piece, comment))) continue;
    const next = anchors.findIndex(({ startIndex }) => startIndex > comment.startIndex);
    const previous = anchors.at(next < 0 ? -1 : next - 1)!;
    const own = anchors[next]?.above ?? below;
    (layout.startsLine(comment.startIndex) ? own : previous.beside).push(layout.slice(comment));
  }
  return below;
}

export function printPiece(piece: Piece, indent: string, layout: Layout): string {
  const code = layout.moved(piece, indent);
  return piece.needsParentheses ? `(${code})` : code;
}

export function printHandlerHeader(
  { type, alias }: Branch,
  indent: string,
  layout: Layout,
): string {
  const caught = type ? ` ${printPiece(type, indent, layout)}` : '';
  return `except${caught}${alias ? ` as ${alias.text}` : ''}:`;
}

/** The lines of `code` and its comments. */
export function linesAt({ above, beside }: Anchor, indent: string, code: string): string[] {
  return [...above, [code, ...beside].join('  ')].map((line) => indent + line);
}
