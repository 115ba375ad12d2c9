import { span, type Span } from '../../bindings/typescript/text/index.js';
import { LineCache } from '../check/index.js';
import { lineEndingOf } from '../source/index.js';
import { spliceExpressions } from './expressions.js';
import { findGuarded, readLine, type Line } from './lines.js';
import { PRELUDE } from './scaffolding.js';
import { Shadow } from './shadow.js';
import { applySplices, insert, type Splice } from './splices.js';

export interface ShadowOptions {
  /**
   * A type checker needs the added names declared at the top of the module. A linter does not, and
   * would take the declarations for code above the imports. Default: `types`.
   */
  purpose?: 'types' | 'lint';
}

/** Makes the shadows of one changing text, and reads only the lines that changed in between. */
export class ShadowBuilder {
  readonly #lines = new LineCache(readLine);
  #latest: Shadow | undefined;

  build(text: string, { purpose = 'types' }: ShadowOptions = {}): Shadow {
    const lines = this.#lines.update(text);
    const lineEnding = lineEndingOf(text);
    const inline = findInline(lines);
    const splices: Splice[] = [];

    if (purpose === 'types' && inline.some(({ line }) => line.inline!.additions.expressions[0])) {
      splices.push(insert(preludeOffset(text, lines), PRELUDE.replaceAll('\n', lineEnding)));
    }
    const indented = wrapInTry(text, lines, lineEnding, splices);
    let suffixes = 0;
    for (const { line, inClassBody } of inline) {
      const { shift } = line;
      const tokens = line.inline!.tokens.map((token) => ({
        ...token,
        startIndex: token.startIndex + shift,
        endIndex: token.endIndex + shift,
      }));
      const shifted = { text, tokens, additions: line.inline!.additions, inClassBody };
      for (const splice of spliceExpressions(shifted, () => ++suffixes)) splices.push(splice);
    }
    return (this.#latest = new Shadow(text, applySplices(text, splices), indented, this.#latest));
  }
}

/** Plain Python that reads the same as `text`, which may be half typed. */
export function shadowOf(text: string, options?: ShadowOptions): Shadow {
  return new ShadowBuilder().build(text, options);
}

/** The lines with except-expressions or `!d`. */
function findInline(lines: readonly Line[]): { line: Line; inClassBody: boolean }[] {
  const found = [];
  const definitions: Line[] = [];
  for (const line of lines) {
    while (definitions.length > 0 && definitions.at(-1)!.column >= line.column) definitions.pop();
    const inClassBody = line.keyword === 'class' || definitions.at(-1)?.keyword === 'class';
    if (line.inline) found.push({ line, inClassBody });
    if (line.keyword === 'class' || line.keyword === 'def') definitions.push(line);
  }
  return found;
}

/**
 * Puts `try:` above each guarded `with`, and returns the lines that had to be indented further.
 * One space before `with` is enough where its block is indented by two or more, so the block stays
 * as it is, and a tool's edits to it have the right indentation.
 */
function wrapInTry(
  text: string,
  lines: readonly Line[],
  lineEnding: string,
  splices: Splice[],
): Span[] {
  const added = new Map<Line, string>();
  const indented: Span[] = [];
  for (const { header, clause } of findGuarded(lines)) {
    const statement = lines.slice(header, clause);
    const first = statement[0]!;
    const hasTabs = statement.some((line) => indentationOf(text, line).includes('\t'));
    const hasRoom = statement.every((line) => line === first || line.column > first.column + 1);
    const indentation = (added.get(first) ?? '') + indentationOf(text, first);
    splices.push(insert(indentationStart(text, first), `${indentation}try:${lineEnding}`));
    const moved = hasRoom && !hasTabs ? [first] : statement;
    const last = moved.at(-1)!;
    indented.push(span(indentationStart(text, first), last.end + last.shift));
    for (const line of moved) {
      added.set(line, (hasTabs ? '\t' : ' ') + (added.get(line) ?? ''));
    }
  }
  for (const [line, indentation] of added) {
    splices.push(insert(indentationStart(text, line), indentation));
  }
  return indented;
}

function indentationStart(text: string, line: Line): number {
  let offset = line.start + line.shift;
  while (text[offset - 1] === ' ' || text[offset - 1] === '\t') offset--;
  return offset;
}

function indentationOf(text: string, line: Line): string {
  return text.slice(indentationStart(text, line), line.start + line.shift);
}

/** After the docstring and `__future__` imports, and after comments that speak for the whole file. */
function preludeOffset(text: string, lines: readonly Line[]): number {
  const index = lines.findIndex((line) => !line.isPreamble || line.inline);
  const previous = lines[index - 1];
  if (!previous) return indentationStart(text, lines[index]!);
  const end = previous.end + previous.shift;
  return end + (text.startsWith('\r\n', end) ? 2 : 1);
}
