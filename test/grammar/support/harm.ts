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
 * The statements that are harmed when the statement or header from `start` to `end` becomes `typed`.
 * Those before and after it must be as they were. Definitions around it must remain, and must still
 * reach as far if they went on below it.
 */
export function harmed(
  text: string,
  start: number,
  end: number,
  typed: string,
  parser = ours,
): string[] {
  const before = statementsOf(text, parser);
  const after = statementsOf(text.slice(0, start) + typed + text.slice(end), parser);
  const ownEnd = before.findLast((old) => old.start <= start && old.end >= end)?.end ?? end;
  const gone = end - start - typed.length;
  return before
    .filter((old) => {
      const has = (from: number, to?: number) =>
        after.some(
          (now) => now.type === old.type && now.start === from && (to ?? now.end) === now.end,
        );
      if (old.end <= start) return !has(old.start, old.end);
      if (old.start >= end) return !has(old.start - gone, old.end - gone);
      if (old.start >= start || !old.type.endsWith('_definition')) return false;
      return !has(old.start, old.end > ownEnd ? old.end - gone : undefined);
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
