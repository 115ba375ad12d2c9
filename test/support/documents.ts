import { onTestFinished } from 'vitest';
import { Document, type OpenOptions, type Range } from '../../bindings/typescript/index.js';

export const BACKENDS = ['native', 'wasm'] as const;

/** Opens a document that is disposed when the test ends. */
export async function openDocument(text: string, options?: OpenOptions): Promise<Document> {
  const document = await Document.open(text, options);
  onTestFinished(() => document.dispose());
  return document;
}

export function range(
  line: number,
  character: number,
  endLine = line,
  endCharacter = character,
): Range {
  return { start: { line, character }, end: { line: endLine, character: endCharacter } };
}

export function textOf(document: Document, { start, end }: Range): string {
  return document.text.slice(document.offsetAt(start), document.offsetAt(end));
}

/** Every node with its kind, offsets and points, for comparing trees in full. */
export function dumpTree({ tree }: Document): string[] {
  const lines: string[] = [];
  const pending = [tree.rootNode];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { type, startIndex, endIndex, startPosition: from, endPosition: to, children } = node;
    const place = `${startIndex}-${endIndex} ${from.row}:${from.column}-${to.row}:${to.column}`;
    lines.push(`${type} ${place} ${children.length}`);
    pending.push(...children.reverse());
  }
  return lines;
}
