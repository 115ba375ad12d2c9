import { resolve } from 'node:path';
import { span } from '../../bindings/typescript/text/index.js';
import { isStream, nameForStream } from '../shadow/index.js';
import {
  decodeSource,
  encodeSource,
  findSources,
  isInside,
  readSource,
  saveSource,
  SourceError,
  type Source,
} from '../source/index.js';
import { formatTexts, type Formatted } from './format.js';
import { refusal } from './proof.js';
import type { RuffOptions } from './ruff.js';

export interface FormatPathsOptions extends RuffOptions {
  /** Whether to save the files that change. Default: no, the results only have their new texts. */
  write?: boolean;
  /** The path whose settings apply to standard input. */
  stdinPath?: string;
}

/** A file as it was read, and what formatting it gave; or why it could not be read or written. */
export type FormatResult =
  (Formatted & { source: Source; error?: undefined }) | { error: SourceError };

/** Stands in for a file that cannot be read. That matters only if ruff does not exclude the file. */
const UNREADABLE = '?';

/**
 * Formats files, folders and `-` as `pyideas format` does, with one start of ruff. Throws a
 * `ToolError` if ruff is missing, fails or hangs; no file has then changed.
 */
export async function* formatPaths(
  paths: readonly string[],
  options: FormatPathsOptions = {},
): AsyncGenerator<FormatResult> {
  const { files, failures } = await findSources(paths);
  for (const error of failures) yield { error };

  const sources = new Map<string, Source | SourceError>();
  const named = new Set(paths.map((path) => resolve(path)));
  const streams: string[] = [];
  for (const { path } of files) {
    const source = await readSource(path).catch(unlessOther);
    let place = resolve(path);
    if (path === '-' || isStream(path)) {
      const given = path === '-' && options.stdinPath && resolve(options.stdinPath);
      streams.push((place = given || nameForStream(sources)));
    }
    sources.set(place, source);
  }
  if (sources.size === 0) return;

  const places = [...sources.keys()];
  const hasFiles = (path: string): boolean =>
    sources.has(path) || places.some((place) => isInside(path, place));
  const texts = [...sources].map(
    ([place, source]) => [place, source instanceof Error ? UNREADABLE : source.text] as const,
  );
  const targets = [...[...named].filter(hasFiles), ...streams];
  for (const [place, result] of await formatTexts(new Map(texts), targets, options)) {
    const source = sources.get(place)!;
    if (!(source instanceof Error)) {
      yield await deliver(source, result, options).catch((error) => ({
        error: unlessOther(error),
      }));
    } else if (!result.ok) {
      yield { error: source };
    }
  }
}

async function deliver(
  source: Source,
  result: Formatted,
  { write }: FormatPathsOptions,
): Promise<FormatResult> {
  if (!result.ok || result.text === source.text) return { ...result, source };
  if (!readsBack(result.text, source)) {
    const what = 'would move a comment to where it names another encoding';
    return { ok: false, source, diagnostics: [refusal(source.text, span(0, 0), what)] };
  }
  if (write && source.path !== '<stdin>') await saveSource(source, result.text, 'formatted');
  return { ...result, source };
}

/** Ruff removes blank lines at the top, and a comment counts as a coding line only in the first two. */
function readsBack(text: string, source: Source): boolean {
  const bytes = encodeSource(text, source);
  try {
    return decodeSource(bytes, source.path).text === text;
  } catch {
    return false;
  }
}

function unlessOther(error: unknown): SourceError {
  if (error instanceof SourceError) return error;
  throw error;
}
