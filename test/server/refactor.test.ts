import { describe, expect, test } from 'vitest';
import { rewritesIn } from '../../tools/server/statements.js';
import { folderWith, pyideas } from '../support/command.js';
import { CASES, CONTROLS, REFUSED } from './refactor-cases.js';
import { code, openFile, refactor, TITLES } from './support.js';

describe.each(CASES)('$name', ({ title, before, after, undo }) => {
  test.each(['\n', '\r\n', '\r'])('is rewritten, with the line ending %j', async (ending) => {
    const [from, to] = [before.replaceAll('\n', ending), after.replaceAll('\n', ending)];
    expect(await refactor(from, title)).toBe(to);
    if (undo) expect(await refactor(to, undo)).toBe(from);
  });
});

test('each rewritten program prints in CPython what it did before', () => {
  const outputOf = (version: 'before' | 'after'): string[] => {
    const modules = CASES.map((each, index) => [`case${index}.pyideas`, each[version]]);
    const main = CASES.map((_, index) => `print("@")\nimport case${index}\n`).join('');
    const cwd = folderWith({ ...Object.fromEntries(modules), 'main.pyideas': main });
    const { stdout, stderr } = pyideas(['run', 'main.pyideas'], { cwd });
    expect(stderr).toBe('');
    return stdout.split('@\n').slice(1);
  };
  const outputs = outputOf('before');
  expect(outputs.filter((output) => output !== '')).toHaveLength(CASES.length);
  expect(outputOf('after')).toEqual(outputs);
});

describe.each(Object.entries(REFUSED))('%s is not offered', (title, programs) => {
  test.each(Object.entries(programs))('for %s', async (_, text) => {
    expect(await refactor(text, title)).toBeUndefined();
  });
});

test.each(CONTROLS)('an except-expression is offered for %j', async (text) => {
  expect(await refactor(text, TITLES.toExpression)).toContain('x = (f() except E');
});

describe('in PEP 463 mode', () => {
  test('the result has the form that the PEP allows', async () => {
    const after = await refactor('try: x = f()\nexcept A, B: x = 0\n', TITLES.toExpression, true);
    expect(after).toBe('x = (f() except (A, B): 0)\n');
    expect((await openFile(after!, true)).diagnostics).toEqual([]);
  });

  test.each(['except: x = 0', 'except E as e: x = 0', 'except E: x = 0\nexcept F: x = 1'])(
    '%j stays a statement',
    async (handlers) => {
      const text = `try: x = f()\n${handlers}\n`;
      expect(await refactor(text, TITLES.toExpression, false)).toBeDefined();
      expect(await refactor(text, TITLES.toExpression, true)).toBeUndefined();
    },
  );

  test('an expression that the PEP forbids can become a statement', async () => {
    expect(await refactor('x = f() except: 0\n', TITLES.toTry, true)).toBe(
      'try:\n    x = f()\nexcept:\n    x = 0\n',
    );
  });
});

test('a byte-order mark and a missing last line ending stay as they are', async () => {
  const [statement, expression] = [
    'try:\n    x = f()\nexcept E:\n    x = 0',
    'x = (f() except E: 0)',
  ];
  expect(await refactor(`\ufeff${statement}`, TITLES.toExpression)).toBe(`\ufeff${expression}`);
  expect(await refactor(`\ufeff${expression}`, TITLES.toTry)).toBe(`\ufeff${statement}`);
  expect(await refactor('\ufeffwith a:\n  b\nfinally: c', TITLES.toTryWith)).toBe(
    '\ufefftry:\n  with a:\n    b\nfinally: c',
  );
});

test('a mistake elsewhere in the file does not get in the way', async () => {
  expect(await refactor('y = (\ndef g():\n  return f() except E: 0\n', TITLES.toTry)).toBe(
    'y = (\ndef g():\n  try:\n    return f()\n  except E:\n    return 0\n',
  );
});

test('a line offers the refactorings of the statements that touch it, inner ones first', async () => {
  const file = await openFile(code`
    before()
    with a:
        x = f() except E: 0
        g()
    except F:
        pass
    after()
  `);
  const titles = [0, 1, 2, 3, 4, 5, 6].map((line) =>
    rewritesIn(file, { first: line, last: line }).map(({ title }) => title),
  );
  const outer = [TITLES.toTryWith];
  expect(titles).toEqual([[], outer, [TITLES.toTry, ...outer], outer, outer, outer, []]);
});
