// What a half-typed line does to the statements around it.
import { hasError, ours, withTree } from './parsers.js';

const STATEMENTS = [...new Set(ours.language!.types)].filter(
  (kind) => /^[a-z].*_(statement|definition)$/.test(kind) && kind !== 'decorated_definition',
);

const statementsOf = (text: string, parser = ours) =>
  withTree(
    text,
    (root) =>
      root
        .descendantsOfType(STATEMENTS)
        .map(({ type, startIndex: start, endIndex: end }) => ({ type, start, end })),
    parser,
  );

/**
 * The statements that are harmed when `text` lacks `cut` to `end` of the line that begins at
 * `start`. Those before and after it must be as they were, and definitions around it must remain.
 */
export function harmed(
  text: string,
  start: number,
  cut: number,
  end: number,
  parser = ours,
): string[] {
  const after = statementsOf(text.slice(0, cut) + text.slice(end), parser);
  const gone = end - cut;
  return statementsOf(text, parser)
    .filter((old) => {
      const has = (from: number, to?: number) =>
        after.some(
          (now) => now.type === old.type && now.start === from && (to ?? now.end) === now.end,
        );
      if (old.end <= start) return !has(old.start, old.end);
      if (old.start >= end) return !has(old.start - gone, old.end - gone);
      return old.start < start && old.type.endsWith('_definition') && !has(old.start);
    })
    .map((old) => text.slice(old.start, old.end));
}

/** The lines that hold a whole simple statement or header, without their indentation. */
export function statementLines(text: string): RegExpExecArray[] {
  const starts = new Set(statementsOf(text).map(({ start }) => start));
  return [...text.matchAll(/(?<=^ *)\S.+/gm)].filter(
    ({ 0: line, index }) => starts.has(index) && !/"""|'''/.test(line) && !hasError(line),
  );
}
