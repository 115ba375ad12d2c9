import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch } from 'diff';
import { expect, test } from 'vitest';
import { project, runCheck } from './support/project.js';

const ARROW = 'x = a except E -> b\n';
const COLON = 'x = a except E: b\n';
const DOUBTFUL = 'y = a except b\n';

test('clean code prints nothing and exits with 0', () => {
  const root = project({ 'a.pyideas': COLON, 'empty.py': '' });
  expect(runCheck(root, ['.'])).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(runCheck(root, ['--format', 'json', '.'])).toEqual({
    status: 0,
    stdout: '[]\n',
    stderr: '',
  });
});

test('an addition in a .py file gets a warning, which leaves the status 0', () => {
  expect(runCheck(project({ 'a.py': COLON }), ['.'])).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^a\.py:1:7: addition-in-py-file warning: Python will not run/),
    stderr: 'Checked 1 file: no errors, 1 warning.\n',
  });
});

test('an error is shown with its place, code, message and source line', () => {
  expect(runCheck(project({ 'src/a.py': `\n${ARROW}` }), ['src'])).toEqual({
    status: 1,
    stdout: [
      'src/a.py:2:16: except-spelling `a except E -> b` is not how an except-expression is spelt; write `a except E: b`',
      '  |',
      '2 | x = a except E -> b',
      '  |                ^^',
      '  = fix: Use the colon form',
      '\n',
    ].join('\n'),
    stderr: 'Checked 1 file: 1 error, 1 fixable with --fix.\n',
  });
});

test('--format json prints one array for all files', () => {
  const { status, stdout } = runCheck(
    project({ 'a.py': ARROW }),
    ['--format', 'json', 'a.py', '-'],
    'x = (',
  );
  const range = (from: number, to: number) => ({
    start: { line: 0, character: from },
    end: { line: 0, character: to },
  });
  const common = { severity: 'error', message: expect.any(String) };
  const fix = {
    title: 'Use the colon form',
    certain: true,
    edits: [{ range: range(14, 17), text: ':' }],
  };
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toEqual([
    { ...common, path: 'a.py', range: range(15, 17), code: 'except-spelling', fix },
    { ...common, path: '<stdin>', range: range(4, 5), code: 'unclosed-bracket' },
  ]);
});

test('--format github prints annotations', () => {
  const { status, stdout } = runCheck(project({ 'a,b.py': 'x = a %\n' }), [
    '--format',
    'github',
    '.',
  ]);
  expect(status).toBe(1);
  expect(stdout).toBe(
    '::error file=a%2Cb.py,line=1,col=8,endColumn=8,endLine=1,title=missing-expression' +
      '::expected an expression after `%25`, found the end of the line\n',
  );
});

test('files that cannot be read give status 2, and the rest are still checked', () => {
  const root = project({ 'a.py': ARROW, 'binary.py': Buffer.from([1, 0, 2, 0, 0]) });
  const { status, stdout, stderr } = runCheck(root, ['missing.py', '.', '--format', 'json']);
  expect(status).toBe(2);
  expect(JSON.parse(stdout)).toHaveLength(1);
  expect(stderr).toMatch(
    /^pyideas: missing\.py: no such file or directory\npyideas: binary\.py.*binary/,
  );
});

test.each([[[]], [['--format', 'xml', '.']]])('the wrong usage %j gives status 2', (args) => {
  expect(runCheck(project({}), args)).toMatchObject({ status: 2, stdout: '' });
});

test('--fix applies what is certain and reports the rest', () => {
  const root = project({ 'a.pyideas': ARROW + DOUBTFUL, 'b.pyideas': ARROW });
  expect(runCheck(root, ['--fix', '--pep463', 'b.pyideas'])).toMatchObject({
    status: 0,
    stdout: '',
  });
  expect(readFileSync(join(root, 'b.pyideas'), 'utf8')).toBe('x = (a except E: b)\n');
  expect(runCheck(root, ['--fix', 'a.pyideas'])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^a\.pyideas:2:14: except-spelling/),
    stderr: 'Checked 1 file: fixed 1 error, 1 left.\n',
  });
  expect(readFileSync(join(root, 'a.pyideas'), 'utf8')).toBe(COLON + DOUBTFUL);
});

test('--fix on standard input prints only the code', () => {
  const { stdout, stderr } = runCheck(project({}), ['--fix', '-'], ARROW + DOUBTFUL);
  expect(stdout).toBe(COLON + DOUBTFUL);
  expect(stderr).toMatch(/^<stdin>:2:14: /);
});

test('--diff prints a patch that applies, and changes nothing even with --fix', () => {
  const text = `a = 1\n${ARROW}${DOUBTFUL}`.replaceAll('\n', '\r\n');
  const root = project({ 'a.pyideas': text });
  const { status, stdout } = runCheck(root, ['--diff', '--fix', 'a.pyideas']);
  expect(status).toBe(1);
  expect(applyPatch(text, stdout)).toBe(text.replace(' ->', ':'));
  expect(readFileSync(join(root, 'a.pyideas'), 'utf8')).toBe(text);
});
