import type { Position, Range } from '../../../bindings/typescript/index.js';
import type { Span } from '../../../bindings/typescript/text/index.js';
import { printableLine } from '../../source/index.js';

const EXCERPT_LENGTH = 60;

/** `line:column`, counted from 1 like the editor's gutter. */
export function formatPosition({ line, character }: Position): string {
  return `${line + 1}:${character + 1}`;
}

export function formatRange({ start, end }: Range): string {
  return `${formatPosition(start)}–${formatPosition(end)}`;
}

export function formatNumber(value: number): string {
  return value.toLocaleString('en');
}

/** A number with its noun, such as "1 capture" or "1,200 captures". */
export function formatCount(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural}`;
}

/** The start of a stretch of code, on one line. */
export function excerpt(text: string, { startIndex, endIndex }: Span): string {
  const shown = text
    .slice(startIndex, Math.min(endIndex, startIndex + EXCERPT_LENGTH))
    .split('\n')[0]!;
  return printableLine(shown) + (startIndex + shown.length < endIndex ? '…' : '');
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
