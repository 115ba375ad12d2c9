// Slips of the hand in the middle of a statement: a bracket, quote or keyword too many or too few.
import type { Random } from '../../support/random.js';
import { withTree } from './parsers.js';

const STRAYS = [...'()[]{}"\'', ' if ', ' for ', ' except ', ' lambda ', ' else ', ' def '];

/** A text, the span of a statement or header in it, and what that has become. */
type Slip = readonly [text: string, start: number, end: number, typed: string];

/** The spans of the simple statements and headers that have their lines to themselves. */
function editableSpans(text: string): [start: number, end: number][] {
  const kinds = ['expression_statement', 'return_statement', 'raise_statement'];
  const headers = ['function_definition', 'if_statement', 'for_statement', 'with_statement'];
  return withTree(text, (root) =>
    root
      .descendantsOfType([...kinds, ...headers])
      .filter((node) => node.parent!.type !== 'decorated_definition')
      .map((node): [number, number] => {
        const last = node.children.find((child) => child.type === ':') ?? node;
        return [node.startIndex, last.endIndex];
      }),
  ).filter(
    ([start, end]) =>
      text[end] === '\n' && !text.slice(text.lastIndexOf('\n', start) + 1, start).trim(),
  );
}

/** Two slips in each of `count` statements: one character deleted, and one stray piece typed. */
export function sampleSlips(text: string, random: Random, count: number): Slip[] {
  return random.sample(editableSpans(text), count).flatMap(([start, end]) => {
    const own = text.slice(start, end);
    const at = 1 + random.below(own.length);
    const deleted = random
      .sample([...own.matchAll(/[()[\]{}"',]/g)], 1)
      .map(({ index }) => own.slice(0, index) + own.slice(index + 1));
    const stray = own.slice(0, at) + random.pick(STRAYS) + own.slice(at);
    return [...deleted, stray].map((typed) => [text, start, end, typed] as const);
  });
}
