import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findTool, Mirror, shadowOf } from '../../tools/shadow/index.js';
import { Project } from './project.js';

const MODULE = 'x = a except E: b\n';

async function mirrorOf(files: Record<string, string>) {
  const { root } = new Project(files);
  const mirror = await Mirror.open([root]);
  onTestFinished(() => mirror.dispose());
  const at = (name: string) => join(root, name);
  const read = (name: string) => {
    const path = mirror.toMirror(at(name));
    return existsSync(path) ? readFileSync(path, 'utf8') : undefined;
  };
  return { mirror, at, read };
}

test('a module is its shadow, which hides a .py file of the same name', async () => {
  const { mirror, at, read } = await mirrorOf({ 'p/a.pyideas': MODULE, 'p/a.py': '', 'b.py': 'b' });
  expect([read('p/a.py'), read('b.py')]).toEqual([shadowOf(MODULE).text, 'b']);
  expect(mirror.toSource(mirror.toMirror(at('p/a.pyideas')))).toBe(at('p/a.pyideas'));
  expect(mirror.scrub(`in ${mirror.toMirror(at('p/a.py'))}:1`)).toBe(`in ${at('p/a.pyideas')}:1`);
});

test('it follows unsaved texts, and changes on disk', async () => {
  const { mirror, at, read } = await mirrorOf({ 'a.pyideas': 'saved' });
  await mirror.override(at('a.pyideas'), 'unsaved');
  expect(read('a.pyideas')).toBe('unsaved');
  await mirror.release(at('a.pyideas'));
  expect(read('a.pyideas')).toBe('saved');
  mkdirSync(at('new'));
  writeFileSync(at('new/b.pyideas'), 'b');
  await mirror.update(at('new/b.pyideas'));
  expect(read('new/b.pyideas')).toBe('b');
  rmSync(at('new'), { recursive: true });
  await mirror.update(at('new'));
  expect(read('new/b.pyideas')).toBeUndefined();
});

test('nothing is written through the link to an ignored folder, and removal spares it', async () => {
  const { mirror, at, read } = await mirrorOf({ '.gitignore': 'out', 'out/a.py': 'kept' });
  expect(read('out/a.py')).toBe('kept');
  await mirror.override(at('out/a.pyideas'), 'other');
  mirror.dispose();
  expect([readFileSync(at('out/a.py'), 'utf8'), read('out/a.py')]).toEqual(['kept', undefined]);
});

test('a tool comes from the active environment, else from a trusted entry of the PATH', () => {
  const { root } = new Project({});
  const [active, onPath] = ['env', 'other'].map((name) => {
    mkdirSync(join(root, name, 'bin'), { recursive: true });
    writeFileSync(join(root, name, 'bin/ty'), '', { mode: 0o755 });
    return join(root, name, 'bin/ty');
  });
  const PATH = join(root, 'other/bin');
  expect(findTool('ty', { env: { PATH, VIRTUAL_ENV: join(root, 'env') } })).toBe(active);
  expect(findTool('ty', { env: { PATH } })).toBe(onPath);
  expect(findTool('ty', { env: { PATH }, distrust: [root] })).toBeUndefined();
});
