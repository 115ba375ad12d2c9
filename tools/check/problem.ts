import type { DiagnosticCode } from './codes.js';

/** A stretch of text, by UTF-16 offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Replacement extends Span {
  readonly text: string;
}

/** A `Fix` by offsets. */
export interface Repair {
  readonly title: string;
  readonly certain: boolean;
  /** In the order of the text. */
  readonly edits: readonly Replacement[];
}

/** A `Diagnostic` by offsets, which are cheap to make and to move after an edit. */
export interface Problem extends Span {
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly repair?: Repair;
}

export function problem(code: DiagnosticCode, at: Span, message: string, repair?: Repair): Problem {
  return { code, start: at.start, end: at.end, message, repair };
}

export function span(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

/** The empty span that follows `at`. */
export function after(at: Span): Span {
  return { start: at.end, end: at.end };
}

export function replace({ start, end }: Span, text: string): Replacement {
  return { start, end, text };
}

export function insert(offset: number, text: string): Replacement {
  return { start: offset, end: offset, text };
}

export function parenthesize({ start, end }: Span): Replacement[] {
  return [insert(start, '('), insert(end, ')')];
}

export function certainly(title: string, ...edits: Replacement[]): Repair {
  return { title, certain: true, edits };
}

export function perhaps(title: string, ...edits: Replacement[]): Repair {
  return { title, certain: false, edits };
}
