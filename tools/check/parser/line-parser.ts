import { span, type Span } from '../../../bindings/typescript/text/index.js';
import type { DiagnosticCode } from '../codes.js';
import { normalizeName, type Fact, type NameUse } from '../facts.js';
import { CLOSERS, OPERAND_STARTS, type Token, type TokenKind } from '../lexer/tokens.js';
import type { LineOptions } from '../options.js';
import { additionWarning, problem, type Problem, type Repair } from '../problem.js';
import type { Expression, ExpressionKind } from './expression.js';

/** Thrown to leave a line at its first fatal mistake. It is made once: stack traces are slow. */
const ABANDON = new Error('the line cannot be read on');

export const MAX_NESTING = 300;

/** What reading a line found. */
export interface Verdict {
  readonly problems: readonly Problem[];
  /** Whether the line could not be read to its end, so that what it is meant to be is in doubt. */
  readonly broken: boolean;
  /** What the line does in the block where it stands. */
  readonly facts: readonly Fact[];
  /** What a header does in the block that it opens: its parameters, and a body on the same line. */
  readonly bodyFacts: readonly Fact[];
}

const NONE: readonly never[] = [];

/** A file has many lines. To save memory, a list is copied without its spare room, or shared if empty. */
const compact = <T>(list: T[]): readonly T[] => (list.length > 0 ? list.slice() : NONE);

export function brokenBy(failure: Problem): Verdict {
  return { problems: [failure], broken: true, facts: NONE, bodyFacts: NONE };
}

/**
 * A cursor over the tokens of one logical line, which collects the mistakes and facts in them.
 * The rules of this folder are functions that take one. Expressions nest in nearly every rule, so
 * the rules reach them through the abstract methods, which precedence.ts supplies.
 */
export abstract class LineParser {
  token: Token;
  index = 0;
  /** The bracket around a class's bases, which looks like a call's but has stricter rules. */
  bases?: Token;
  /** How many iterables of comprehensions the cursor is in. */
  iterableDepth = 0;
  problems: Problem[] = [];
  readonly bodyFacts: Fact[] = [];
  private readonly ownFacts: Fact[] = [];
  /** Where facts go now: `bodyFacts` once a header's colon has been passed. */
  facts = this.ownFacts;
  private nesting = 0;
  private readonly end: Token;

  constructor(
    readonly text: string,
    private readonly tokens: readonly Token[],
    readonly options: LineOptions,
  ) {
    const end = tokens.at(-1)?.endIndex ?? 0;
    this.end = { kind: 'end', startIndex: end, endIndex: end, partner: 0 };
    this.token = this.peek(0);
  }

  /** An expression with any handlers that follow it. */
  abstract expression(): Expression;
  /** A lambda or a conditional expression. With `optionalElse`, it stops at an `if` with no `else`. */
  abstract conditional(optionalElse?: boolean): Expression;
  /** An expression in a `place` where nothing looser than `or` may stand without parentheses. */
  abstract condition(place: string): void;
  /** Everything that binds tighter than a comparison. */
  abstract arithmetic(): Expression;
  abstract atom(): Expression;

  /** Reads the whole line by `rule`. */
  judge(rule: (parser: LineParser) => void): Verdict {
    try {
      rule(this);
    } catch (error) {
      if (error !== ABANDON) throw error;
      return brokenBy(this.problems[0]!);
    }
    return {
      problems: compact(this.problems),
      broken: false,
      facts: compact(this.ownFacts),
      bodyFacts: compact(this.bodyFacts),
    };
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

  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  atAny(...kinds: TokenKind[]): boolean {
    return kinds.includes(this.token.kind);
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

  accept(kind: TokenKind): Token | undefined {
    return this.at(kind) ? this.next() : undefined;
  }

  /** The span from the start of `first` through the last token read. */
  since(first: Span): Span {
    return span(first.startIndex, this.previous.endIndex);
  }

  /** The expression that began at `first` and ends with the last token read. */
  finish(kind: ExpressionKind, first: Span, items?: readonly Expression[]): Expression {
    const last = this.previous;
    const { startIndex } = first;
    return { kind, startIndex, endIndex: last.endIndex, items, last, parenthesized: false };
  }

  nameAt(at: Span): string {
    return normalizeName(this.source(at));
  }

  source({ startIndex, endIndex }: Span): string {
    return this.text.slice(startIndex, endIndex);
  }

  /** The indices of the tokens from `from` to the end of their brackets, passing over inner brackets. */
  *level(from = this.index): Generator<number> {
    for (let index = from; index < this.tokens.length; index++) {
      const { kind, partner } = this.tokenAt(index);
      if (CLOSERS.has(kind)) return;
      yield index;
      index = partner || index;
    }
  }

  /** Limits the depth of a rule that nests without brackets, as in `lambda: lambda: …`. */
  nested<T>(rule: () => T): T {
    if (++this.nesting > MAX_NESTING) {
      this.fail('too-deep', this.token, `more than ${MAX_NESTING} expressions are nested`);
    }
    const result = rule();
    this.nesting--;
    return result;
  }

  note(kind: Fact['kind'], { startIndex, endIndex }: Span, facts = this.facts): void {
    facts.push({ kind, startIndex, endIndex });
  }

  /** Notes that a name is given a value. */
  bind(name: Span, use: NameUse = 'assign', facts = this.facts): void {
    this.refuseDebugName(name);
    this.note(use, name, facts);
  }

  /** `__debug__` is a constant, though not a keyword. Not even an attribute may take its name. */
  refuseDebugName(name: Span, verb = 'assign to'): void {
    if (this.nameAt(name) !== '__debug__') return;
    this.report('invalid-target', name, `cannot ${verb} \`__debug__\``);
  }

  /** Removes and returns the facts from the start of `first` on, which belong to an inner scope. */
  takeFactsSince(first: Span): Fact[] {
    const before = this.facts.findLastIndex((fact) => fact.startIndex < first.startIndex);
    return this.facts.splice(before + 1);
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
