// Finds the additions among the tokens of one logical line. Unlike a tree, tokens keep their
// meaning while the line is half typed.
import { AUGMENTED_OPERATORS, CLOSER_OF, CLOSERS, STATEMENT_KEYWORDS } from '../check/index.js';

/** The parts of `except TYPE as ALIAS: VALUE`, as indexes of tokens. Any may be missing. */
export interface Handler {
  readonly keyword: number;
  as?: number;
  alias?: number;
  colon?: number;
  /** The index past its last token. */
  end: number;
  /** The brackets that it opens and never closes, as their closers. */
  unclosed: string;
  /** Whether its value is a conditional expression and another handler follows. */
  needsParentheses: boolean;
  /** Whether a lambda or a comprehension around it gives it a scope of its own. */
  inInnerScope: boolean;
  /** Whether it stands among the parameters of a function or a lambda, as in a default. */
  readonly inParameters: boolean;
}

export interface ExceptExpression {
  /** The index of the body's first token. */
  readonly start: number;
  readonly hasConditionalBody: boolean;
  readonly handlers: Handler[];
}

export interface Additions {
  /** An expression comes after those inside it. */
  readonly expressions: ExceptExpression[];
  /** The index of the `!` of each `!d`. */
  readonly debugConversions: number[];
}

/** The line itself, or a bracket or part of a lambda that is open, with its current expression. */
interface Level {
  kind: 'line' | 'bracket' | 'parameters' | 'lambda';
  closer: string;
  start: number;
  isConditional: boolean;
  expression?: ExceptExpression;
  /** A keyword that ends an expression only this once: the `in` of a `for`, the `if` of a `case`. */
  awaited?: string;
  isComprehension: boolean;
  /** How many handlers the line had when the level opened, or when a lambda's body began. */
  handlersBefore: number;
}

/** The tokens that no expression reaches across. */
const SEPARATORS = new Set([
  ...[',', ':', ';', '=', ':=', '->', '!', 'format', 'as', 'async', 'for', 'from', 'yield'],
  ...AUGMENTED_OPERATORS,
  ...STATEMENT_KEYWORDS,
]);

/** Words and signs that belong to what is around an expression, if they come before it. */
const PREFIXES = new Set(['if', 'except', '*', '**', '@']);

/** `word` gives the text of the token at an index, or `''` past the last one. */
export function findAdditions(
  tokens: readonly { readonly kind: string }[],
  word: (index: number) => string,
): Additions {
  const found: Additions = { expressions: [], debugConversions: [] };
  const handlers: Handler[] = [];
  const levels: Level[] = [];
  let inSignature = false;

  function open(kind: Level['kind'], start: number, closer = ''): void {
    const handlersBefore = handlers.length;
    levels.push({
      kind,
      closer,
      start,
      isConditional: false,
      isComprehension: false,
      handlersBefore,
    });
  }

  function endExpression(level: Level, end: number, unclosed = ''): void {
    if (level.expression) {
      Object.assign(level.expression.handlers.at(-1)!, { end, unclosed });
      found.expressions.push(level.expression);
    }
    Object.assign(level, { start: end + 1, isConditional: false, expression: undefined });
  }

  function close(end: number, unclosed = ''): Level {
    const level = levels.pop()!;
    endExpression(level, end, unclosed);
    if (level.isComprehension || level.kind === 'lambda') {
      for (const handler of handlers.slice(level.handlersBefore)) handler.inInnerScope = true;
    }
    return level;
  }

  function startHandler(level: Level, keyword: number): void {
    const previous = level.expression?.handlers.at(-1);
    if (previous) Object.assign(previous, { end: keyword, needsParentheses: level.isConditional });
    const handler: Handler = {
      keyword,
      end: 0,
      unclosed: '',
      needsParentheses: false,
      inInnerScope: false,
      inParameters: inSignature || levels.some(({ kind }) => kind === 'parameters'),
    };
    const { start, isConditional: hasConditionalBody } = level;
    (level.expression ??= { start, hasConditionalBody, handlers: [] }).handlers.push(handler);
    handlers.push(handler);
    level.isConditional = false;
  }

  function separate(index: number, kind: string): void {
    const awaitsColon = (level: Level): Handler | undefined => {
      const handler = level.expression?.handlers.at(-1);
      return handler?.colon === undefined ? handler : undefined;
    };
    const isInHeader = (level: Level): boolean =>
      (kind === ':' || kind === 'as') && awaitsColon(level) !== undefined;
    while (levels.at(-1)!.kind === 'lambda' && !isInHeader(levels.at(-1)!)) close(index);
    const level = levels.at(-1)!;
    if (isInHeader(level)) {
      const handler = awaitsColon(level)!;
      if (kind === ':') handler.colon = index;
      else handler.as ??= index;
      if (handler.as === index && tokens[index + 1]?.kind === 'name') handler.alias = index + 1;
      level.isConditional = false;
      return;
    }
    endExpression(level, index);
    if (kind === ':' && level.kind === 'parameters') {
      Object.assign(level, { kind: 'lambda', handlersBefore: handlers.length });
    }
    if (level.kind === 'line') inSignature = kind === 'def';
    level.awaited = kind === 'for' ? 'in' : kind === ',' ? level.awaited : undefined;
    if (kind === 'for' && level.kind === 'bracket') level.isComprehension = true;
  }

  const isHeader = tokens.at(-1)?.kind === ':';
  open('line', isHeader && word(0) === 'match' ? 1 : 0);
  if (isHeader && word(0) === 'case') levels[0]!.awaited = 'if';

  for (const [index, { kind }] of tokens.entries()) {
    const level = levels.at(-1)!;
    if (index === level.start && PREFIXES.has(kind) && (kind !== 'except' || index === 0)) {
      level.start++;
    } else if (kind === 'except') {
      startHandler(level, index);
    } else if (kind === 'else') {
      level.isConditional = true;
    } else if (kind === 'lambda') {
      open('parameters', index + 1);
    } else if (CLOSER_OF[kind]) {
      open('bracket', index + 1, CLOSER_OF[kind]);
    } else if (CLOSERS.has(kind)) {
      const match = levels.findLastIndex(({ closer }) => closer === kind);
      for (let unclosed = ''; match > 0 && levels.length > match;) {
        unclosed += close(index, unclosed).closer;
      }
    } else if (SEPARATORS.has(kind) || kind === level.awaited) {
      const isDebug = kind === '!' && word(index + 1) === 'd';
      if (isDebug) found.debugConversions.push(index);
      separate(index, kind);
    }
  }
  for (let unclosed = ''; levels.length > 0;) unclosed += close(tokens.length, unclosed).closer;
  return found;
}
