import type { Span } from '../../../bindings/typescript/text/index.js';
import type { DiagnosticCode } from '../codes.js';
import type { CheckOptions } from '../options.js';
import { OPERAND_STARTS, type Token } from '../lexer/tokens.js';
import { additionWarning, problem, type Problem, type Repair } from '../problem.js';

/** Thrown to leave a line at its first fatal mistake. One instance, as stack traces are slow. */
const ABANDON = new Error('the line cannot be read on');

export const MAX_NESTING = 300;

/** What reading a line found. */
export interface Verdict {
  readonly problems: readonly Problem[];
  /** Whether the line could not be read to its end, so that what it is meant to be is in doubt. */
  readonly broken: boolean;
}

export const SOUND: Verdict = { problems: [], broken: false };

/** A cursor over the tokens of one logical line, which collects the mistakes found in them. */
export class Reader {
  token: Token;
  index = 0;
  /** The bracket around a class's bases, which looks like a call's but has stricter rules. */
  bases?: Token;
  problems: Problem[] = [];
  private nesting = 0;
  private readonly end: Token;

  private constructor(
    readonly text: string,
    private readonly tokens: readonly Token[],
    readonly options: CheckOptions,
  ) {
    const end = tokens.at(-1)?.endIndex ?? 0;
    this.end = { kind: 'end', startIndex: end, endIndex: end, partner: 0 };
    this.token = this.peek(0);
  }

  static judge(
    text: string,
    tokens: readonly Token[],
    options: CheckOptions,
    rule: (reader: Reader) => void,
  ): Verdict {
    const reader = new Reader(text, tokens, options);
    try {
      rule(reader);
    } catch (error) {
      if (error !== ABANDON) throw error;
      return { problems: reader.problems, broken: true };
    }
    return reader.problems.length > 0 ? { problems: reader.problems, broken: false } : SOUND;
  }

  get previous(): Token {
    return this.peek(-1);
  }

  /** The token at an index of the line; past either end, one of kind `end`. */
  tokenAt(index: number): Token {
    return this.tokens[index] ?? this.end;
  }

  peek(distance: number): Token {
    return this.tokenAt(this.index + distance);
  }

  at(kind: string): boolean {
    return this.token.kind === kind;
  }

  /** Whether the token is the name `word`, such as a soft keyword. */
  atWord(word: string): boolean {
    return this.at('name') && this.source(this.token) === word;
  }

  atOperand(): boolean {
    return OPERAND_STARTS.has(this.token.kind);
  }

  next(): Token {
    const { token } = this;
    this.token = this.tokenAt(++this.index);
    return token;
  }

  accept(kind: string): Token | undefined {
    return this.at(kind) ? this.next() : undefined;
  }

  /** The span from the start of `first` through the last token read. */
  since(first: Span): Span {
    return { startIndex: first.startIndex, endIndex: this.previous.endIndex };
  }

  source({ startIndex, endIndex }: Span): string {
    return this.text.slice(startIndex, endIndex);
  }

  /** The indices of the tokens from `from` to the enclosing bracket, without what brackets hold. */
  *level(from = this.index): Generator<number> {
    for (let index = from; index < this.tokens.length; index++) {
      const { kind, partner } = this.tokenAt(index);
      if (kind === ')' || kind === ']' || kind === '}') return;
      yield index;
      index = partner || index;
    }
  }

  /** Runs a rule that recurs without a bracket, so that the lexer's limit does not bound it. */
  nested<T>(rule: () => T): T {
    if (++this.nesting > MAX_NESTING) {
      this.fail('too-deep', this.token, `more than ${MAX_NESTING} expressions are nested`);
    }
    const result = rule();
    this.nesting--;
    return result;
  }

  /** Records a mistake that leaves no doubt about how the line goes on. */
  report(code: DiagnosticCode, at: Span, message: string, repair?: Repair): void {
    this.problems.push(problem(code, at, message, repair));
  }

  noteAddition(at: Span, addition: string): void {
    if (this.options.plainPython) this.problems.push(additionWarning(at, addition));
  }

  /** Gives up on the line. It keeps one problem, since the others may only follow from it. */
  fail(code: DiagnosticCode, at: Span, message: string, repair?: Repair): never {
    const guess = this.problems.find((earlier) => earlier.code === 'except-spelling');
    this.problems = [guess ? { ...guess, repair: undefined } : problem(code, at, message, repair)];
    throw ABANDON;
  }
}
