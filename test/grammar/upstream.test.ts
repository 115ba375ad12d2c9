import { expect, test } from 'vitest';
import { ours, rows, upstream, withTree } from './support/parsers.js';
import { sampleModules } from './support/samples.js';

/** Text that may hold one of the differences in docs/upstream.md. */
const CORRECTED = /\*\w|[\^\\]|\bawait\b|:=|^type\(|\] \|| as /;

/** Nodes that hold no statement, so that little is lost by leaving one out. */
const SMALL =
  /^(expression|return|raise|assert|type_alias)_statement$|^(with_clause|parameters|string|line_continuation|type)$/;

test('standard Python has the trees of tree-sitter-python', () => {
  let compared = 0;
  for (const [path, text] of sampleModules(1, 40, 30_000)) {
    const isOpaque = (kind: string, start: number, end: number) =>
      SMALL.test(kind) && CORRECTED.test(text.slice(start, end));
    const expected = withTree(text, (root) => rows(root, isOpaque), upstream);
    expect(
      withTree(text, (root) => rows(root, isOpaque)),
      path,
    ).toEqual(expected);
    compared += expected.length;
  }
  expect(compared).toBeGreaterThan(30_000);
});

test('every node kind, field and supertype of tree-sitter-python is still there', () => {
  const names = ({ language }: typeof ours) => [
    ...language!.types.filter((_, id) => language!.nodeTypeIsVisible(id)),
    ...language!.fields,
    ...language!.supertypes.map((id) => language!.nodeTypeForId(id)),
  ];
  expect(names(ours)).toEqual(expect.arrayContaining(names(upstream)));
});

// Helix's indentation and Neovim's get_node() look tokens up this way.
test("no hidden token stands in the way of a line's first token", () => {
  for (const [path, text] of sampleModules(2, 20, 30_000)) {
    const starts = [...text.matchAll(/(?<=^ *)\S/gm)].map((match) => match.index);
    const found = (parser: typeof ours) =>
      withTree(text, (root) => starts.map((at) => root.descendantForIndex(at)!.startIndex), parser);
    const expected = found(upstream);
    const hidden = found(ours).filter(
      (start, i) => expected[i] === starts[i] && start !== starts[i],
    );
    expect(hidden, path).toEqual([]);
  }
});
