import { describe, expect, test } from 'vitest';
import {
  SymbolKind,
  type CodeAction,
  type MarkupContent,
  type SelectionRange,
} from 'vscode-languageserver/node.js';
import type { Range } from '../../bindings/typescript/index.js';
import { codeActions } from '../../tools/server/features/code-actions.js';
import { hover } from '../../tools/server/features/hover.js';
import { selectionRange } from '../../tools/server/features/selection.js';
import { openDocument, range, textOf } from '../support/documents.js';
import { CAPABLE, URI } from './client.js';
import { CASES } from './refactor-cases.js';
import { code, openFile, positionOf, spawnServer, startServer, TITLES } from './support.js';

test('symbols nest, and blocks fold', async () => {
  const client = await startServer();
  await client.open(code`
    LIMIT = 1
    class A(B):
        def m(self):
            with a:
                def inner(): pass
            except E:
                pass
  `);
  const inner = { name: 'inner', kind: SymbolKind.Function, selectionRange: range(4, 16, 4, 21) };
  const method = { name: 'm', kind: SymbolKind.Method, detail: '(self)', children: [inner] };
  expect(await client.ask('documentSymbol')).toMatchObject([
    { name: 'LIMIT', kind: SymbolKind.Constant },
    { name: 'A', kind: SymbolKind.Class, range: range(1, 0, 6, 16), children: [method] },
  ]);
  expect(await client.ask('foldingRange')).toEqual(
    expect.arrayContaining([1, 2, 5].map((startLine) => ({ startLine, endLine: 6 }))),
  );
});

describe('a selection', () => {
  const text = 'def f():\n    return g(key) except E: 0\n';
  const steps = async (line: number, character: number, source = text): Promise<string[]> => {
    const document = await openDocument(source);
    const found = [];
    let step: SelectionRange | undefined = selectionRange(document, { line, character });
    for (; step; step = step.parent) found.push(textOf(document, step.range));
    return found;
  };

  test.each([13, 14, 16])('grows from the word at column %i to the whole text', async (column) => {
    expect(await steps(1, column)).toEqual([
      'key',
      '(key)',
      'g(key)',
      'g(key) except E: 0',
      'return g(key) except E: 0',
      text.trimEnd(),
      text,
    ]);
  });

  test('past the end of a line starts from its last token', async () => {
    expect((await steps(1, 500)).slice(0, 2)).toEqual(['0', 'except E: 0']);
  });

  test('exists in blank text too', async () => {
    expect(await steps(9, 0)).toEqual([text]);
    expect(await steps(0, 0, '')).toEqual(['']);
    expect(await steps(0, 0, '\n\nx\n')).toEqual(['\n\nx\n']);
  });
});

describe('hover', () => {
  const hoverOn = async (text: string, part: string, pep463 = false) => {
    const file = await openFile(text, pep463);
    const found = hover(file, positionOf(text, part), 'markdown');
    return (
      found && {
        value: (found.contents as MarkupContent).value,
        place: textOf(file.document, found.range!),
      }
    );
  };
  const python = (lines: string): string =>
    `\n\nIn plain Python:\n\n\`\`\`python\n${lines}\n\`\`\``;
  const text = code`
    def f(n):
        with open(n) as file:
            plain = 1
            port = int(n) except ValueError: 80
        except OSError:
            print(f"{n + 1!d:>9} {n!r}")
  `;

  test.each(['int', 'except V', '80'])('on %j explains the except-expression', async (part) => {
    const { value, place } = (await hoverOn(text, part))!;
    expect(place).toBe('int(n) except ValueError: 80');
    expect(value).toMatch(/^\*\*Except-expression/);
    expect(value).toContain(python('try:\n    port = int(n)\nexcept ValueError:\n    port = 80'));
  });

  test.each([
    ['open', 'with open(n) as file:'],
    ['except O', 'except OSError:'],
  ])('on %j explains the with', async (part, header) => {
    const { value, place } = (await hoverOn(text, part))!;
    expect(place).toBe(header);
    expect(value).toContain('Means `try:` around the `with`');
    expect(value).toContain('```python\ntry:\n    with open(n) as file:\n        plain = 1\n');
  });

  test.each(['+ 1', '!d'])('on %j explains the conversion', async (part) => {
    const { value, place } = (await hoverOn(text, part))!;
    expect(place).toBe('{n + 1!d:>9}');
    expect(value).toMatch(/`repr`.*```python\nprint\(.*n \+ 1=/s);
  });

  test.each(['def', 'plain', 'port', 'print', '!r'])('on %j says nothing', async (part) => {
    expect(await hoverOn(text, part)).toBeNull();
  });

  test('gives the meaning alone while the statement has an error', async () => {
    const { value } = (await hoverOn('x = a except: b except E: c\n', 'except'))!;
    expect(value).toMatch(/^\*\*Except-expression.*once this statement has no errors\.$/s);
  });

  test('minds neither errors elsewhere nor the rules of PEP 463', async () => {
    const { value } = (await hoverOn('y = (\nimport a\nx = a except: b\n', 'except', true))!;
    expect(value).toContain(python('try:\n    x = a\nexcept:\n    x = b'));
  });

  test('says why there is no plain Python', async () => {
    const { value } = (await hoverOn('x = a except E as e: [(e := 1), lambda: e]\n', 'except'))!;
    expect(value).toContain('There is no plain Python for this: `e` is both assigned');
  });

  test('keeps code inside its fence, and cuts a long statement', async () => {
    const body = `    """\n\`\`\`\n"""\n${'    a\n'.repeat(100)}`;
    const { value } = (await hoverOn(`with a:\n${body}finally: b\n`, 'with'))!;
    expect(value).toMatch(/\n````python\ntry:\n.*\n# … and \d+ more\n````$/s);
  });

  test('does not lower a huge statement', async () => {
    const { value } = (await hoverOn(`x = [${'a except E: b, '.repeat(4000)}]\n`, 'except'))!;
    expect(value).toContain('too long to show here');
  });
});

describe('code actions', () => {
  const actionsFor = async (text: string, at: Range, only: string[] = [], pep463 = false) =>
    codeActions(await openFile(text, pep463), { range: at, only, isVersioned: false });
  const titles = (actions: CodeAction[]): string[] => actions.map(({ title }) => title);

  async function apply(text: string, action: CodeAction | undefined): Promise<string> {
    const document = await openDocument(text);
    const edits = action!.edit!.changes![URI]!.toReversed();
    document.edit(edits.map(({ range, newText }) => ({ range, text: newText })));
    return document.text;
  }

  test.each([
    ['x = a except E -> b', 'x = a except E: b', true],
    ['x = a except b if E', 'x = a except E: b', true],
    ['x = a except b', 'x = a except Exception: b', false],
    ['if a\n  pass', 'if a:\n  pass', false],
  ])('repair %j from anywhere on its line', async (text, repaired, isPreferred) => {
    const [action] = await actionsFor(text, range(0, 0));
    expect(action).toMatchObject({ kind: 'quickfix', isPreferred, diagnostics: [{ severity: 1 }] });
    expect(await apply(text, action)).toBe(repaired);
  });

  test('add the parentheses of PEP 463', async () => {
    const text = 'f(1, a except E: b)\n';
    const [action] = await actionsFor(text, range(0, 99), [], true);
    expect(await apply(text, action)).toBe('f(1, (a except E: b))\n');
  });

  test('apply all certain fixes, in the lines that they touch', async () => {
    const text = 'a = 1\r\nx = a except E -> b\r\ny = a except b\r\nz = a except E then b\r\nb = 2';
    const [action, ...others] = await actionsFor(text, range(0, 0), ['source.fixAll']);
    expect([others, action!.edit!.changes![URI]![0]!.range]).toEqual([[], range(1, 0, 4, 0)]);
    expect(await apply(text, action)).toBe(text.replace(/ ->| then/g, ':'));
    expect(titles(await actionsFor(text, range(1, 0)))).toContain(action!.title);
    expect(await actionsFor(text, range(0, 0, 1, 0))).toEqual([]);
  });

  test('are of the kinds that were asked for, and tell equals apart', async () => {
    const text = 'x = a except E: b\ny = a except E: b\nz = a except b\n';
    const kinds = async (only: string) =>
      (await actionsFor(text, range(0, 0, 9, 0), [only])).map(({ kind }) => kind);
    expect(await kinds('quickfix')).toEqual(['quickfix']);
    expect(await kinds('refactor.extract')).toEqual([]);
    expect(await kinds('source')).toEqual([]);
    expect(titles(await actionsFor(text, range(0, 0, 9, 0), ['refactor']))).toEqual([
      `${TITLES.toTry} (line 1)`,
      `${TITLES.toTry} (line 2)`,
    ]);
  });

  test('name the version of the text, for a client that can check it', async () => {
    const workspace = { workspaceEdit: { documentChanges: true } };
    const client = await startServer({ capabilities: { ...CAPABLE, workspace } });
    await client.open('x = a except E: b');
    await client.change({ range: range(0, 99), text: '\n' });
    expect(await client.ask('codeAction', { range: range(0, 0) })).toMatchObject([
      { edit: { documentChanges: [{ textDocument: { uri: URI, version: 2 } }] } },
    ]);
  });
});

test('without the addon, on wasm, the answers are the same', async () => {
  const answersOf = async (nodeArgs: string[]): Promise<unknown[]> => {
    const client = spawnServer({ nodeArgs });
    await client.initialize();
    const answers: unknown[] = [];
    for (const text of CASES.flatMap(({ before, after }) => [before, after])) {
      await client.open(text);
      const lines = text.split('\n');
      const positions = lines.map((line, at) => ({ line: at, character: line.length >> 1 }));
      const requests = [
        ...['semanticTokens/full', 'documentSymbol', 'foldingRange'].map((it) => client.ask(it)),
        client.ask('selectionRange', { positions }),
        ...positions.map((position) => client.ask('hover', { position })),
        ...positions.map(({ line }) => client.ask('codeAction', { range: range(line, 0) })),
      ];
      answers.push(await Promise.all(requests));
    }
    return answers;
  };
  expect(await answersOf(['--no-addons'])).toEqual(await answersOf([]));
});
