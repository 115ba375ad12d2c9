import { resolve } from 'node:path';
import { span, Text } from '../../bindings/typescript/text/index.js';
import { check } from '../check/index.js';
import type { Diagnostic } from '../syntax/index.js';
import { disguise, hasAdditions, undisguise, type Disguise } from './disguise.js';
import { layOut } from './layout.js';
import { findChange, refusal } from './proof.js';
import { runRuff, type RuffOptions, type RuffResult } from './ruff.js';
import { printLines, readLines } from './words.js';

/** The new text, or the syntax errors or the failed proof for which there is none. */
export type Formatted = { ok: true; text: string } | { ok: false; diagnostics: Diagnostic[] };

export interface FormatTextOptions extends RuffOptions {
  /** The file's path, which chooses ruff's settings. It need not exist. */
  path: string;
}

/** Formats one text. Throws a `ToolError` if ruff is missing, fails or hangs. */
export async function formatText(text: string, options: FormatTextOptions): Promise<Formatted> {
  const path = resolve(options.path);
  const results = await formatTexts(new Map([[path, text]]), [path], options);
  return results.get(path)!;
}

/** Formats texts with one start of ruff. The arguments are as for `runRuff`. */
export async function formatTexts(
  texts: ReadonlyMap<string, string>,
  targets: readonly string[],
  options: RuffOptions,
): Promise<Map<string, Formatted>> {
  const disguises = new Map<string, Disguise>();
  for (const [path, text] of texts) {
    // A broken text goes to ruff as it is. Ruff then complains of it, unless it is excluded.
    const needsDisguise = hasAdditions(readLines(text)) && (await errorsIn(text)).length === 0;
    if (needsDisguise) disguises.set(path, disguise(text));
  }
  const plain = [...texts].map(
    ([path, text]) => [path, disguises.get(path)?.text ?? text] as const,
  );
  const results = new Map<string, Formatted>();
  for (const [path, result] of await runRuff(new Map(plain), targets, options)) {
    results.set(path, await finish(texts.get(path)!, disguises.get(path), result));
  }
  return results;
}

async function finish(
  source: string,
  disguised: Disguise | undefined,
  result: RuffResult,
): Promise<Formatted> {
  const refuse = (what: string): Formatted => ({
    ok: false,
    diagnostics: [refusal(source, span(0, 0), what)],
  });
  if (result.complaint !== undefined) {
    const errors = await errorsIn(source);
    const diagnostics =
      errors.length > 0 ? errors : [complaintAbout(source, result.complaint, !disguised)];
    return { ok: false, diagnostics };
  }
  let { text } = result;
  if (text === (disguised?.text ?? source)) return { ok: true, text: source };
  if (disguised) {
    const restored = undisguise(text, disguised);
    if (!restored) return refuse('would change the meaning of the code');
    layOut(restored, result.style);
    text = printLines(restored.lines);
    if (text === source) return { ok: true, text };
  }
  const change = findChange(source, text);
  if (change) return { ok: false, diagnostics: [change] };
  const isBroken = disguised && (await errorsIn(text)).length > 0;
  return isBroken ? refuse('would cause a syntax error') : { ok: true, text };
}

async function errorsIn(text: string): Promise<Diagnostic[]> {
  return (await check(text)).filter(({ severity }) => severity === 'error');
}

/** Ruff's `line:column: message`. The place holds only if ruff has seen the source itself. */
function complaintAbout(source: string, complaint: string, isPlaceRight: boolean): Diagnostic {
  const [, line, message] = /^(?:(\d+):\d+: )?(.*)/.exec(complaint)!;
  const lines = Text.of(source);
  const at = isPlaceRight && line ? Number(line) - 1 : 0;
  const place = span(lines.lineStart(at), lines.lineEnd(at));
  return refusal(source, place, `fails in ruff (${message})`);
}
