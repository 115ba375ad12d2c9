import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ADDITIONS } from '../../tools/syntax/index.js';

/** Nodes that mark no addition: a part of one, and plain Python that upstream does not list. */
const OTHERS = ['inline_except_clause', 'as_pattern_target', 'default_type'];

function namedKinds(folder: string): string[] {
  const types: { type: string; named: boolean }[] = JSON.parse(
    readFileSync(`${folder}/src/node-types.json`, 'utf8'),
  );
  return types.filter(({ named }) => named).map(({ type }) => type);
}

test('every node that upstream lacks is among the additions, so that no tool passes over it', () => {
  const python = namedKinds('node_modules/tree-sitter-python');
  const added = namedKinds('.').filter((kind) => !python.includes(kind));
  expect(added.sort()).toEqual([...ADDITIONS, ...OTHERS].sort());
});
