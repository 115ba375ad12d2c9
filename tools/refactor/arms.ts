import type { SyntaxNode } from '../../bindings/typescript/index.js';
import { contains, type Span } from '../../bindings/typescript/text/index.js';
import type { StatementText } from './statement-text.js';

/** Code that is carried over as it is written. */
export interface Excerpt extends Span {
  readonly needsParentheses: boolean;
}

/** A place in the source that starts a line of the result, and the comments that move with it. */
export interface Anchor {
  readonly startIndex: number;
  readonly above: string[];
  readonly beside: string[];
}

/** The guarded value or one handler, whether of a `try` statement or of an except-expression. */
export interface Arm {
  /** `try:`, the opening parenthesis, or a handler up to its colon. */
  readonly header: Anchor;
  readonly type?: Excerpt;
  readonly alias?: SyntaxNode;
  readonly result: Anchor;
  /** Absent for a bare `return`. */
  readonly value?: Excerpt;
}

export function anchorAt(startIndex: number): Anchor {
  return { startIndex, above: [], beside: [] };
}

export function excerptOf({ startIndex, endIndex }: Span, needsParentheses: boolean): Excerpt {
  return { startIndex, endIndex, needsParentheses };
}

/**
 * Gives each comment in `whole` to an anchor: one that follows code to the anchor before it, and
 * one on a line of its own to the next. Returns those that come after the last anchor.
 */
export function attachComments(arms: readonly Arm[], whole: Span, source: StatementText): string[] {
  const anchors = arms.flatMap(({ header, result }) => [header, result]);
  const excerpts = arms.flatMap(({ type, value }) => [type ?? [], value ?? []].flat());
  const below: string[] = [];
  for (const comment of source.comments(whole)) {
    if (excerpts.some((excerpt) => contains(excerpt, comment))) continue;
    const next = anchors.findIndex(({ startIndex }) => startIndex > comment.startIndex);
    const previous = anchors.at(next < 0 ? -1 : next - 1)!;
    const own = anchors[next]?.above ?? below;
    (source.startsLine(comment.startIndex) ? own : previous.beside).push(source.slice(comment));
  }
  return below;
}

export function printExcerpt(excerpt: Excerpt, indent: string, source: StatementText): string {
  const code = source.moved(excerpt, indent);
  return excerpt.needsParentheses ? `(${code})` : code;
}

export function printHandlerHeader(
  { type, alias }: Arm,
  indent: string,
  source: StatementText,
): string {
  const caught = type ? ` ${printExcerpt(type, indent, source)}` : '';
  return `except${caught}${alias ? ` as ${alias.text}` : ''}:`;
}

/** The lines of `code` and its comments. */
export function linesAt({ above, beside }: Anchor, indent: string, code: string): string[] {
  return [...above, [code, ...beside].join('  ')].map((line) => indent + line);
}
