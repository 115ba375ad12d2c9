import type { Document, Point, Tree, TreeCursor } from '../../bindings/typescript/index.js';
import { printableJson } from '../source/index.js';

/** Deeper nodes are indented no further, which keeps the output in step with the input. */
const DEEPEST_INDENT = 100;

interface Printer {
  enter(cursor: TreeCursor): string;
  leave(cursor: TreeCursor, isLeaf: boolean): string;
}

/** Walks without recursion, so that no depth of nesting overflows the stack. */
function* walk(tree: Tree, printer: Printer): Generator<string> {
  const cursor = tree.walk();
  try {
    for (;;) {
      yield printer.enter(cursor);
      if (cursor.gotoFirstChild()) continue;
      yield printer.leave(cursor, true);
      while (!cursor.gotoNextSibling()) {
        if (!cursor.gotoParent()) return;
        yield printer.leave(cursor, false);
      }
    }
  } finally {
    cursor.delete?.();
  }
}

/** The named nodes as an S-expression, laid out like the output of `tree-sitter parse`. */
export function treeAsText({ tree }: Document): Iterable<string> {
  const point = ({ row, column }: Point): string => `[${row}, ${column}]`;
  const isShown = (cursor: TreeCursor): boolean => cursor.nodeIsNamed || cursor.nodeIsMissing;
  let depth = 0;
  return walk(tree, {
    enter(cursor) {
      if (!isShown(cursor)) return '';
      const indent = depth === 0 ? '' : `\n${'  '.repeat(Math.min(depth, DEEPEST_INDENT))}`;
      depth++;
      const field = cursor.currentFieldName;
      const kind = cursor.nodeIsNamed ? cursor.nodeType : JSON.stringify(cursor.nodeType);
      const label = `${field ? `${field}: ` : ''}(${cursor.nodeIsMissing ? 'MISSING ' : ''}${kind}`;
      return `${indent}${label} ${point(cursor.startPosition)} - ${point(cursor.endPosition)}`;
    },
    leave(cursor) {
      if (!isShown(cursor)) return '';
      return --depth === 0 ? ')\n' : ')';
    },
  });
}

/** Every node as `{ type, named, field?, missing?, range }`, with `text` or `children`. */
export function treeAsJson({ tree, text }: Document): Iterable<string> {
  const position = ({ row, column }: Point): string => `{"line":${row},"character":${column}}`;
  let separator = '';
  return walk(tree, {
    enter(cursor) {
      const field = cursor.currentFieldName;
      const opening =
        `${separator}{"type":${JSON.stringify(cursor.nodeType)},"named":${cursor.nodeIsNamed},` +
        `${field ? `"field":"${field}",` : ''}${cursor.nodeIsMissing ? '"missing":true,' : ''}` +
        `"range":{"start":${position(cursor.startPosition)},"end":${position(cursor.endPosition)}}`;
      separator = ',"children":[';
      return opening;
    },
    leave(cursor, isLeaf) {
      separator = ',';
      if (!isLeaf) return ']}';
      return `,"text":${printableJson(text.slice(cursor.startIndex, cursor.endIndex))}}`;
    },
  });
}
