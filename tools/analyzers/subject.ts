import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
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

/** Whether a path has no place among the project's files: standard input, a pipe or a device. */
export function isStream(path: string): boolean {
  return path === '<stdin>' || !statSync(path, { throwIfNoEntry: false })?.isFile();
}

/** A stream counts as a module in the current folder, under a name that hides no other. */
export function nameForStream(subjects: Subjects): string {
  for (let name = 'stdin'; ; name += '_') {
    const path = resolve(`${name}.pyideas`);
    const isTaken = ['', '.py', '.pyi', '.pyideas'].some((suffix) => existsSync(name + suffix));
    if (!isTaken && !subjects.has(path)) return path;
  }
}

export function hasOwnErrors({ diagnostics }: AnalyzedFile): boolean {
  return diagnostics.some(({ source, severity }) => !source && severity === 'error');
}
