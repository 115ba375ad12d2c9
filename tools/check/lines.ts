import type { Span } from '../../bindings/typescript/text/index.js';
import type { CheckOptions } from './options.js';
import { breakLength, findLineStart } from './lexer/indentation.js';
import { readLogicalLine, type LogicalLine } from './lexer/logical-line.js';
import { CLOSERS, type Token } from './lexer/tokens.js';
import { decorator, header, isHeaderKeyword, type HeaderKeyword } from './syntax/headers.js';
import { Reader, type Verdict } from './syntax/reader.js';
import { simpleStatements } from './syntax/statements.js';

export type Role = HeaderKeyword | 'decorator' | 'simple';

/**
 * All that is kept of a logical line. It depends on nothing before the line, so it stays true
 * while edits happen elsewhere. Offsets are as they were when it was read: add `shift`.
 */
export interface Line extends Verdict {
  shift: number;
  /** The offset of its line break, from which the next line is sought. */
  readonly end: number;
  /** No edit past this offset can change the line. */
  readonly horizon: number;
  readonly column: number;
  readonly narrowColumn: number;
  /** Whether no blank line or comment stands between it and the line before. */
  readonly isAdjacent: boolean;
  readonly role: Role;
  /** The line as a `case` clause, if it starts with that word. Only its place can tell. */
  readonly asCase?: Verdict;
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
export function readLine(text: string, from: number, options: CheckOptions): Line | undefined {
  const start = findLineStart(text, from);
  if (start.offset >= text.length) return undefined;
  const line = readLogicalLine(text, start);
  const { tokens } = line;
  const first = tokens[0]!;
  const word = first.kind === 'name' ? text.slice(first.startIndex, first.endIndex) : '';
  const role = roleOf(tokens, word);
  const { problems, broken } = judge(text, line, role, options);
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

const NEVER_AFTER_A_NAME = new Set(['name', 'number', 'string', 'string-start', '{']);

function roleOf(tokens: readonly Token[], word: string): Role {
  const [first = '', second = ''] = [tokens[0]?.kind, tokens[1]?.kind];
  if (first === '@') return 'decorator';
  if (first === 'async') return second === 'for' || second === 'with' ? second : 'def';
  if (isHeaderKeyword(first)) return first;
  // No simple statement ends with a colon, or starts with two operands.
  const isMatch =
    word === 'match' && (tokens.at(-1)?.kind === ':' || NEVER_AFTER_A_NAME.has(second));
  return isMatch ? 'match' : 'simple';
}

function handlerKind(next: Token | undefined): Line['handler'] {
  if (next?.kind === '*') return 'star';
  return next?.kind === ':' ? 'bare' : 'plain';
}

function judge(text: string, line: LogicalLine, role: Role, options: CheckOptions): Verdict {
  if (line.failure) return { problems: [line.failure], broken: true };
  const verdict = Reader.judge(text, line.tokens, options, (reader) => {
    if (role === 'simple') simpleStatements(reader);
    else if (role === 'decorator') decorator(reader);
    else header(reader, role);
  });
  if (line.problems.length === 0) return verdict;
  // A malformed literal, such as `1x` for `1, x`, may be why the line could not be read.
  return verdict.broken
    ? { problems: line.problems.slice(0, 1), broken: true }
    : { problems: [...line.problems, ...verdict.problems], broken: false };
}
