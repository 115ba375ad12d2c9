import type { SyntaxNode } from '../../bindings/typescript/index.js';
import type { Span } from '../../bindings/typescript/text/index.js';
import type { CheckOptions } from '../check/index.js';
import type { Clause } from '../syntax/index.js';
import type { AliasSafety } from './aliases.js';
import type { StatementText } from './statement-text.js';

/** Text to put in place of a span, with the same meaning. */
export interface Rewrite extends Span {
  readonly title: string;
  readonly text: string;
}

/** A statement without mistakes, which a refactoring may rewrite. */
export interface Subject {
  readonly node: SyntaxNode;
  /** Empty for a simple statement. */
  readonly clauses: readonly Clause[];
  readonly source: StatementText;
  readonly aliases: AliasSafety;
  readonly settings: CheckOptions;
}

/** Gives nothing where the statement has another form, or where its meaning could change. */
export type Refactoring = (subject: Subject) => Rewrite | undefined;
