import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CODES } from '../../tools/check/codes.js';
import { check, fix } from '../../tools/check/index.js';
import { formatDiagnostics } from '../../tools/render/report.js';

const page = readFileSync(new URL('../../docs/check.md', import.meta.url), 'utf8');

const sections = page
  .split(/^#### /m)
  .slice(1)
  .map((section) => ({
    code: /^`(.*)`/.exec(section)![1]!,
    examples: [...section.matchAll(/```python\n([^]*?)```/g)].map((match) => match[1]!),
  }));

test('every code has a section', () => {
  expect(sections.map(({ code }) => code)).toEqual(CODES);
});

// These have no short example. incremental.test.ts provokes them.
const WITHOUT_EXAMPLE = ['too-many-errors', 'invalid-syntax'];

test.each(sections.filter(({ code }) => !WITHOUT_EXAMPLE.includes(code)))(
  'the example of $code gets that code, on the lines that are marked',
  async ({ code, examples: [example = ''] }) => {
    const marked = example
      .split('\n')
      .flatMap((text, line) => (/# (error|warning)/.test(text) ? [[line, code]] : []));
    const diagnostics = await check(example, {
      pep463: code.startsWith('pep463'),
      plainPython: code === 'addition-in-py-file',
    });
    expect(marked).not.toEqual([]);
    expect(diagnostics.map((each) => [each.range.start.line, each.code])).toEqual(marked);
  },
);

test('the table of spellings says what --fix does', async () => {
  const section = page.split(/^#### /m).find((text) => text.startsWith('`except-spelling`'))!;
  const rows = [...section.matchAll(/^\| `(.*?)` +\| `(.*?)` +\|$/gm)];
  expect(rows.length).toBeGreaterThan(9);
  for (const [, written, fixed] of rows)
    expect((await fix(`x = ${written}`)).text).toBe(`x = ${fixed}`);
});

test('the sample output is real', async () => {
  const text = 'port = int(text) except ValueError -> 8080\n';
  const output = formatDiagnostics({ path: 'app.pyideas', text }, await check(text));
  expect(page).toContain(output);
});
