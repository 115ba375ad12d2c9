import { expect, test } from 'vitest';
import { MAX_SOURCE_BYTES } from '../../tools/source/index.js';
import { folderWith, pyideas } from '../support/command.js';

const commentOf = (bytes: number) => Buffer.alloc(bytes, '#');

test.each(['check', 'lower', 'run'])('%s refuses what is past the size limit', (command) => {
  const input = commentOf(MAX_SOURCE_BYTES + 1);
  const cwd = folderWith({ 'big.pyideas': input });
  const refusal = {
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('size limit is 7 MiB'),
  };
  expect(pyideas([command, 'big.pyideas'], { cwd })).toMatchObject(refusal);
  expect(pyideas([command, '-'], { cwd, input })).toMatchObject(refusal);
});

test.each(['check', 'run'])('%s reads a file of exactly that size', (command) => {
  const cwd = folderWith({ 'big.pyideas': commentOf(MAX_SOURCE_BYTES) });
  expect(pyideas([command, 'big.pyideas'], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('a long line is coloured in pieces, and loses no character', () => {
  const input = `x = "${'😀'.repeat(70_000)}", 12\n`;
  const { stdout } = pyideas(['highlight', '--html', '-'], { input });
  expect(stdout.match(/😀/gu)).toHaveLength(70_000);
  expect(stdout).toContain('<span class="literal">12</span>');
});
