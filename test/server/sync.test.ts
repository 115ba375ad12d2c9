import { describe, expect, test } from 'vitest';
import { range } from '../support/documents.js';
import { URI } from './client.js';
import { codes, startServer, TITLES } from './support.js';

describe('diagnostics', () => {
  test('appear as one types, with the version of the text, and clear on repair', async () => {
    const client = await startServer();
    expect(await client.open('x = "😀" + f()\n')).toEqual([]);
    client.notify('textDocument/didChange', {
      textDocument: { uri: URI, version: 7 },
      contentChanges: [{ range: range(0, 14), text: ' except E -> 0' }],
    });
    expect((await client.incoming('textDocument/publishDiagnostics')).params).toMatchObject({
      uri: URI,
      version: 7,
      diagnostics: [{ code: 'except-spelling', severity: 1, source: 'pyideas' }],
    });
    expect(await client.change({ range: range(0, 23, 0, 26), text: ':' })).toEqual([]);
  });

  test('warn of an addition in a `.py` file, whose refactorings lead only to plain Python', async () => {
    const client = await startServer();
    const uri = 'file:///project/main.py';
    const text = 'x = a except E: b\ntry:\n    y = a\nexcept E:\n    y = b\n';
    expect(await client.open(text, uri)).toMatchObject([
      { code: 'addition-in-py-file', severity: 2 },
    ]);
    const everywhere = { textDocument: { uri }, range: range(0, 0, 5, 0) };
    expect(await client.ask('codeAction', everywhere)).toMatchObject([{ title: TITLES.toTry }]);
    expect(await client.open(text)).toEqual([]);
  });

  test('stop at a thousand', async () => {
    const client = await startServer();
    expect(await client.open('x = 09\n'.repeat(1200))).toHaveLength(1000);
  });
});

describe('edits', () => {
  test('past the end of a line or of the text are clamped', async () => {
    const client = await startServer();
    await client.open('a = (1\r\nb = [2');
    const diagnostics = await client.change(
      { range: range(0, 99, 0, 2 ** 31 - 1), text: ')' },
      { range: range(50, 3, 60, 0), text: ']\rc = 3' },
    );
    expect(diagnostics).toEqual([]);
    expect(await client.ask('documentSymbol')).toMatchObject([
      { name: 'a', range: range(0, 0, 0, 7) },
      { name: 'b', range: range(1, 0, 1, 7) },
      { name: 'c', range: range(2, 0, 2, 5) },
    ]);
  });

  test('may come by the thousand, as after `:%normal` in Neovim', async () => {
    const client = await startServer();
    const lines = 25_000;
    await client.open('f()\n'.repeat(lines));
    await client.ask('semanticTokens/full');
    const edits = Array.from({ length: lines }, (_, line) => ({
      range: range(line, 2),
      text: 'a',
    }));
    const last = { range: range(lines + 9, 0), text: 'x = 09' };
    expect(await client.change(...edits, last)).toMatchObject([
      { range: range(lines, 4, lines, 6) },
    ]);
    const positions = [{ line: lines - 1, character: 2 }];
    expect(await client.ask('selectionRange', { positions })).toMatchObject([
      { parent: { range: range(lines - 1, 1, lines - 1, 4) } },
    ]);
  });

  test('apply in order, however many, and may replace the whole text', async () => {
    const client = await startServer();
    await client.open('(');
    const typed = [...'name = 1'].map((text, at) => ({ range: range(0, at), text }));
    expect(await client.change({ text: '' }, ...typed)).toEqual([]);
    expect(await client.ask('documentSymbol')).toMatchObject([{ name: 'name' }]);
  });
});

describe('PEP 463 mode', () => {
  const text = 'x = f() except E: 0\n';
  const strict = ['pep463-parentheses'];

  test.each([{ pep463: true }, { pyideas: { pep463: true } }])(
    'is set at the start or later by %j',
    async (settings) => {
      const early = await startServer({ initializationOptions: settings });
      expect(codes(await early.open(text))).toEqual(strict);
      early.notify('workspace/didChangeConfiguration', { settings: {} });
      expect(codes(await early.open(text))).toEqual(strict);

      const late = await startServer();
      expect(await late.open(text)).toEqual([]);
      late.notify('workspace/didChangeConfiguration', { settings });
      expect(codes(await late.diagnostics())).toEqual(strict);
      late.notify('workspace/didChangeConfiguration', { settings: { pyideas: { pep463: false } } });
      expect(await late.diagnostics()).toEqual([]);
    },
  );

  test('is asked for, where the client waits for that', async () => {
    const workspace = {
      configuration: true,
      didChangeConfiguration: { dynamicRegistration: true },
    };
    const client = await startServer({ capabilities: { workspace } });
    const answer = async (result: unknown): Promise<void> => {
      const { id, params } = await client.incoming('workspace/configuration');
      expect(params).toEqual({ items: [{ section: 'pyideas' }] });
      client.send({ id, result: [result] });
    };
    expect((await client.incoming('client/registerCapability')).params.registrations).toMatchObject(
      [{ method: 'workspace/didChangeConfiguration' }],
    );
    expect(await client.open(text)).toEqual([]);
    await answer({ pep463: true });
    expect(codes(await client.diagnostics())).toEqual(strict);
    client.notify('workspace/didChangeConfiguration', { settings: null });
    await answer(null);
    expect(await client.diagnostics()).toEqual([]);
  });
});
