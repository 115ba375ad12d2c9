import { isClause } from '../clauses.js';
import type { Line } from '../lines.js';
import type { Scope } from './scope.js';

/** What the statements around a line allow it. */
export interface Context {
  readonly scope: Scope;
  /** What a `break` here would leave first. */
  readonly breakLeaves: 'a loop' | 'an except*' | 'its scope';
  /** Whether any block between the line and its scope is that of an `except*`. */
  readonly inExceptStar: boolean;
  /** Whether it is in any part of a `try`, or of a `with` that has clauses. */
  readonly inTry: boolean;
  /** How many loops, context managers and handlers of its scope are open, as CPython counts. */
  readonly depth: number;
}

/** The clauses that make a statement a `try`. */
export interface Guards {
  hasExcept: boolean;
  hasFinally: boolean;
}

export function contextOfScope(scope: Scope): Context {
  return { scope, breakLeaves: 'its scope', inExceptStar: false, inTry: false, depth: 0 };
}

/** The guards of the statement whose header is at `index`, if it has any. */
export function findGuards(lines: readonly Line[], index: number): Guards | undefined {
  const { role, column } = lines[index]!;
  if (role !== 'try' && role !== 'with') return undefined;
  const guards = { hasExcept: false, hasFinally: false };
  for (let at = index + 1, line; (line = lines[at]); at++) {
    if (line.column > column) continue;
    if (line.column < column || !isClause(line)) break;
    guards.hasExcept ||= line.role === 'except';
    guards.hasFinally ||= line.role === 'finally';
  }
  return guards.hasExcept || guards.hasFinally ? guards : undefined;
}

/** The context in the block of `header`, a line that opens no scope. */
export function contextOfBlock(outer: Context, header: Line, guards: Guards | undefined): Context {
  const isLoop = header.role === 'for' || header.role === 'while';
  const isStar = header.handler === 'star';
  return {
    scope: outer.scope,
    breakLeaves: isLoop ? 'a loop' : isStar ? 'an except*' : outer.breakLeaves,
    inExceptStar: outer.inExceptStar || isStar,
    inTry: outer.inTry || guards !== undefined,
    depth: outer.depth + (isLoop ? 1 : depthAdded(header, guards)),
  };
}

function depthAdded({ role, facts }: Line, guards: Guards | undefined): number {
  const managers = role === 'with' ? facts.filter(({ kind }) => kind === 'with item').length : 0;
  if (!guards) return managers;
  // A `finally` adds one level to every part of its statement, and a handler has two of its own.
  const depth = managers + Number(guards.hasFinally);
  if (role === 'except') return depth + 2;
  return role === 'try' || role === 'with' ? depth + Number(guards.hasExcept) : depth;
}
