import type { Span } from '../../bindings/typescript/text/index.js';
import type { CachedLine } from './line-cache.js';
import type { LineOptions } from './options.js';
import { breakLength, findLineStart } from './lexer/indentation.js';
import { readLogicalLine, type LogicalLine } from './lexer/logical-line.js';
import { CLOSERS, tokenKinds, type Token } from './lexer/tokens.js';
import { decorator, header, isHeaderKeyword, type HeaderKeyword } from './parser/headers.js';
import { brokenBy, type Verdict } from './parser/line-parser.js';
import { PrecedenceParser } from './parser/precedence.js';
import { simpleStatements } from './parser/statements.js';

export type Role = HeaderKeyword | 'decorator' | 'simple';

/** All that is kept of a logical line. Earlier lines have no say in it, so it outlives their edits. */
export interface Line extends CachedLine, Verdict {
  readonly column: number;
  readonly narrowColumn: number;
  /** Whether no blank line or comment stands between it and the line before. */
  readonly isAdjacent: boolean;
  readonly role: Role;
  /** The verdict on the line as a `case` clause. `case [a]: b` is one only in a `match` block. */
  readonly asCase?: Verdict;
  readonly isAsync: boolean;
  readonly firstToken: Span;
  readonly handler?: 'bare' | 'plain' | 'star';
  readonly endsWithColon: boolean;
  /** Whether it holds the `except` of an expression. */
  readonly hasInlineExcept: boolean;
  readonly startsWithCloser: boolean;
  readonly hasStrayCloser: boolean;
  readonly longString?: Span;
}

/** Reads and judges the first logical line after `from`, if there is one. */
export function readLine(text: string, from: number, options: LineOptions): Line | undefined {
  const start = findLineStart(text, from);
  if (start.offset >= text.length) return undefined;
  const line = readLogicalLine(text, start);
  const { tokens } = line;
  const first = tokens[0]!;
  const word = first.kind === 'name' ? text.slice(first.startIndex, first.endIndex) : '';
  const role = roleOf(tokens, word);
  const { problems, broken, facts, bodyFacts } = judge(text, line, role, options);
  return {
    shift: 0,
    end: line.end,
    horizon: line.horizon,
    column: start.column,
    narrowColumn: start.narrowColumn,
    isAdjacent: from + breakLength(text, from) + start.narrowColumn === start.offset,
    role,
    problems,
    broken,
    facts,
    bodyFacts,
    isAsync: first.kind === 'async',
    asCase: word === 'case' ? judge(text, line, 'case', options) : undefined,
    firstToken: first,
    handler: role === 'except' ? handlerKind(tokens[1]) : undefined,
    endsWithColon: tokens.at(-1)?.kind === ':',
    hasInlineExcept: role === 'try' && tokens.some(({ kind }) => kind === 'except'),
    startsWithCloser: CLOSERS.has(first.kind),
    hasStrayCloser: line.hasStrayCloser,
    longString: line.longString,
  };
}

const NEVER_AFTER_A_NAME = tokenKinds('name', 'number', 'string', 'string-start', '{');

function roleOf(tokens: readonly Token[], word: string): Role {
  const [first = '', second = ''] = [tokens[0]?.kind, tokens[1]?.kind];
  if (first === '@') return 'decorator';
  if (first === 'async') return second === 'for' || second === 'with' ? second : 'def';
  if (isHeaderKeyword(first)) return first;
  // `match` may be a variable, but no simple statement ends with a colon or starts like `match a`.
  const isMatch =
    word === 'match' && (tokens.at(-1)?.kind === ':' || NEVER_AFTER_A_NAME.has(second));
  return isMatch ? 'match' : 'simple';
}

function handlerKind(next: Token | undefined): Line['handler'] {
  if (next?.kind === '*') return 'star';
  return next?.kind === ':' ? 'bare' : 'plain';
}

function judge(text: string, line: LogicalLine, role: Role, options: LineOptions): Verdict {
  if (line.failure) return brokenBy(line.failure);
  const verdict = new PrecedenceParser(text, line.tokens, options).judge((parser) => {
    if (role === 'simple') simpleStatements(parser);
    else if (role === 'decorator') decorator(parser);
    else header(parser, role);
  });
  if (line.problems.length === 0) return verdict;
  // A malformed literal, such as `1x` for `1, x`, may be why the line could not be read.
  return verdict.broken
    ? brokenBy(line.problems[0]!)
    : { ...verdict, problems: [...line.problems, ...verdict.problems] };
}
