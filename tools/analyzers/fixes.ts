import { Text } from '../../bindings/typescript/text/index.js';
import { applyReplacements, check, type CheckOptions, type Replacement } from '../check/index.js';
import type { AnalyzedFile } from './subject.js';

/**
 * Applies those of a tool's safe fixes that go together, and returns whether the text has changed.
 * The file then has only our own diagnostics, for its new text.
 */
export async function applySafeFixes(file: AnalyzedFile, rules: CheckOptions): Promise<boolean> {
  const fixes = separateFixes(file);
  if (fixes.length === 0) return false;
  const attempt = async (chosen: readonly Choice[]): Promise<AnalyzedFile | undefined> => {
    const text = applyReplacements(
      file.text,
      chosen.flatMap(({ edits }) => edits),
    );
    const diagnostics = await check(text, rules);
    if (text === file.text || diagnostics.some(({ severity }) => severity === 'error')) return;
    const fixed = chosen.reduce((sum, { count }) => sum + count, file.fixed);
    return { ...file, text, fixed, diagnostics, hasFatalWarnings: false };
  };

  // Two fixes can each remove a statement of a block that has no others, and one can remove the
  // parentheses that PEP 463 asks for. The fixes are then taken one by one.
  let result = await attempt(fixes);
  if (!result) {
    const accepted: Choice[] = [];
    for (const fix of fixes) {
      const next = await attempt([...accepted, fix]);
      if (next) accepted.push(fix);
      result = next ?? result;
    }
  }
  Object.assign(file, result);
  return result !== undefined;
}

interface Choice {
  edits: Replacement[];
  /** How many findings it settles: all unused names of one import share a fix. */
  count: number;
}

/** As in ruff itself, a fix that touches the stretch of an earlier one waits for the next round. */
function separateFixes({ text, diagnostics }: AnalyzedFile): Choice[] {
  const lines = Text.of(text);
  const fixes = diagnostics.flatMap(({ source, fix }) => {
    if (!source || !fix?.certain) return [];
    const edits = fix.edits.toReversed().map(({ range, text }) => ({
      startIndex: lines.offsetAt(range.start),
      endIndex: lines.offsetAt(range.end),
      text,
    }));
    return [edits];
  });
  const chosen: Choice[] = [];
  const made = new Set<string>();
  let end = -1;
  for (const all of fixes.sort((a, b) => a[0]!.startIndex - b[0]!.startIndex)) {
    // Several fixes may need the same import.
    const edits = all.filter((edit) => !made.has(JSON.stringify(edit)));
    if (edits.length === 0) chosen.at(-1)!.count++;
    if (edits.length === 0 || edits[0]!.startIndex <= end) continue;
    for (const edit of edits) made.add(JSON.stringify(edit));
    end = edits.at(-1)!.endIndex;
    chosen.push({ edits, count: 1 });
  }
  return chosen;
}
