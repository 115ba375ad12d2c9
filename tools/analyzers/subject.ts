import type { Source } from '../source/index.js';
import type { Diagnostic } from '../syntax/index.js';

/** A file, and all that is known to be wrong with it. */
export interface AnalyzedFile {
  source: Source;
  /** The text with the fixes applied, if any were asked for. */
  text: string;
  fixed: number;
  /** In the order of `text`. Those of other tools have a `source`. */
  diagnostics: Diagnostic[];
  /** Whether it has warnings for which their tool fails, as ty and basedpyright do by default. */
  hasFatalWarnings?: boolean;
  error?: undefined;
}

/** The files under check, by the absolute path at which the tools see them. */
export type Subjects = Map<string, AnalyzedFile>;

export function hasOwnErrors({ diagnostics }: AnalyzedFile): boolean {
  return diagnostics.some(({ source, severity }) => !source && severity === 'error');
}
