import { describe, expect, test } from 'vitest';
import type { DocumentSymbol } from '../../bindings/typescript/index.js';
import { BACKENDS, openDocument, range, textOf } from '../support/documents.js';

const OUTLINE = `import os
import sys
# One
# two
LIMIT = 3
@decorated
class Shape(Base):
    sides = [
        1,
    ]
    def area(self,
             scale):
        def helper(): pass
        with a:
            pass
        except E:
            pass
type Alias = int
`;

describe.each(BACKENDS)('%s', (backend) => {
  const open = (text: string) => openDocument(text, { backend });
  const namesOf = async (text: string, word: string) => {
    const document = await open(text);
    const spans = document.highlights().filter((span) => textOf(document, span.range) === word);
    return spans.map(({ name }) => name);
  };

  test('highlights are plain data, in which the innermost node wins', async () => {
    const document = await open('f"a{n!d}"\n');
    expect(document.highlights()).toStrictEqual([
      { range: range(0, 0, 0, 3), name: 'string' },
      { range: range(0, 3, 0, 4), name: 'punctuation.special' },
      { range: range(0, 4, 0, 5), name: 'variable' },
      { range: range(0, 5, 0, 7), name: 'function.macro' },
      { range: range(0, 7, 0, 8), name: 'punctuation.special' },
      { range: range(0, 8, 0, 9), name: 'string' },
    ]);
  });

  test('highlights stop at line ends and at the ends of the range', async () => {
    const document = await open('x = """ab\r\n\r\ncd"""\r\n');
    expect(document.highlights(range(0, 8, 2, 1))).toEqual([
      { range: range(0, 8, 0, 9), name: 'string' },
      { range: range(2, 0, 2, 1), name: 'string' },
    ]);
    expect(document.highlights(range(0, 8))).toEqual([]);
    expect(document.highlights(range(50, 0, 60, 0))).toEqual([]);
    expect(() => document.highlights(range(2, 0, 1, 0))).toThrow(RangeError);
  });

  test('a use looks like its definition, inside that scope only', async () => {
    const parameter = 'variable.parameter';
    expect(await namesOf('def f(a):\n    return a\na\n', 'a')).toEqual([
      parameter,
      parameter,
      'variable',
    ]);
  });

  test("a handler's alias hides a parameter in its own value only", async () => {
    const names = await namesOf('def f(e):\n    return (e except E as e: e), e\n', 'e');
    expect(names.map((name) => name.endsWith('parameter'))).toEqual([
      true,
      true,
      false,
      false,
      true,
    ]);
  });

  test("a class's names are not visible in its methods", async () => {
    const text = 'class A:\n    id = 1\n    def f(self):\n        return id(self)\n';
    expect(await namesOf(text, 'id')).toEqual(['variable.member', 'function.builtin']);
  });

  test('a definition far above the range still counts', async () => {
    const document = await open(`import os\n${'pass\n'.repeat(20_000)}os\n`);
    expect(document.highlights(range(20_001, 0, 20_002, 0))).toMatchObject([{ name: 'module' }]);
  });

  test('folds', async () => {
    expect((await open(OUTLINE)).folds()).toStrictEqual([
      { startLine: 0, endLine: 1, kind: 'imports' },
      { startLine: 2, endLine: 3, kind: 'comment' },
      { startLine: 6, endLine: 16 },
      { startLine: 7, endLine: 9 },
      { startLine: 10, endLine: 16 },
      { startLine: 13, endLine: 16 },
      { startLine: 15, endLine: 16 },
    ]);
  });

  test('symbols nest', async () => {
    const outline = (symbols: DocumentSymbol[]): unknown[] =>
      symbols.map(({ kind, name, detail = '', children }) => [
        `${kind} ${name}${detail}`,
        ...outline(children),
      ]);
    const symbols = (await open(OUTLINE)).symbols();
    expect(outline(symbols)).toEqual([
      ['constant LIMIT'],
      ['class Shape(Base)', ['field sides'], ['method area(self, scale)', ['function helper()']]],
      ['type Alias'],
    ]);
    expect(symbols[1]).toMatchObject({
      range: range(5, 0, 16, 16),
      selectionRange: range(6, 6, 6, 11),
    });
  });
});
