import { problem, type Problem } from '../problem.js';
import type { Opening } from './strings.js';
import { CLOSER_OF, type Token } from './tokens.js';

/** A replacement field of an f-string or t-string. */
export interface Field {
  readonly string: Opening;
  /** How many format specifiers it stands in. */
  readonly level: number;
  /** The handlers whose colon is still to come, and so will not start the format specifier. */
  handlers: number;
}

export interface Bracket {
  readonly token: Token;
  /** The indentation of the line that it stands on. */
  readonly column: number;
  readonly field?: Field;
}

/** The open brackets of a logical line, and which of them to blame if they do not pair up. */
export class Brackets {
  readonly open: Bracket[] = [];
  /**
   * The first bracket that the layout says should have been closed. In `f(⏎ g(1,⏎ h(2),⏎)` the
   * last `)` pairs with that of `g`, but it is `g` that lacks one.
   */
  private suspect?: Bracket;

  get innermost(): Bracket | undefined {
    return this.open[this.open.length - 1];
  }

  get culprit(): Bracket | undefined {
    return this.suspect ?? this.innermost;
  }

  noteLine(column: number, startsWithCloser: boolean): void {
    const bracket = this.innermost;
    if (bracket && column + Number(startsWithCloser) <= bracket.column) this.suspect ??= bracket;
  }

  /** Closes the innermost bracket with `closer`, or says what is wrong and recovers. */
  close(closer: Token, index: number, column: number): Problem | undefined {
    const bracket = this.open.pop();
    if (!bracket) {
      return problem('unmatched-bracket', closer, `\`${closer.kind}\` has no opening bracket`);
    }
    const matches = ({ token }: Bracket): boolean => CLOSER_OF[token.kind] === closer.kind;
    if (matches(bracket)) {
      bracket.token.partner = index;
      return undefined;
    }
    const outer = this.innermost;
    if (outer && matches(outer) && column <= bracket.column) {
      this.open.pop();
      return neverClosed(this.suspect && column < bracket.column ? this.suspect : bracket);
    }
    const { kind } = bracket.token;
    const message = `\`${closer.kind}\` does not match the open \`${kind}\`; expected \`${CLOSER_OF[kind]}\``;
    return problem('unmatched-bracket', closer, message);
  }
}

export function neverClosed({ token, field }: Bracket): Problem {
  if (field) {
    const message = "this field's `{` is never closed; add `}`, or write `{{` for a brace";
    return problem('invalid-f-string', token, message);
  }
  const message = `\`${token.kind}\` is never closed; a \`${CLOSER_OF[token.kind]}\` is missing`;
  return problem('unclosed-bracket', token, message);
}
