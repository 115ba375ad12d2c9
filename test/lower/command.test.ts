import {
  chmodSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lowerPaths } from '../../tools/lower/index.js';
import { COMMAND, pyideas } from '../support/command.js';
import { project } from './support/programs.js';

const SOURCE = 'x = a except E: "é"\n';
const PLAIN = 'try:\n    x = a\nexcept E:\n    x = "é"\n';

const lower = (cwd: string, ...args: string[]) => pyideas(['lower', ...args], { cwd });

/** What `lower PATH... -o DIR` would complain of. It runs in this process, which is far quicker. */
async function complaints(cwd: string, paths: string[], outDir: string): Promise<string[]> {
  const found: string[] = [];
  const inside = (path: string) => join(cwd, path);
  for await (const file of lowerPaths(paths.map(inside), { outDir: inside(outDir) })) {
    if (!file.ok) found.push(file.error ? file.error.message : JSON.stringify(file.diagnostics));
  }
  return found.map((message) => message.replaceAll(`${cwd}/`, ''));
}

const listing = (folder: string) => readdirSync(folder, { recursive: true }).sort();
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');
const latin1 = (text: string) => Buffer.from(`# coding: latin-1\n${text}`, 'latin1');

describe('printing', () => {
  test('takes a file or standard input', () => {
    const expected = { status: 0, stdout: PLAIN, stderr: '' };
    expect(lower(project({ 'a.pyideas': SOURCE }), 'a.pyideas')).toEqual(expected);
    expect(pyideas(['lower', '-'], { input: SOURCE })).toEqual(expected);
  });

  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${SOURCE}`), Buffer.from(`\ufeff${PLAIN}`)],
    ['a coding line', latin1(SOURCE), latin1(PLAIN)],
    ['UTF-16', utf16(SOURCE), Buffer.from(PLAIN)],
    [
      'UTF-16 that says so',
      utf16(`# coding: utf-16\n${SOURCE}`),
      Buffer.from(`# coding: utf-8\n${PLAIN}`),
    ],
    ['UTF-16 without additions', utf16(PLAIN), Buffer.from(PLAIN)],
  ])('gives the right bytes for %s', (_, input, expected) => {
    expect(spawnSync(process.execPath, [COMMAND, 'lower', '-'], { input }).stdout).toEqual(
      expected,
    );
  });

  test("gives check's diagnostics and no output for a file with errors", () => {
    const cwd = project({ 'a.pyideas': `${SOURCE}y = a except E -> b\n` });
    const { status, stdout, stderr } = lower(cwd, 'a.pyideas');
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toContain('a.pyideas:2:');
    expect(stderr).toBe(pyideas(['check', 'a.pyideas'], { cwd }).stdout);
  });

  test('refuses a byte-order mark with another coding line, which Python cannot read', () => {
    const { status, stdout, stderr } = pyideas(['lower', '-'], {
      input: `\ufeff# coding: latin-1\nx = a except E: b\n`,
    });
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toContain('Python cannot read this file');
  });

  test.each([
    [['a.py', 'b.py'], '-o DIR'],
    [['.'], '-o DIR'],
    [['missing.py'], 'missing.py: no such file'],
    [['--copy', 'a.py'], '--copy needs a folder'],
    [['-', '-o', 'out'], 'has no name'],
    [['a.py', '-o', 'b.py'], 'cannot be written'],
  ])('fails for %j', (args, message) => {
    const outcome = lower(project({ 'a.py': '', 'b.py': '' }), ...args);
    expect(outcome).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

describe('-o', () => {
  test('mirrors a folder, and goes on after a file with errors', () => {
    const cwd = project({
      'src/bad.pyideas': 'x = (',
      'src/pkg/a.pyideas': SOURCE,
      'src/plain.py': PLAIN,
      'src/notes.txt': '',
      script: SOURCE,
    });
    chmodSync(join(cwd, 'script'), 0o750);
    expect(lower(cwd, 'src', 'script', '-o', 'out').status).toBe(1);
    expect(listing(join(cwd, 'out'))).toEqual(['pkg', 'pkg/a.py', 'plain.py', 'script.py']);
    expect(readFileSync(join(cwd, 'out/pkg/a.py'), 'utf8')).toBe(PLAIN);
    expect(statSync(join(cwd, 'out/script.py')).mode & 0o777).toBe(0o750);
  });

  test('does not lower its own output on a second run', async () => {
    const cwd = project({ 'a.pyideas': SOURCE });
    expect(await complaints(cwd, ['.'], 'out')).toEqual([]);
    expect(await complaints(cwd, ['.'], 'out')).toEqual([]);
    expect(listing(cwd)).toEqual(['a.pyideas', 'out', 'out/a.py']);
  });

  test.each([
    ['itself', ['a.py'], '.'],
    ['a linked folder', ['a.py'], 'linked'],
    ['a hard link', ['a.py'], 'hard'],
    ['another source', ['sub/a.pyideas', 'a.py'], '.'],
  ])('never writes over a source by way of %s', async (_, paths, outDir) => {
    const cwd = project({ 'a.py': SOURCE, 'sub/a.pyideas': SOURCE });
    symlinkSync('.', join(cwd, 'linked'));
    mkdirSync(join(cwd, 'hard'));
    linkSync(join(cwd, 'a.py'), join(cwd, 'hard/a.py'));
    expect((await complaints(cwd, paths, outDir))[0]).toContain('will not write over the source');
    expect(readFileSync(join(cwd, 'a.py'), 'utf8')).toBe(SOURCE);
  });

  test('writes neither of two files that have one destination', () => {
    const cwd = project({ 'src/a.py': 'x = 1', 'src/a.pyideas': SOURCE, 'src/b.py': PLAIN });
    const { status, stderr } = lower(cwd, 'src', '-o', 'out');
    expect(stderr).toContain('src/a.py: src/a.pyideas would be written to out/a.py too');
    expect(status).toBe(2);
    expect(listing(join(cwd, 'out'))).toEqual(['b.py']);
  });
});

describe('earlier output', () => {
  const read = (cwd: string, path: string) => readFileSync(join(cwd, path), 'utf8');

  test('beside its source is no source, even after the source has changed', async () => {
    const cwd = project({ 'src/a.pyideas': 'y = 1 except: 2', 'src/b.py': PLAIN });
    expect(await complaints(cwd, ['src'], 'src')).toEqual([]);
    writeFileSync(join(cwd, 'src/a.pyideas'), SOURCE);
    expect(await complaints(cwd, ['.'], 'build')).toEqual([]);
    expect(read(cwd, 'build/src/a.py')).toBe(PLAIN);
    expect(await complaints(cwd, ['src'], 'src')).toEqual([]);
    expect(read(cwd, 'src/a.py')).toContain(`${PLAIN}\n# Written by`);
    expect(read(cwd, 'src/b.py')).toBe(PLAIN);
  });

  test('is known by its text, where a shell wrote it', async () => {
    const cwd = project({ 'a.pyideas': SOURCE, 'a.py': PLAIN });
    expect(await complaints(cwd, ['.'], 'build')).toEqual([]);
  });

  test('is a source once someone has edited it', async () => {
    const cwd = project({ 'a.pyideas': SOURCE });
    await complaints(cwd, ['.'], '.');
    const edited = `import os\n${read(cwd, 'a.py')}`;
    writeFileSync(join(cwd, 'a.py'), edited);
    expect((await complaints(cwd, ['.'], '.'))[0]).toContain('will not write over the source a.py');
    expect(read(cwd, 'a.py')).toBe(edited);
  });
});

describe('--copy', () => {
  test('brings along all that is not ignored, as it is, on every run', () => {
    const data = Buffer.from([0, 255, 13, 10]);
    const cwd = project({
      '.gitignore': '*.log\n',
      'pkg/a.pyideas': SOURCE,
      'pkg/a.pyi': 'x: int',
      'pkg/data/table.bin': data,
      'pkg/__pycache__/a.pyc': '',
      'pkg/run.log': '',
      'tool.sh': '',
    });
    chmodSync(join(cwd, 'tool.sh'), 0o555);
    symlinkSync('data/table.bin', join(cwd, 'pkg/linked.bin'));
    symlinkSync(join(cwd, 'pkg/data'), join(cwd, 'shortcut'));
    expect([1, 2].map(() => lower(cwd, '--copy', '.', '-o', 'out').stderr)).toEqual(['', '']);

    const out = (path: string) => join(cwd, 'out', path);
    expect(readdirSync(out('')).sort()).toEqual(['.gitignore', 'pkg', 'shortcut', 'tool.sh']);
    expect(listing(out('pkg'))).toEqual(['a.py', 'a.pyi', 'data', 'data/table.bin', 'linked.bin']);
    expect(readFileSync(out('pkg/a.py'), 'utf8')).toBe(PLAIN);
    expect(readFileSync(out('pkg/linked.bin'))).toEqual(data);
    expect(readlinkSync(out('shortcut'))).toBe('pkg/data');
    expect(statSync(out('tool.sh')).mode & 0o777).toBe(0o555);
  });

  test('copies a named file that is no source, and names each that it cannot copy', () => {
    const cwd = project({ 'src/a.pyideas': SOURCE, 'pyproject.toml': '[project]', 'far/x': '' });
    symlinkSync('nowhere', join(cwd, 'src/broken'));
    symlinkSync('../far', join(cwd, 'src/outside'));
    const { status, stderr } = lower(cwd, '--copy', 'src', 'pyproject.toml', '-o', 'out');
    expect(stderr).toContain('src/broken: cannot be copied: no such file');
    expect(stderr).toContain('src/outside: cannot be copied: it links to a folder outside');
    expect(status).toBe(2);
    expect(listing(join(cwd, 'out'))).toEqual(['a.py', 'pyproject.toml']);
  });
});
