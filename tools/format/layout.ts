// Ruff breaks a long conditional expression before both `if` and `else`. A handler should break
// only before `except`, so its value comes back up where it fits, and is indented where it does not.
import stringWidth from 'string-width';
import type { ExceptExpression, Handler } from '../shadow/index.js';
import type { Undisguised } from './disguise.js';
import type { Style } from './style.js';
import { additionsIn, depthsOf, hasBreak, lastLineOf, type Word } from './words.js';

/** Ruff does not count these comments in the length of a line. */
const PRAGMA = /\s*#\s*(?:noqa|nosec|(?:type|pyright|pyrefly|pylint|flake8|ruff|isort|ty):).*/i;

/** New gaps, by the index of the word that follows. */
type Gaps = [index: number, gap: string][];

export function layOut({ lines, laidOut, added }: Undisguised, style: Style): void {
  for (const [index, line] of lines.entries()) {
    const { expressions } = additionsIn(line);
    if (expressions.length === 0) continue;
    const layout = new Layout(line.words, lines[index + 1]?.words[0]?.gap ?? '', style);
    // Outer expressions come first, since they can shift the inner ones to the right.
    for (const expression of expressions.toReversed()) {
      const isLaidOut = laidOut.has(line.words[expression.handlers[0]!.keyword]!);
      if (added.has(line.words[expression.start - 1]!)) layout.unwrap(expression, isLaidOut);
      if (isLaidOut) layout.arrange(expression);
    }
  }
}

class Layout {
  readonly #depths: number[];

  /** `lastGap` is what follows the last word, such as a comment. */
  constructor(
    private readonly words: readonly Word[],
    private readonly lastGap: string,
    private readonly style: Style,
  ) {
    this.#depths = depthsOf(words);
  }

  /** Takes away the parentheses around an expression, if it fits on one line without them. */
  unwrap({ start, handlers }: ExceptExpression, isLaidOut: boolean): void {
    const { end } = handlers.at(-1)!;
    const [opening, closing] = [this.words[start - 1]!, this.words[end]!];
    opening.text = closing.text = '';
    if (!isLaidOut || !hasBreak(this.words[start]!.gap)) return;
    const inside = this.#flattened(start, end);
    const hasComment = `${this.words[start]!.gap}${closing.gap}`.includes('#');
    if (inside && !hasComment && this.#attempt([[start, ''], ...inside, [end, '']])) return;
    [opening.text, closing.text] = ['(', ')'];
  }

  arrange({ start, handlers }: ExceptExpression): void {
    this.#attempt(this.#flattened(start, handlers[0]!.keyword) ?? []);
    for (const handler of handlers) {
      if (handler.colon === undefined || !hasBreak(this.#gap(handler.colon + 1))) continue;
      this.#splitLongTuple(handler.keyword, handler.as ?? handler.colon);
      this.#placeValue(handler.colon + 1, handler);
    }
  }

  /** `except (A, B):` is five columns wider than the `if (A, B)` that ruff has measured. */
  #splitLongTuple(keyword: number, typeEnd: number): void {
    const [opening, closing] = [keyword + 1, typeEnd - 1];
    const inside = indexes(opening + 1, closing);
    const depth = this.#depths[keyword]! + 1;
    const commas = inside.filter(
      (at) => this.words[at]!.kind === ',' && this.#depths[at] === depth,
    );
    const isTuple =
      this.words[opening]!.kind === '(' &&
      commas.length > 0 &&
      inside.every((at) => this.#depths[at]! >= depth && !hasBreak(this.#gap(at)));
    if (!isTuple || this.#fits(opening)) return;
    const newLine = /(?:\r\n?|\n)[ \t]*$/.exec(this.#gap(keyword))?.[0] ?? '';
    for (const at of [opening, ...commas]) this.words[at + 1]!.gap = newLine + this.style.indent;
    this.words[closing]!.gap = (commas.includes(closing - 1) ? '' : ',') + newLine;
  }

  #placeValue(first: number, { end }: Handler): void {
    const breaks = this.#breaksIn(first, end);
    const indent = (at: number): Gaps[number] => [
      at,
      this.#gap(at).replace(/(?:\r\n?|\n)(?![\r\n])/g, `$&${this.style.indent}`),
    ];
    const flat = this.#flattened(first, end);
    const joined: Gaps = [[first, ' '], ...(flat ?? [])];
    const indented = [first, ...breaks].map(indent);
    const breaksAtOperator = breaks.some(
      (at) => this.#depths[at] === this.#depths[first] && !/^[)\]}]$/.test(this.words[at]!.kind),
    );
    const mayJoin = !this.#gap(first).includes('#') && (flat !== undefined || !breaksAtOperator);
    if (mayJoin && this.#attempt(joined)) return;
    if (flat && this.#attempt([indent(first), ...flat])) return;
    // Where nothing else helps, the value stays below `except`, as ruff has fitted it.
    if (this.#attempt(indented) || [first, ...breaks].every((at) => this.#fits(at))) return;
    this.#apply(indented);
  }

  /** The gaps that put a stretch on one line, if it breaks only as a conditional expression does. */
  #flattened(from: number, to: number): Gaps | undefined {
    const breaks = this.#breaksIn(from, to);
    const isLoose = (at: number): boolean =>
      this.#depths[at] === this.#depths[from] &&
      !this.#gap(at).includes('#') &&
      (/^(?:if|else|except)$/.test(this.words[at]!.kind) || this.words[at - 1]!.kind === ':');
    return breaks.every(isLoose) ? breaks.map((at) => [at, ' ']) : undefined;
  }

  /** The words after `from` that start a line, but for those in f-strings, which must not move. */
  #breaksIn(from: number, to: number): number[] {
    let strings = 0;
    return indexes(from, to).filter((at) => {
      const { kind, gap } = this.words[at]!;
      const isBreak = at > from && strings === 0 && hasBreak(gap);
      strings += Number(kind === 'string-start') - Number(kind === 'string-end');
      return isBreak;
    });
  }

  /** Sets the gaps, unless that makes one of their lines too long. */
  #attempt(gaps: Gaps): boolean {
    const before: Gaps = gaps.map(([at]) => [at, this.#gap(at)]);
    this.#apply(gaps);
    if (gaps.every(([at]) => this.#fits(at))) return true;
    this.#apply(before);
    return false;
  }

  #apply(gaps: Gaps): void {
    for (const [at, gap] of gaps) this.words[at]!.gap = gap;
  }

  #gap(at: number): string {
    return this.words[at]?.gap ?? this.lastGap;
  }

  /** Whether the line on which a word starts is short enough. */
  #fits(index: number): boolean {
    let before = this.#gap(index);
    for (let at = index - 1; at >= 0 && !hasBreak(before); at--) {
      before = this.#gap(at) + this.words[at]!.text + before;
    }
    let after = '';
    for (let at = index; at < this.words.length && !hasBreak(after); at++) {
      after += this.words[at]!.text + this.#gap(at + 1).replace(PRAGMA, '');
    }
    const line = lastLineOf(before) + /^[^\r\n]*/.exec(after)![0];
    const spaced = line.replaceAll('\t', ' '.repeat(this.style.indentWidth));
    return (/[^ -~]/.test(spaced) ? stringWidth(spaced) : spaced.length) <= this.style.lineLength;
  }
}

function indexes(from: number, to: number): number[] {
  return Array.from({ length: Math.max(to - from, 0) }, (_, offset) => from + offset);
}
