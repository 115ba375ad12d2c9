import { diffLines } from 'diff';
import { span, type Text } from '../../../bindings/typescript/text/index.js';
import type { RangeEdit } from '../../shadow/index.js';

/** Comparing two texts that differ in more lines would keep the editor waiting. */
const MOST_CHANGED_LINES = 500;

/**
 * The same change as edits of only the lines that differ. To fix all problems, ruff replaces
 * everything from the first to the last of them, with any scaffolding that lies between.
 */
export function splitByLines(text: Text, edit: RangeEdit): RangeEdit[] {
  let offset = text.offsetAt(edit.range.start);
  const replaced = text.content.slice(offset, text.offsetAt(edit.range.end));
  const parts = diffLines(replaced, edit.text, { maxEditLength: MOST_CHANGED_LINES });
  if (!parts) return [edit];

  const edits: RangeEdit[] = [];
  let start = offset;
  let inserted = '';
  const endHunk = (): void => {
    if (start < offset || inserted) {
      edits.push({ range: text.rangeOfSpan(span(start, offset)), text: inserted });
    }
  };
  for (const { added, removed, value } of parts) {
    if (added) inserted += value;
    else if (removed) offset += value.length;
    else {
      endHunk();
      start = offset += value.length;
      inserted = '';
    }
  }
  endHunk();
  return edits;
}
