import type { Range } from '../../bindings/typescript/text/index.js';

/** One mistake in a text. */
export interface Diagnostic<Code extends string = string> {
  range: Range;
  /** Names the kind of mistake. Codes are stable; messages are not. */
  code: Code;
  severity: 'error' | 'warning';
  message: string;
  /** The other tool that found it, such as `ruff`. Absent for this project's own. */
  source?: string;
  fix?: Fix;
}

/** A change that repairs a mistake. */
export interface Fix {
  title: string;
  /**
   * False for a suggestion, which may not be what the author meant and is never applied unasked.
   */
  certain: boolean;
  /** Disjoint and sorted last first, so they may be applied in order or all at once. */
  edits: { range: Range; text: string }[];
}
