import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

type Imports = Map<string, string[]>;

/** The project's files that each file imports, counting `import type` and `import()`. */
function importsUnder(folder: string): Imports {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => name.endsWith('.ts')).map((name) => join(folder, name));
  return new Map(
    files.map((file) => [
      file,
      ts
        .preProcessFile(readFileSync(file, 'utf8'))
        .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
        .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '.ts'))),
    ]),
  );
}

function circlesIn(imports: Imports): string[] {
  const circles: string[] = [];
  const seen = new Set<string>();
  const visit = (file: string, trail: string[]): void => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of imports.get(file) ?? []) visit(next, [...trail, file]);
  };
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

test.each(['tools', 'bindings/typescript'])(
  'no file in %s imports itself by a detour',
  (folder) => {
    expect(circlesIn(importsUnder(folder))).toEqual([]);
  },
);

test('a circle would be found', () => {
  const imports = importsUnder(join('tools', 'syntax'));
  imports.get(join('tools', 'syntax', 'nodes.ts'))!.push(join('tools', 'syntax', 'index.ts'));
  expect(circlesIn(imports).join()).toMatch(/nodes\.ts > \S+index\.ts/);
});
