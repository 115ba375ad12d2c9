import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { buildSync } from 'esbuild';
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

// In the checkout, a development dependency would load too. Once installed, it is not there.
test('the built modules import only the dependencies of package.json', () => {
  const { metafile } = buildSync({
    entryPoints: ['dist/tools/**/*.js', 'dist/bindings/**/*.js'],
    platform: 'node',
    format: 'esm',
    outdir: 'unused',
    write: false,
    metafile: true,
  });
  const imported = Object.values(metafile.outputs)
    .flatMap(({ imports }) => imports.map(({ path }) => path))
    .filter((path) => !path.startsWith('.') && !isBuiltin(path))
    .map((path) => /^(@[^/]+\/)?[^/]+/.exec(path)![0]);
  const { dependencies } = JSON.parse(read('package.json'));
  expect(imported).toContain('web-tree-sitter');
  expect(imported.filter((name) => !(name in dependencies))).toEqual([]);
});
