import { Document } from '../../bindings/typescript/index.js';
import { saveSource, readSource, SourceError, findSources, type Source } from '../source/index.js';
import { diagnose, PARSE_ON_DEMAND } from './checker.js';
import type { DiagnosticCode } from './codes.js';
import type { Diagnostic } from '../syntax/index.js';
import { optionsForSource, type CheckOptions } from './options.js';
import { fixDocument, type FixResult } from './fixes.js';

export interface CheckPathsOptions extends CheckOptions {
  /** `write` applies the certain fixes to the files; `preview` only to the results' `text`. */
  fix?: 'write' | 'preview';
  /** Called before each file. */
  onProgress?: (done: number, total: number) => void;
}

/** A file as it was read, and what checking it gave; or why it could not be checked or written. */
export type FileResult =
  (FixResult & { source: Source; error?: undefined }) | { error: SourceError };

async function withDocument<T>(text: string, use: (document: Document) => T): Promise<T> {
  const document = await Document.open(text, PARSE_ON_DEMAND);
  try {
    return use(document);
  } finally {
    document.dispose();
  }
}

/** The diagnostics of a text, in order. */
export function check(text: string, options?: CheckOptions): Promise<Diagnostic<DiagnosticCode>[]> {
  return withDocument(text, (document) => diagnose(document, options));
}

/** Applies the certain fixes to a text. */
export function fix(text: string, options?: CheckOptions): Promise<FixResult> {
  return withDocument(text, (document) => fixDocument(document, options));
}

/** Checks files, folders and `-` as `pyideas check` does, and yields one file at a time. */
export async function* checkPaths(
  paths: readonly string[],
  options: CheckPathsOptions = {},
): AsyncGenerator<FileResult> {
  const { files, failures } = await findSources(paths);
  for (const error of failures) yield { error };
  for (const [done, { path }] of files.entries()) {
    options.onProgress?.(done, files.length);
    yield await checkFile(path, options).catch((error: unknown) => {
      if (error instanceof SourceError) return { error };
      throw error;
    });
  }
}

async function checkFile(path: string, options: CheckPathsOptions): Promise<FileResult> {
  const source = await readSource(path);
  const { text } = source;
  const rules = optionsForSource(source, options);
  if (!options.fix) return { source, text, fixed: 0, diagnostics: await check(text, rules) };
  const result = await fix(text, rules);
  if (options.fix === 'write' && result.fixed > 0 && path !== '-')
    await saveSource(source, result.text, 'fixed');
  return { source, ...result };
}
