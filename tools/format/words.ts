// A text as a list of tokens that can be edited in place and printed again.
import { CLOSER_OF, CLOSERS, findLineStart, readLogicalLine } from '../check/index.js';
import { findAdditions, type Additions } from '../shadow/index.js';

export interface Word {
  /** As for a `Token`. */
  kind: string;
  text: string;
  /** All between it and the word before: blanks, line breaks, comments, or an f-string's text. */
  gap: string;
  /** Whether `gap` is the text of an f-string. */
  readonly followsText?: boolean;
}

/** A logical line. The gap of its first word holds its indentation and the comments above it. */
export interface Line {
  words: Word[];
  readonly column: number;
  /** The kind of its first word, or of the one after `async`. */
  readonly keyword: string;
}

/** The lines of a text. One more line follows, whose only word, `end`, has the text's last gap. */
export function readLines(text: string): Line[] {
  const lines: Line[] = [];
  let done = 0;
  for (let start = findLineStart(text, 0); start.offset < text.length;) {
    const { tokens, end } = readLogicalLine(text, start);
    // For each open brace and string, whether what follows is text.
    const inText: boolean[] = [];
    const words = tokens.map(({ kind, startIndex, endIndex }) => {
      const gap = text.slice(done, startIndex);
      const word = {
        kind,
        text: text.slice(startIndex, endIndex),
        gap,
        followsText: inText.at(-1),
      };
      if (kind === '}' || kind === 'string-end' || kind === 'format') inText.pop();
      if (kind === '{' || kind === 'string-start' || kind === 'format') inText.push(kind !== '{');
      done = endIndex;
      return word;
    });
    const keyword = words[words[0]?.kind === 'async' ? 1 : 0]?.kind ?? '';
    lines.push({ words, column: start.column, keyword });
    start = findLineStart(text, end);
  }
  const last = { kind: 'end', text: '', gap: text.slice(done) };
  return [...lines, { words: [last], column: 0, keyword: 'end' }];
}

export function printLines(lines: readonly Line[]): string {
  return lines.map(({ words }) => words.map(({ gap, text }) => gap + text).join('')).join('');
}

export function additionsIn({ words }: Line): Additions {
  const mayHaveAny = words.some(({ kind }, at) => kind === '!' || (kind === 'except' && at > 0));
  if (!mayHaveAny) return { expressions: [], debugConversions: [] };
  return findAdditions(words, (index) => words[index]?.text ?? '');
}

/** How many brackets are open around each word. A bracket is not inside itself. */
export function depthsOf(words: readonly Word[]): number[] {
  let depth = 0;
  return words.map(({ kind }) => (CLOSER_OF[kind] ? depth++ : CLOSERS.has(kind) ? --depth : depth));
}

export function hasBreak(text: string): boolean {
  return /[\r\n]/.test(text);
}

/** The text after the last line break. */
export function lastLineOf(text: string): string {
  return text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
}
