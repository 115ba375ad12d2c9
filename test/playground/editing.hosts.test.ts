import { describe, expect, test } from 'vitest';
import { Document } from '../../bindings/typescript/index.js';
import { lowerDocument } from '../../tools/lower/lower.js';
import { EXAMPLES } from '../../tools/playground/page/examples.js';
import { Random } from '../support/random.js';
import { eventually, usePlayground } from './visit.js';

const open = usePlayground();

async function lowered(code: string) {
  const document = await Document.open(code);
  const result = lowerDocument(document);
  document.dispose();
  return result.ok && result.text;
}

describe('typing', () => {
  test('code is coloured, parsed and lowered as it is typed', async () => {
    const visit = await open({ code: 'first = "🐍"\n' });
    await visit.goTo(2, 1);
    await visit.type('x = int(s) except ValueError: 0');
    expect(await visit.texts('#editor .syntax-keyword')).toEqual(['except']);
    expect(await visit.texts('#editor .syntax-string')).toEqual(['"🐍"']);
    await eventually(visit.node).toBe('value: integer 0 2:31–2:32');
    await eventually(visit.python).toBe(await lowered(await visit.code()));
    expect(await visit.texts('#python .syntax-keyword')).toEqual(['try', 'except']);
    expect((await visit.texts('#python .lowered'))[0]).toBe('try:');
  });

  test('each edit shows its parse time and the ranges that changed', async () => {
    const visit = await open({ code: 'a = 1\nb = 2\nc = 3\n' });
    expect(await visit.text('#changed-size')).toBe('18 of 18 characters');
    await visit.goTo(2, 6);
    await visit.type('0');
    expect(await visit.text('#parse-time')).toMatch(/^\d+(\.\d+)? ms$/);
    expect(await visit.text('#changed-ranges')).toMatch(/^2:\d–2:7$/);
    expect((await visit.texts('#editor .changed')).join('')).toMatch(/^(b = )?20$/);
  });

  test.each([3, 60])('one edit in %i places reaches the parser', async (count) => {
    const visit = await open({ code: 'x = 1\n'.repeat(count) });
    await visit.editor.press('ControlOrMeta+a');
    await visit.press('ControlOrMeta+/');
    expect(new Set(await visit.texts('#editor .syntax-comment'))).toEqual(new Set(['# x = 1']));
    expect(await visit.text('#changed-size')).toContain(`of ${count * 8} characters`);
    await visit.press('ControlOrMeta+z');
    expect(await visit.texts('#editor .syntax-comment')).toEqual([]);
  });

  test('Enter indents after a header, but not after a handler or a colon in a comment', async () => {
    const visit = await open({ code: '' });
    await visit.editor.focus();
    await visit.type('def f(d):  # why\nx = d[0] except KeyError: 1\n# note:\nreturn x\nf({})');
    expect(await visit.code()).toBe(
      'def f(d):  # why\n    x = d[0] except KeyError: 1\n    # note:\n    return x\nf({})',
    );
  });

  test('Enter at the start of a line or between brackets keeps the block', async () => {
    const visit = await open({ code: 'if a:\n    f()' });
    await visit.goTo(2, 1);
    await visit.press('Enter', 'End', 'ArrowLeft', 'Enter', 'x');
    expect(await visit.code()).toBe('if a:\n\n    f(\n        x\n    )');
  });

  test('random keys never put the parser out of step with the editor', async () => {
    const visit = await open({ code: EXAMPLES[0]!.code });
    const keys = [...'x (:"{#', 'Enter', 'Tab', 'Backspace', 'ArrowDown', 'ArrowUp', 'End'];
    const chords = ['Shift+ArrowDown', 'Alt+ArrowUp', 'ControlOrMeta+z', 'ControlOrMeta+.'];
    const random = new Random(1);
    await visit.editor.focus();
    for (let step = 0; step < 120; step++) await visit.press(random.pick([...keys, ...chords]));
    await visit.press('ControlOrMeta+End', '1');
    // The address is written from the parser's copy of the text.
    await eventually(visit.codeInAddress).toBe(await visit.code());
  });

  test('in 5,000 lines an edit changes a line, and only what is in view is drawn', async () => {
    const visit = await open();
    await visit.choose('5,000 lines');
    await visit.goTo(4002, 64);
    await visit.type(' + 7');
    await eventually(visit.node).toBe('right: integer 7 4002:67–4002:68');
    expect(await visit.text('#changed-ranges')).toMatch(/^4002:\d+–4002:68$/);
    expect(await visit.texts('#editor .syntax-function')).toContain('load_400');
    await eventually(visit.python).toContain('size = 0 + 7');
    expect(await visit.page.locator('.cm-line, [role=treeitem]').count()).toBeLessThan(500);
  });

  test('nesting thousands deep leaves the page working', async () => {
    const visit = await open({ code: `x = ${'['.repeat(5000)}1${']'.repeat(5000)}\n` });
    await visit.goTo(1, 5005);
    await eventually(visit.node).toBe('integer 1 1:5005–1:5006');
    await eventually(visit.problems).toEqual(['too-deep']);
  });
});

describe('problems', () => {
  test('breaking the code gives a diagnostic, and its fix repairs it', async () => {
    const code = 'x = a except E: b\n';
    const visit = await open({ code });
    await eventually(visit.python).toContain('try:');
    await visit.goTo(1, 15);
    await visit.press('Delete');
    await visit.type(' ->');
    await eventually(() => visit.texts('#editor .cm-lintRange-error')).toEqual(['->']);
    expect(await visit.problems()).toEqual(['except-spelling']);
    expect(await visit.text('#problem-count')).toBe('1 problem');
    await eventually(() => visit.text('#python-obstacle')).toContain('1:16');

    await visit.page.getByRole('button', { name: /^Fix/ }).click();
    expect(await visit.code()).toBe(code);
    expect(await visit.problems()).toEqual([]);
    expect(await visit.texts('#editor .cm-lintRange-error')).toEqual([]);
    await eventually(() => visit.text('#python-obstacle')).toBe('');
    await visit.press('ControlOrMeta+z');
    expect(await visit.code()).toBe('x = a except E -> b\n');
  });

  test('a diagnostic leads to its place, and its tooltip has the fix', async () => {
    const visit = await open({ code: 'y = 1\nx = a except E then b\n' });
    await visit.page.getByRole('button', { name: /^2:16/ }).click();
    expect(await visit.selection()).toBe('then');
    await visit.page.locator('.cm-lint-marker').hover();
    await visit.page.locator('.cm-diagnosticAction').click();
    expect(await visit.code()).toBe('y = 1\nx = a except E: b\n');
  });

  test('PEP 463 mode asks for parentheses', async () => {
    const visit = await open({ code: 'x = a except E: b\n' });
    await visit.page.getByLabel('PEP 463 only').check();
    await eventually(visit.problems).toEqual(['pep463-parentheses']);
    await visit.page.getByRole('button', { name: /^Fix/ }).click();
    expect(await visit.code()).toBe('x = (a except E: b)\n');
  });

  test('of very many, the first are shown and all are counted', async () => {
    const visit = await open({ code: 'x = a except E -> b\n'.repeat(150) });
    await eventually(() => visit.text('#problem-count')).toMatch(/^150 problems; the first 100/);
    expect(await visit.problems()).toHaveLength(100);
  });
});

describe('examples', () => {
  test('each is lowered and matches its query, and only two have problems', async () => {
    const visit = await open();
    const withProblems = [];
    for (const { title, code } of EXAMPLES) {
      await visit.choose(title);
      await visit.page.getByRole('tab', { name: 'Query' }).click();
      await eventually(() => visit.text('#query-status')).toMatch(/^[1-9][\d,]* match/);
      await visit.page.getByRole('tab', { name: 'Plain Python' }).click();
      const python = await lowered(code);
      if (python) await eventually(visit.python).toContain(python.slice(0, 200));
      if ((await visit.problems()).length > 0) withProblems.push(title);
    }
    expect(withProblems).toEqual(['Mistakes and their fixes', 'PEP 463 only']);
  });

  test('every mistake has a fix', async () => {
    const visit = await open();
    await visit.choose('Mistakes and their fixes');
    await eventually(visit.problems).toHaveLength(4);
    for (let left = 4; left > 0; left--) await visit.page.locator('.fix').first().click();
    expect(await visit.problems()).toEqual([]);
  });

  test("choosing one does not lose the user's code", async () => {
    const visit = await open({ code: 'mine = 1' });
    await visit.choose('with and except');
    expect(await visit.text('#notice-text')).toContain('Undo');
    await visit.editor.press('ControlOrMeta+z');
    await visit.press('ControlOrMeta+z');
    expect(await visit.code()).toBe('mine = 1');
  });
});
