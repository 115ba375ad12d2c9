import type { Line, Role } from './lines.js';
import { BARE_NOT_LAST, problem, type Problem } from './problem.js';

/** The latest statement of a block, which clauses may still continue. */
export interface Statement {
  readonly header: Line;
  /** Its latest clause, or else its header. */
  latest: Line;
  firstHandler?: Line;
}

/** A problem, with the line whose offsets it is given in. */
export interface Finding {
  readonly line: Line;
  readonly problem: Problem;
}

const OWNERS: Partial<Record<Role, { roles: readonly Role[]; named: string }>> = {
  elif: { roles: ['if'], named: '`if`' },
  else: {
    roles: ['if', 'for', 'while', 'try', 'with'],
    named: '`if`, `for`, `while`, `try` or `with`',
  },
  except: { roles: ['try', 'with'], named: '`try` or `with`' },
  finally: { roles: ['try', 'with'], named: '`try` or `with`' },
};

export function isClause(line: Line): boolean {
  return line.role in OWNERS;
}

export function finding(line: Line, code: Problem['code'], message: string): Finding {
  return { line, problem: problem(code, line.firstToken, message) };
}

/** Adds `clause` to `statement`, or says why it cannot go there. */
export function addClause(statement: Statement | undefined, clause: Line): Finding | undefined {
  const { role } = clause;
  const misplaced = (why: string): Finding =>
    finding(clause, 'misplaced-clause', `\`${role}\` ${why}`);
  if (!statement || !OWNERS[role]?.roles.includes(statement.header.role)) {
    return misplaced(`lines up with no ${OWNERS[role]?.named} that it could belong to`);
  }
  const { header, latest } = statement;
  if (latest.role === 'finally' || (latest.role === 'else' && role !== 'finally')) {
    return misplaced(`cannot follow \`${latest.role}\``);
  }
  if (role === 'else' && latest === header && OWNERS.except?.roles.includes(header.role)) {
    return misplaced(`can follow \`${header.role}\` only after an \`except\``);
  }
  statement.latest = clause;
  if (role !== 'except') return undefined;
  statement.firstHandler ??= clause;
  if ((statement.firstHandler.handler === 'star') !== (clause.handler === 'star')) {
    return finding(
      clause,
      'invalid-handler',
      'one statement cannot have both `except` and `except*`',
    );
  }
  if (latest.handler === 'bare') return finding(latest, 'bare-except-not-last', BARE_NOT_LAST);
  return undefined;
}

/** What `statement` lacks if it ends here. `next` is the next line of the same block, if any. */
export function unfinished({ header, latest }: Statement, next?: Line): Finding | undefined {
  if (header.role === 'try' && latest === header) {
    const note = header.hasInlineExcept ? "; an `except` in mid-line is an expression's" : '';
    return finding(
      header,
      'missing-handler',
      `\`try\` has no \`except\` or \`finally\` clause${note}`,
    );
  }
  if (header.role === 'decorator' && !['decorator', 'def', 'class'].includes(next?.role ?? '')) {
    return finding(
      header,
      'dangling-decorator',
      'a decorator must be followed by `def` or `class`',
    );
  }
  return undefined;
}
