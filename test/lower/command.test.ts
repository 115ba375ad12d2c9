import {
  chmodSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMAND, pyideas } from '../support/command.js';
import { project } from './support/programs.js';

const SOURCE = 'x = a except E: "é"\n';
const PLAIN = 'try:\n    x = a\nexcept E:\n    x = "é"\n';

const lower = (cwd: string, ...args: string[]) => pyideas(['lower', ...args], { cwd });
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
    ['UTF-16 without additions', utf16(PLAIN), utf16(PLAIN)],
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

  test.each([
    [['a.py', 'b.py'], '-o DIR'],
    [['.'], '-o DIR'],
    [['missing.py'], 'missing.py: no such file'],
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

  test('does not lower its own output on a second run', () => {
    const cwd = project({ 'a.pyideas': SOURCE });
    expect([1, 2].map(() => lower(cwd, '.', '-o', 'out').status)).toEqual([0, 0]);
    expect(listing(cwd)).toEqual(['a.pyideas', 'out', 'out/a.py']);
  });

  test.each([
    ['itself', () => ['a.py', '-o', '.']],
    [
      'a linked folder',
      (cwd: string) => (symlinkSync('.', join(cwd, 'out')), ['a.py', '-o', 'out']),
    ],
    [
      'a hard link',
      (cwd: string) => {
        mkdirSync(join(cwd, 'out'));
        linkSync(join(cwd, 'a.py'), join(cwd, 'out/a.py'));
        return ['a.py', '-o', 'out'];
      },
    ],
    ['another source', () => ['sub/a.pyideas', 'a.py', '-o', '.']],
  ])('never writes over a source by way of %s', (_, prepare) => {
    const cwd = project({ 'a.py': SOURCE, 'sub/a.pyideas': SOURCE });
    const { status, stderr } = lower(cwd, ...prepare(cwd));
    expect(stderr).toContain('will not write over the source');
    expect(status).toBe(2);
    expect(readFileSync(join(cwd, 'a.py'), 'utf8')).toBe(SOURCE);
  });

  test('writes neither of two files that have one destination', () => {
    const cwd = project({ 'src/a.py': PLAIN, 'src/a.pyideas': SOURCE, 'src/b.py': PLAIN });
    const { status, stderr } = lower(cwd, 'src', '-o', 'out');
    expect(stderr).toContain('src/a.py: src/a.pyideas would be written to out/a.py too');
    expect(status).toBe(2);
    expect(listing(join(cwd, 'out'))).toEqual(['b.py']);
  });
});
