import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packageVersion } from '../../tools/source/index.js';

const read = (path: string) => readFileSync(path, 'utf8');

test.each([
  ['package-lock.json', /"version": "(.*)"/],
  ['tree-sitter.json', /"version": "(.*)"/],
  ['pyproject.toml', /^version = "(.*)"/m],
  ['Cargo.toml', /^version = "(.*)"/m],
  ['Cargo.lock', /name = "tree-sitter-python-ideas"\nversion = "(.*)"/],
  ['CMakeLists.txt', /\bVERSION "(.*)"/],
  ['Makefile', /^VERSION := (.*)/m],
])('%s has the version of package.json', (path, pattern) => {
  expect(pattern.exec(read(path))?.[1]).toBe(packageVersion);
});
