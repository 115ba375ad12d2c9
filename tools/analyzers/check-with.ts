import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { checkPaths, optionsForSource, type CheckPathsOptions } from '../check/index.js';
import { isStream, nameForStream, requireTool, ToolError, type ToolName } from '../shadow/index.js';
import { isInside, saveSource, SourceError } from '../source/index.js';
import type { Diagnostic } from '../syntax/index.js';
import { Analysis, type AnalysisOptions, type Tool } from './analysis.js';
import { applySafeFixes } from './fixes.js';
import { type AnalyzedFile, type Subjects } from './subject.js';

export interface CheckWithOptions extends CheckPathsOptions {
  /** Gets what a tool has written to standard error, such as a warning about its settings. */
  onNotice?: (tool: ToolName, text: string) => void;
}

export type AnalysisResult = AnalyzedFile | { error: SourceError | ToolError };

/** A fix can uncover another, or have to wait for one. */
const MAX_ROUNDS = 20;

/** Like `checkPaths`, with the findings of the user's own tools among ours. */
export async function* checkPathsWith(
  paths: readonly string[],
  toolNames: readonly ToolName[],
  options: CheckWithOptions = {},
): AsyncGenerator<AnalysisResult> {
  const subjects: Subjects = new Map();
  const named = new Set(paths.map((path) => resolve(path)));
  const targets: string[] = [];
  for await (const result of checkPaths(paths, { ...options, fix: options.fix && 'preview' })) {
    if (result.error) {
      yield result;
      continue;
    }
    const { path } = result.source;
    const place = isStream(path) ? nameForStream(subjects) : resolve(path);
    subjects.set(place, result);
    if (named.has(place) || isStream(path)) targets.push(place);
  }
  // A tool gets the folders as folders, so that it leaves out what its settings exclude.
  const folders = [...named].filter(
    (path) => isFolder(path) && [...subjects.keys()].some((file) => isInside(path, file)),
  );
  targets.push(...folders);

  const errors: (SourceError | ToolError)[] = [];
  const noted = (error: unknown): undefined => {
    if (!(error instanceof ToolError || error instanceof SourceError)) throw error;
    errors.push(error);
  };
  const tools = [...new Set(toolNames)].flatMap((name) => {
    try {
      return { name, program: requireTool(name) };
    } catch (error) {
      return noted(error) ?? [];
    }
  });
  const shared = { folders, onNotice: withoutRepeats(options.onNotice) };

  // The type checkers see the text as ruff's fixes leave it.
  const ruff = tools.find(({ name }) => name === 'ruff');
  const checkers = tools.filter((tool) => tool !== ruff);
  if (ruff && targets.length > 0) {
    await within(subjects, { ...shared, purpose: 'lint' }, (analysis) =>
      lint(analysis, ruff, subjects, targets, options),
    ).catch(noted);
  }
  if (checkers.length > 0 && targets.length > 0) {
    await within(subjects, { ...shared, purpose: 'types' }, async (analysis) => {
      for (const checker of checkers) await analysis.run(checker, targets).catch(noted);
    }).catch(noted);
  }

  for (const file of subjects.values()) {
    const { source, text, fixed } = file;
    if (options.fix === 'write' && fixed > 0 && source.path !== '<stdin>') {
      const isSaved = await saveSource(source, text, 'fixed').then(() => true, noted);
      if (!isSaved) continue;
    }
    yield { ...file, diagnostics: file.diagnostics.toSorted(byPlace) };
  }
  for (const error of errors) yield { error };
}

async function within(
  subjects: Subjects,
  options: AnalysisOptions,
  use: (analysis: Analysis) => Promise<void>,
): Promise<void> {
  const analysis = await Analysis.open(subjects, options);
  await use(analysis).finally(() => analysis.close());
}

/** Runs ruff. After each round of fixes it runs again, once for all the files that have changed. */
async function lint(
  analysis: Analysis,
  ruff: Tool,
  subjects: Subjects,
  targets: readonly string[],
  options: CheckPathsOptions,
): Promise<void> {
  let fixable = [...subjects];
  await analysis.run(ruff, targets);
  for (let round = 0; options.fix && round < MAX_ROUNDS; round++) {
    const changed: typeof fixable = [];
    for (const [path, file] of fixable) {
      const rules = optionsForSource(file.source, options);
      if (await applySafeFixes(file, rules)) changed.push([path, file]);
    }
    if (changed.length === 0) return;
    fixable = changed;
    const paths = changed.map(([path]) => path);
    await analysis.write(paths);
    await analysis.run(ruff, paths);
  }
}

function withoutRepeats(notify: CheckWithOptions['onNotice']): AnalysisOptions['onNotice'] {
  const seen = new Set<string>();
  return (tool, text) => {
    if (!seen.has(tool + text)) notify?.(tool, text);
    seen.add(tool + text);
  };
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function byPlace({ range: { start: a } }: Diagnostic, { range: { start: b } }: Diagnostic): number {
  return a.line - b.line || a.character - b.character;
}
