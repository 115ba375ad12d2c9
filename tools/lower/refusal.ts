import type { Span } from '../../bindings/typescript/text/index.js';

/** Thrown where no plain Python would mean the same. docs/lower.md lists every case. */
export class Refusal extends Error {
  constructor(
    readonly span: Span,
    message: string,
  ) {
    super(message);
  }
}

export function tooDeep(span: Span): Refusal {
  return new Refusal(
    span,
    'the plain Python for this would nest deeper than Python allows; move a part into a function or a statement of its own',
  );
}
