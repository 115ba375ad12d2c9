import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join, relative } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { findSources } from '../../tools/source/files.js';
import { checkPaths } from '../../tools/check/index.js';
import { project } from './support/project.js';

afterEach(() => vi.unstubAllEnvs());

const emptyFiles = (names: string) =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, '']));

async function found(root: string, ...paths: string[]) {
  const { files, failures } = await findSources(paths.map((path) => join(root, path)));
  expect(failures).toEqual([]);
  return files.map(({ path }) => relative(root, path));
}

describe('finding files', () => {
  test('takes sources from folders and any file by name, each once', async () => {
    const root = project(emptyFiles('b.py a.pyideas script x.pyc d/c.py .hidden/e.py .git/f.py'));
    fs.symlinkSync('..', join(root, 'd/loop'));
    fs.symlinkSync('nowhere', join(root, '.#b.py'));
    expect(await found(root, 'script', 'b.py', '.')).toEqual([
      'script',
      'b.py',
      '.hidden/e.py',
      'a.pyideas',
      'd/c.py',
    ]);
  });

  test('skips what git itself ignores', async () => {
    const root = project({
      '.gitignore': 'build/\r\n/top.py\r\n*_gen.py\r\n!keep_gen.py\r\nsrc/deep/**/x.py\r\n',
      'src/.gitignore': '!build/\nlocal.py\n!b_gen.py\n',
      'home/config': '[core]\nexcludesFile = ~/ignore\n',
      'home/ignore': 'mine.py\nkeep_gen.py\n',
      ...emptyFiles(`top.py Top.py local.py a_gen.py keep_gen.py mine.py private.py build/a.py src/top.py
        src/local.py src/a_gen.py src/b_gen.py src/build/a.py src/build/a_gen.py src/deep/er/x.py src/deep/y.py`),
    });
    vi.stubEnv('HOME', join(root, 'home'));
    vi.stubEnv('GIT_CONFIG_GLOBAL', join(root, 'home/config'));
    const git = (...args: string[]) => execFileSync('git', args, { cwd: root, encoding: 'utf8' });
    git('init', '--quiet');
    fs.mkdirSync(join(root, '.git/info'), { recursive: true });
    fs.writeFileSync(join(root, '.git/info/exclude'), 'private.py\n');

    const kept = git('ls-files', '--others', '--exclude-standard', '*.py').trim().split('\n');
    expect(kept).toHaveLength(7);
    expect(await found(root, '.')).toEqual(kept);
    expect(await found(root, 'src')).toEqual(kept.filter((path) => path.startsWith('src/')));
    expect(await found(root, 'top.py', 'build')).toEqual(['top.py', 'build/a.py']);
  });

  test('honours .gitignore outside a repository', async () => {
    const root = project({ '.gitignore': 'b.py', ...emptyFiles('a.py b.py') });
    expect(await found(root, '.')).toEqual(['a.py']);
  });
});

describe('fixing files', () => {
  async function fixAll(path: string) {
    const results = [];
    for await (const result of checkPaths([path], { fix: 'write' })) results.push(result);
    return results;
  }

  test.each([
    ['CRLF and a byte-order mark', '\ufeff# é\r\nx = a except E@ b  \r\n', 'utf8'],
    ['mixed line endings and no last one', 'a\rb\r\n\f\nx = "😀" except E@ b', 'utf8'],
    ['UTF-16', '\ufeffx = "é" except E@ b\n', 'utf16le'],
    ['a coding line', '# coding: latin-1\nx = "é" except E@ b\n', 'latin1'],
  ] as const)('keeps %s', async (_, text, encoding) => {
    const root = project({ 'a.pyideas': Buffer.from(text.replace('@', ' ->'), encoding) });
    expect(await fixAll(root)).toMatchObject([{ fixed: 1, diagnostics: [] }]);
    expect(fs.readFileSync(join(root, 'a.pyideas'))).toEqual(
      Buffer.from(text.replace('@', ':'), encoding),
    );
  });

  test('replaces the file whole, and keeps its permissions and the link to it', async () => {
    const root = project({ 'real.pyideas': 'x = a except E -> b\n' });
    const [real, link] = [join(root, 'real.pyideas'), join(root, 'link.pyideas')];
    fs.chmodSync(real, 0o766);
    fs.symlinkSync('real.pyideas', link);
    const before = fs.statSync(real);
    await fixAll(link);
    expect(fs.readFileSync(real, 'utf8')).toBe('x = a except E: b\n');
    expect(fs.statSync(real).mode).toBe(before.mode);
    expect(fs.statSync(real).ino).not.toBe(before.ino);
    expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
    expect(fs.readdirSync(root)).toEqual(['link.pyideas', 'real.pyideas']);
  });

  test('does not touch a file with nothing to fix', async () => {
    const path = join(project({ 'a.pyideas': 'x = a except b\n' }), 'a.pyideas');
    const { ino, mtimeMs } = fs.statSync(path);
    await fixAll(path);
    expect(fs.statSync(path)).toMatchObject({ ino, mtimeMs });
  });
});
