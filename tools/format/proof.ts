// Proves that a formatted text says what its source says.
import { span, Text, type Span } from '../../bindings/typescript/text/index.js';
import type { Diagnostic } from '../syntax/index.js';
import { treeOf } from './tree.js';
import { readLines } from './words.js';

/** The code of a diagnostic that is about formatting, and not about a mistake in the source. */
export const NOT_FORMATTED = 'not-formatted';

const HEADERS = new Set('if elif else while for try except finally with def class'.split(' '));

/** A part of a text that formatting must keep, and where it stands. */
interface Fact {
  readonly value: string;
  readonly place: Span;
}

interface Facts {
  /** The tree of each statement, with the number of blocks around it. */
  readonly statements: Fact[];
  readonly comments: Fact[];
  /** The except-expressions. Those that have their own parentheses have a value. */
  readonly parentheses: Fact[];
}

/** The first thing in `source` that `formatted` has changed, beyond what ruff changes by design. */
export function findChange(source: string, formatted: string): Diagnostic | undefined {
  const [before, after] = [factsOf(source), factsOf(formatted)];
  const end = span(source.length, source.length);
  const firstChange = (kind: 'statements' | 'comments'): Span | undefined => {
    const [old, fresh] = [before[kind], after[kind]];
    const changed = old.find(({ value }, index) => value !== fresh[index]?.value);
    return changed?.place ?? (fresh.length > old.length ? end : undefined);
  };
  const stripped = before.parentheses.find(
    ({ value }, index) => value && !after.parentheses[index]?.value,
  );
  const changes = [
    [firstChange('statements'), 'would change the meaning of this statement'],
    [firstChange('comments'), 'would lose or change a comment'],
    [stripped?.place, 'would remove the parentheses that PEP 463 asks for'],
  ] as const;
  const [place, what] = changes.find(([found]) => found) ?? [];
  return place && refusal(source, place, what!);
}

/** Says that formatting `what`, as in "would lose a comment". */
export function refusal(source: string, place: Span, what: string): Diagnostic {
  return {
    code: NOT_FORMATTED,
    severity: 'error',
    range: Text.of(source).rangeOfSpan(place),
    message: `formatting ${what}, so the file is left as it is`,
  };
}

function factsOf(text: string): Facts {
  const facts: Facts = { statements: [], comments: [], parentheses: [] };
  const blocks: { column: number; first: string }[] = [];
  let offset = 0;
  let startsBody = true;
  for (const { words, column, keyword } of readLines(text)) {
    const start = offset + (words[0]?.gap.length ?? 0);
    for (const { gap, text, followsText } of words) {
      if (!followsText && gap.includes('#')) addComments(gap, offset, facts.comments);
      offset += gap.length + text.length;
    }
    if (keyword === 'end') break;

    const place = span(start, offset);
    while (blocks.length > 0 && blocks.at(-1)!.column >= column) blocks.pop();
    const opensBlock = words.at(-1)?.kind === ':';
    const isHeader = HEADERS.has(keyword) || opensBlock || blocks.at(-1)?.first === 'match';
    const { statements, enclosed } = treeOf(words, { isHeader, startsBody });
    for (const [index, tree] of statements.entries()) {
      const depth = blocks.length + Number(isHeader && index > 0);
      facts.statements.push({ value: `${depth} ${tree}`, place });
    }
    for (const has of enclosed) facts.parentheses.push({ value: has ? '()' : '', place });
    if (opensBlock) blocks.push({ column, first: words[0]!.text });
    startsBody = opensBlock && (keyword === 'def' || keyword === 'class');
  }
  facts.comments.sort((a, b) => Number(a.value > b.value) - Number(a.value < b.value));
  return facts;
}

/** Ruff respaces comments, moves them past one another, and may put two on one line. */
function addComments(gap: string, offset: number, comments: Fact[]): void {
  for (const { 0: comment, index } of gap.matchAll(/#[^#\r\n]*/g)) {
    const place = span(offset + index, offset + index + comment.length);
    comments.push({ value: comment.replace(/[\s\x85]/g, ''), place });
  }
}
