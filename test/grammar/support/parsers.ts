// The bare parsers, without the Document in front that tidies line ends.
import { createRequire } from 'node:module';
import { Language, Parser, type Node, type Point, type Tree, Edit } from 'web-tree-sitter';

const require = createRequire(import.meta.url);
await Parser.init();

async function load(wasm: string): Promise<Parser> {
  return new Parser().setLanguage(await Language.load(require.resolve(wasm)));
}

export const ours = await load('../../../tree-sitter-python_ideas.wasm');
export const upstream = await load('tree-sitter-python/tree-sitter-python.wasm');

/** Parses `text`, and frees the tree once `read` is done with it. */
export function withTree<Result>(
  text: string,
  read: (root: Node) => Result,
  parser = ours,
): Result {
  const tree = parser.parse(text)!;
  try {
    return read(tree.rootNode);
  } finally {
    tree.delete();
  }
}

export const hasError = (text: string): boolean => withTree(text, (root) => root.hasError);

export const textsOf = (text: string, ...kinds: string[]): string[] =>
  withTree(text, (root) => root.descendantsOfType(kinds).map((node) => node.text));

/** The kind, field and span of each node, but for those that `isOpaque` picks and their insides. */
export function rows(
  root: Node,
  isOpaque: (kind: string, start: number, end: number) => boolean = () => false,
): string[] {
  const found: string[] = [];
  const cursor = root.walk();
  for (let more = true; more;) {
    const { nodeType, startIndex, endIndex, currentFieldName, currentDepth } = cursor;
    const opaque = isOpaque(nodeType, startIndex, endIndex);
    if (!opaque)
      found.push(`${currentDepth} ${currentFieldName} ${nodeType} ${startIndex}-${endIndex}`);
    if (!opaque && cursor.gotoFirstChild()) continue;
    while (more && !cursor.gotoNextSibling()) more = cursor.gotoParent();
  }
  cursor.delete();
  return found;
}

function pointAt(text: string, offset: number): Point {
  const lines = text.slice(0, offset).split('\n');
  return { row: lines.length - 1, column: lines.at(-1)!.length };
}

/** A text and its tree, which each edit reparses incrementally. */
export class EditedText {
  tree: Tree;

  constructor(public text: string) {
    this.tree = ours.parse(text)!;
  }

  replace(start: number, end: number, inserted: string): void {
    const old = this.tree;
    const text = this.text.slice(0, start) + inserted + this.text.slice(end);
    const newEnd = start + inserted.length;
    old.edit(
      new Edit({
        startIndex: start,
        oldEndIndex: end,
        newEndIndex: newEnd,
        startPosition: pointAt(text, start),
        oldEndPosition: pointAt(this.text, end),
        newEndPosition: pointAt(text, newEnd),
      }),
    );
    this.text = text;
    this.tree = ours.parse(text, old)!;
    old.delete();
  }
}
