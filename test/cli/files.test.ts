import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { text as readAll } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { MAX_SOURCE_BYTES } from '../../tools/source/index.js';
import { COMMAND, folderWith, pyideas } from '../support/command.js';

const CLEAN = '# coding: latin-1\nif a:\n    s = """é\n"""\n';

test.each([
  [],
  ['frobnicate'],
  ['parse'],
  ['parse', '--nope', 'a'],
  ['highlight', '--color=pink', 'a'],
])('wrong usage gives status 2: %s %s', (...args) => {
  expect(pyideas(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/usage/i),
  });
});

describe.each([['parse'], ['highlight', '--color=always']])('%s', (...command) => {
  test('has help', () => {
    expect(pyideas([...command, '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Usage: pyideas ${command[0]}`),
    });
  });

  test('every way to save a file gives the same result', () => {
    const files = {
      clean: Buffer.from(CLEAN, 'latin1'),
      crlf: Buffer.from(CLEAN.replaceAll('\n', '\r\n'), 'latin1'),
      cr: Buffer.from(CLEAN.replaceAll('\n', '\r'), 'latin1'),
      unfinished: Buffer.from(CLEAN.trimEnd(), 'latin1'),
      utf16: Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
    };
    const { status, stdout } = pyideas([...command, ...Object.keys(files)], {
      cwd: folderWith(files),
    });
    const [, clean, ...others] = stdout.split(/\n?==> \w+ <==\n/);
    expect(others).toEqual(Array(4).fill(clean));
    expect(status).toBe(0);
  });

  test('an empty file is fine', () => {
    expect(pyideas([...command, '-'], { input: '' })).toMatchObject({ status: 0, stderr: '' });
  });

  test('a syntax error is named, and the output still printed', () => {
    const { status, stdout, stderr } = pyideas([...command, '-'], {
      input: 'a = 1\nb = = 2\nc = 3\n',
    });
    expect(stderr).toMatch(/^<stdin>:2:\d+: syntax error\n$/);
    expect(stdout).toMatch(/ERROR|3/);
    expect(status).toBe(1);
  });

  test('files that cannot be read give status 2, and the others are still printed', () => {
    const cwd = folderWith({ binary: Buffer.from([1, 0, 0, 0, 2]), huge: '', broken: ')\n' });
    truncateSync(join(cwd, 'huge'), MAX_SOURCE_BYTES + 1);
    const input = Buffer.alloc(MAX_SOURCE_BYTES + 1, 'a');
    const { status, stdout, stderr } = pyideas(
      [...command, 'gone', '.', 'binary', 'huge', '-', 'broken'],
      { cwd, input },
    );
    expect(stderr.split('\n')).toEqual([
      'pyideas: gone: no such file or directory',
      'pyideas: .: is a folder, not a file',
      'pyideas: binary:1:2: a NUL byte: this is a binary file, not text',
      'pyideas: huge: too large: the size limit is 7 MiB',
      'pyideas: <stdin>: too large: the size limit is 7 MiB',
      'broken:1:1: syntax error',
      '',
    ]);
    expect(stdout).toContain('==> broken <==');
    expect(status).toBe(2);
  });

  test('deep nesting overflows no stack', () => {
    const input = `${'('.repeat(30_000)}1${')'.repeat(30_000)}\n`;
    expect(pyideas([...command, '-'], { input })).toMatchObject({ status: 0, stderr: '' });
  });

  test('a closed pipe ends it quietly', async () => {
    const child = spawn(process.execPath, [COMMAND, ...command, '-']);
    child.stdin.end('print(1)\n'.repeat(50_000));
    child.stdout.once('data', () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([readAll(child.stderr), once(child, 'exit')]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  });
});
