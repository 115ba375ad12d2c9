import type { Document, TextEdit } from '../../bindings/typescript/index.js';
import { Random } from '../../test/support/random.js';
import { readStdlib } from '../../test/support/stdlib.js';

/** Real code of at least `lines` lines: whole modules of the standard library, end to end. */
export function realCode(lines: number): string {
  const modules = ['argparse.py', 'difflib.py', 'textwrap.py'].map(readStdlib);
  let text = '';
  for (let at = 0; text.split('\n').length < lines; at++) text += modules[at % modules.length]!;
  return text;
}

const TYPED = ' except KeyError: f(0)';

/**
 * Keystrokes without end. They type a handler after a random statement's value, one character at a
 * time, and erase it again, so most of them leave the line half-typed.
 */
export function* keystrokes(document: Document, seed = 1): Generator<Required<TextEdit>, never> {
  const random = new Random(seed);
  const places = document.tree.rootNode
    .descendantsOfType(['return_statement', 'assignment'])
    .filter((node) => node.childCount > 1)
    .map((node) => document.rangeOf(node).end);
  for (;;) {
    const { line, character } = random.pick(places);
    const edit = (from: number, to: number, text: string): Required<TextEdit> => ({
      range: {
        start: { line, character: character + from },
        end: { line, character: character + to },
      },
      text,
    });
    for (let at = 0; at < TYPED.length; at++) yield edit(at, at, TYPED[at]!);
    for (let at = TYPED.length; at > 0; at--) yield edit(at - 1, at, '');
  }
}
