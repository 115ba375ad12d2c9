// The work that grows with the whole text, or that a query can make endless. It runs in a worker.
import type { Document, Query, Range } from '../../../../bindings/typescript/index.js';
import { translateDocument, type Failure } from '../../../lower/index.js';
import { formatPosition, messageOf } from '../format.js';
import { alignLines, type Alignment } from './alignment.js';

export interface PlainPython extends Alignment {
  ok: true;
  text: string;
}

export interface Capture {
  name: string;
  range: Range;
}

export interface Captures {
  ok: true;
  matchCount: number;
  captureCount: number;
  /** The first ones, in the order of the text. */
  captures: Capture[];
}

export interface InvalidQuery {
  ok: false;
  message: string;
}

const MOST_CAPTURES = 10_000;

function lower(document: Document): PlainPython | Failure {
  const result = translateDocument(document);
  return result.ok ? { ok: true, text: result.text, ...alignLines(document, result) } : result;
}

/** The library's complaint about a query, with a line and column in place of its offset. */
function complaint(error: unknown, source: string): string {
  const { index } = error as { index?: number };
  if (index === undefined) return messageOf(error);
  const lines = source.slice(0, index).split('\n');
  const place = formatPosition({ line: lines.length - 1, character: lines.at(-1)!.length });
  return `${place}: ${messageOf(error).replace(/ at offset \d+.*/s, '')}`;
}

function query(document: Document, source: string): Captures | InvalidQuery {
  let compiled: Query;
  try {
    compiled = document.query(source);
  } catch (error) {
    return { ok: false, message: complaint(error, source) };
  }
  try {
    const matches = compiled.matches(document.tree.rootNode);
    const all = matches.flatMap(({ captures }) => captures);
    const captures = all
      .sort((a, b) => a.node.startIndex - b.node.startIndex)
      .slice(0, MOST_CAPTURES)
      .map(({ name, node }) => ({ name, range: document.rangeOf(node) }));
    return { ok: true, matchCount: matches.length, captureCount: all.length, captures };
  } finally {
    compiled.dispose();
  }
}

export const JOBS = { lower, query };

export type JobName = keyof typeof JOBS;

export interface Request {
  job: JobName;
  code: string;
  query: string;
}

export type Reply<Job extends JobName = JobName> =
  { value: ReturnType<(typeof JOBS)[Job]> } | { error: string };
