import { span, type Span } from '../../bindings/typescript/text/index.js';
import type { DiagnosticCode } from './codes.js';

export interface Replacement extends Span {
  readonly text: string;
}

/** Like a `Fix`, but with offsets in the place of lines and columns. */
export interface Repair {
  readonly title: string;
  readonly certain: boolean;
  /** In the order of the text. */
  readonly edits: readonly Replacement[];
}

/** Like a `Diagnostic`, but with offsets, which are cheap to make and to move after an edit. */
export interface Problem extends Span {
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly repair?: Repair;
}

export function problem(code: DiagnosticCode, at: Span, message: string, repair?: Repair): Problem {
  return { code, startIndex: at.startIndex, endIndex: at.endIndex, message, repair };
}

export const BARE_NOT_LAST = 'a bare `except` must be the last handler: it catches everything';

/** The warning for an addition in a file that Python is meant to run. */
export function additionWarning(at: Span, addition: string): Problem {
  const message = `Python will not run this file, because it has ${addition}; name it \`.pyideas\``;
  return problem('addition-in-py-file', at, message);
}

/** Every problem is an error, but for that one warning. */
export function isError({ code }: Problem): boolean {
  return code !== 'addition-in-py-file';
}

export function through(first: Span, last: Span): Span {
  return span(first.startIndex, last.endIndex);
}

/** The empty span that follows `at`. */
export function after(at: Span): Span {
  return span(at.endIndex, at.endIndex);
}

export function replace({ startIndex, endIndex }: Span, text: string): Replacement {
  return { startIndex, endIndex, text };
}

export function insert(offset: number, text: string): Replacement {
  return { startIndex: offset, endIndex: offset, text };
}

export function parenthesize({ startIndex, endIndex }: Span): Replacement[] {
  return [insert(startIndex, '('), insert(endIndex, ')')];
}

export function suggestParentheses(at: Span): Repair {
  return perhaps('Add parentheses', ...parenthesize(at));
}

export function certainly(title: string, ...edits: Replacement[]): Repair {
  return { title, certain: true, edits };
}

export function perhaps(title: string, ...edits: Replacement[]): Repair {
  return { title, certain: false, edits };
}
