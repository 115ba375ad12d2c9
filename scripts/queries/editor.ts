import type { Captures, PredicateRule } from './translate.js';

/** How one editor's query files are made from queries/. */
export interface Editor {
  /** The folder of queries/ whose files are appended, as written, to those of the same name. */
  name: string;
  /** Where its files go, from the repository's root. */
  folder: string;
  /** The shared queries that it reads, each with the translation of its captures. */
  shared: Readonly<Record<string, Captures>>;
  predicateRule?: PredicateRule;
  /** Leaves of a source file only the patterns that are wanted. */
  select?: (source: string) => string;
}
