import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ADDITIONS } from '../../tools/syntax/index.js';

/** Nodes that only occur inside an addition, and so mark none of their own. */
const PARTS = ['inline_except_clause'];

function namedKinds(folder: string): string[] {
  const types: { type: string; named: boolean }[] = JSON.parse(
    readFileSync(`${folder}/src/node-types.json`, 'utf8'),
  );
  return types.filter(({ named }) => named).map(({ type }) => type);
}

test('every node that Python lacks is among the additions, so that no tool passes over it', () => {
  const python = namedKinds('node_modules/tree-sitter-python');
  const added = namedKinds('.').filter((kind) => !python.includes(kind));
  expect(added.sort()).toEqual([...ADDITIONS, ...PARTS].sort());
});
