import { describe, expect, test } from 'vitest';
import { BACKENDS, openDocument, range } from '../support/documents.js';

describe.each(BACKENDS)('%s', { timeout: 60_000 }, (backend) => {
  const open = (text: string) => openDocument(text, { backend });

  test('a long run of imports is one fold', async () => {
    expect((await open('import a\n'.repeat(20_000))).folds()).toStrictEqual([
      { startLine: 0, endLine: 19_999, kind: 'imports' },
    ]);
  });

  test('a statement, a comment or the end of a block ends a run of imports', async () => {
    const pair = 'import a\nfrom b import c\n';
    const text = `${pair}x\n${pair}# c\n${pair}if x:\n  import a\n  import b\n${pair}`;
    const runs = (await open(text)).folds().filter(({ kind }) => kind === 'imports');
    expect(runs.map(({ startLine, endLine }) => `${startLine}-${endLine}`)).toEqual([
      '0-1',
      '3-4',
      '6-7',
      '9-10',
      '11-12',
    ]);
  });

  test('each item of a very long line is highlighted whole, and once', async () => {
    const item = `isinstance(${'a'.repeat(200)}, b) or f"${'é'.repeat(200)}{c}😀", `;
    const shapes = async (count: number) =>
      (await open(`[${item.repeat(count)}]\n`))
        .highlights()
        .slice(1, -1)
        .map(({ name, range: { start, end } }) => `${name} ${end.character - start.character}`);
    const one = await shapes(1);
    expect(one).toContain('type 1');
    expect(await shapes(700)).toEqual(Array.from({ length: 700 }, () => one).flat());
  });

  test('a string of any length is one highlight', async () => {
    expect((await open(`x = "${'a'.repeat(200_000)}"`)).highlights().slice(2)).toEqual([
      { range: range(0, 4, 0, 200_006), name: 'string' },
    ]);
  });

  test('a pile of unmatched brackets is highlighted, and so is the code before it', async () => {
    const document = await open(`def f(a):\n    return a\n${')'.repeat(3000)}`);
    const brackets = Array.from({ length: 3000 }, (_, at) => ({
      range: range(2, at, 2, at + 1),
      name: 'punctuation.bracket',
    }));
    const before = (await open('def f(a):\n    return a\n')).highlights();
    expect(document.highlights()).toEqual([...before, ...brackets]);
    expect(document.highlights(range(2, 1500, 2, 1503))).toEqual(brackets.slice(1500, 1503));
    expect(document.folds()).toStrictEqual([{ startLine: 0, endLine: 1 }]);
    expect(document.symbols()).toMatchObject([{ name: 'f' }]);
  });
});
