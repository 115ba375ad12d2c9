import { applyPatch } from 'diff';
import { afterEach, expect, test, vi } from 'vitest';
import { check } from '../../tools/check/index.js';
import { Progress } from '../../tools/cli/progress.js';
import { formatDiagnostics, Report } from '../../tools/render/report.js';
import { formatDiff } from '../../tools/render/unified-diff.js';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

async function shown(text: string) {
  return formatDiagnostics({ path: 'a.py', text }, await check(text)).split('\n');
}

test('columns count characters, and marks line up under tabs and wide characters', async () => {
  const [heading, , source, marks] = await shown('if a:\r\tx = "😀漢" bc\r');
  expect(heading).toMatch(/^a\.py:2:11: /);
  expect(source).toBe('2 |     x = "😀漢" bc');
  expect(marks).toBe('  |                ^^');
});

test('a long line is cut around the mark', async () => {
  const [, , source, marks] = await shown(`x = [${'1, '.repeat(5000)}$${', 1'.repeat(5000)}]`);
  expect(source).toMatch(/^1 \| ….{100}\$.{100}…$/);
  expect(marks!.indexOf('^')).toBe(source!.indexOf('$'));
});

test('no format passes on control characters from a text or a path', async () => {
  const source = { path: 'a\x1b[2J\n::error::.py', text: 'x = "\x1b]0;t\x07\x9b" except E -> b\n' };
  const diagnostics = await check(source.text);
  for (const output of [
    formatDiagnostics(source, diagnostics),
    [...new Report('github').file(source, diagnostics)].join(''),
    formatDiff(source, source.text.replace(' ->', ':')),
  ]) {
    expect(output).toContain('␛');
    expect(output).not.toMatch(/(?!\n)\p{Cc}|\n::/u);
  }
});

test.each([
  [
    'far apart and close together',
    `@\n${'a\n'.repeat(9)}@\n@\na\na\n@\n${'a\n'.repeat(6)}@\na\n`,
    'new',
    2,
  ],
  ['on a last line with no line break', 'a\n@', 'new', 1],
  ['before a last line with no line break', '@\na', 'new', 1],
  ['that add lines', `a\n@\n${'b\n'.repeat(9)}@\n`, 'new\nlines', 2],
])('a diff of changes %s applies', (_, layout, replacement, hunks) => {
  const [text, fixed] = [layout.replaceAll('@', 'old'), layout.replaceAll('@', replacement)];
  const diff = formatDiff({ path: 'a.py', text }, fixed);
  expect(applyPatch(text, diff)).toBe(fixed);
  expect(diff.match(/^@@/gm)).toHaveLength(hunks);
});

test('colour is added on request', async () => {
  const source = { path: 'a.py', text: 'x = (' };
  expect(formatDiagnostics(source, await check(source.text), { color: true })).toContain(
    '\x1b[1;31m^',
  );
});

test.each([
  [true, ['\r\x1b[KChecking 3/9 files', '\r\x1b[K']],
  [false, []],
])('progress of a long run, where the stream being a terminal is %s', (isTTY, expected) => {
  vi.useFakeTimers();
  vi.stubEnv('TERM', 'xterm');
  const write = vi.fn();
  const progress = new Progress({ isTTY, write });
  progress.update(1, 9);
  vi.advanceTimersByTime(1000);
  progress.update(2, 9);
  progress.update(3, 9);
  progress.clear();
  expect(write.mock.calls.flat()).toEqual(expected);
});
