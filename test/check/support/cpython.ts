import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export interface Judgement {
  /** Absent for a valid program. */
  refusedBy?: 'parser' | 'compiler';
  /** From 1. */
  line?: number;
  message?: string;
  /** Whether a program that is refused would compile in a loop in some function, or at a prompt. */
  isValidSnippet?: boolean;
}

export const PYTHON = process.env.PYTHON ?? 'python3';

/** What CPython makes of each program. */
export function judge(programs: readonly string[], python = PYTHON): Judgement[] {
  const script = fileURLToPath(new URL('judge.py', import.meta.url));
  const input = JSON.stringify(programs);
  return JSON.parse(
    execFileSync(python, [script], { input, encoding: 'utf8', maxBuffer: 2 ** 28 }),
  );
}
