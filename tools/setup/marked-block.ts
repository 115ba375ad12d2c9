import { SetupError } from './error.js';

// Later releases find the block by these lines: docs/setup.md defines them.
const BEGIN = '# >>> pyideas setup helix >>>';
const END = '# <<< pyideas setup helix <<<';

/** A text cut at its block, if it has one. The three parts add up to the text. */
export interface Parts {
  before: string;
  block: string | undefined;
  after: string;
}

export function markBlock(body: string): string {
  return `${BEGIN}\n${body}\n${END}\n`;
}

export function findBlock(text: string, path: string): Parts {
  const markers = [
    ...text.matchAll(new RegExp(`(?<=^\ufeff?)(${BEGIN}|${END})[ \t]*$\r?\n?`, 'gm')),
  ];
  const [begin, end] = markers;
  if (!begin) return { before: text, block: undefined, after: '' };
  if (markers.length !== 2 || begin[1] !== BEGIN || end?.[1] !== END) {
    throw new SetupError(
      `${path}:${lineAt(text, begin.index)}: expected one line "${BEGIN}" and then one ` +
        `line "${END}". Mend the markers, or delete them and what they enclose.`,
    );
  }
  const stop = end.index + end[0].length;
  return {
    before: text.slice(0, begin.index),
    block: text.slice(begin.index, stop),
    after: text.slice(stop),
  };
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

function inLineEndsOf(text: string, addition: string): string {
  return text.includes('\r\n') ? addition.replaceAll('\n', '\r\n') : addition;
}

/** Adds exactly one line end before the block, so that `removeBlock` can give back any text. */
export function appendBlock(text: string, block: string): string {
  return text + inLineEndsOf(text, text === '' ? block : `\n${block}`);
}

export function replaceBlock({ before, block = '', after }: Parts, newBlock: string): string {
  return before + inLineEndsOf(block, newBlock) + after;
}

export function removeBlock({ before, block, after }: Parts): string {
  if (block === undefined) return before;
  const trimmed = before.replace(/\r?\n$/, '');
  const wouldJoinLines = after !== '' && trimmed !== '' && !trimmed.endsWith('\n');
  return (wouldJoinLines ? before : trimmed) + after;
}
