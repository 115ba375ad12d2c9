// Every answer has only what the client has declared.
import { describe, expect, test } from 'vitest';
import {
  ErrorCodes,
  LSPErrorCodes,
  SymbolKind,
  type Command,
  type Hover,
  type SemanticTokens,
} from 'vscode-languageserver/node.js';
import { range } from '../support/documents.js';
import { URI } from './client.js';
import { spawnServer, startServer } from './support.js';

const TEXT = 'type T = int\nclass A:\n    def m(self):\n        return a except E -> b\n';
const onMistake = { range: range(3, 0), context: { diagnostics: [] } };

test('a client that declares nothing gets the oldest form of each answer', async () => {
  const client = spawnServer();
  const { capabilities } = await client.initialize({ capabilities: {} });
  expect(capabilities.codeActionProvider).toBe(true);

  const textDocument = { uri: URI, version: 1, text: TEXT };
  client.notify('textDocument/didOpen', { textDocument });
  const { params } = await client.incoming('textDocument/publishDiagnostics');
  expect(Object.keys(params)).toEqual(['uri', 'diagnostics']);
  const at = (...numbers: [number, number, number, number]) => ({
    uri: URI,
    range: range(...numbers),
  });
  expect(await client.ask('documentSymbol')).toEqual([
    { name: 'T', kind: SymbolKind.Class, location: at(0, 0, 0, 12) },
    { name: 'A', kind: SymbolKind.Class, location: at(1, 0, 3, 30) },
    { name: 'm', kind: SymbolKind.Method, location: at(2, 4, 3, 30), containerName: 'A' },
  ]);
  // It could neither read an action's edit nor be asked to make one.
  expect(await client.ask('codeAction', onMistake)).toEqual([]);

  await client.open('x = a except E: b\n');
  const { contents } = await client.ask<Hover>('hover', { position: { line: 0, character: 6 } });
  expect(contents).toEqual({
    kind: 'plaintext',
    value: expect.stringMatching(/^Except-expression.*Python:\n\ntry:\n/s),
  });
});

describe('a client that takes commands, but no code action literals,', () => {
  async function offered() {
    const client = await startServer({ capabilities: { workspace: { applyEdit: true } } });
    await client.open(TEXT);
    const [command] = await client.ask<Command[]>('codeAction', onMistake);
    return { client, command: command! };
  }

  test('is asked to make the edit', async () => {
    const { client, command } = await offered();
    expect(Object.keys(command)).toEqual(['title', 'command', 'arguments']);
    const done = client.request('workspace/executeCommand', command);
    const { id, params } = await client.incoming('workspace/applyEdit');
    expect(params).toMatchObject({
      label: command.title,
      edit: { changes: { [URI]: [{ newText: ':' }] } },
    });
    client.send({ id, result: { applied: true } });
    expect(await done).toBeNull();
  });

  test('is refused a command that is out of date or unknown', async () => {
    const { client, command } = await offered();
    await client.change({ range: range(0, 0), text: '\n' });
    const codeFor = async (params: unknown) =>
      (await client.exchange('workspace/executeCommand', params)).error?.code;
    expect(await codeFor(command)).toBe(LSPErrorCodes.ContentModified);
    for (const wrong of [
      { ...command, command: 'other' },
      { command: command.command },
      undefined,
    ]) {
      expect(await codeFor(wrong)).toBe(ErrorCodes.InvalidParams);
    }
  });
});

test('lists and limits that a client declares are kept to', async () => {
  const client = spawnServer();
  const { capabilities } = await client.initialize({
    capabilities: {
      textDocument: {
        hover: { contentFormat: ['plaintext', 'markdown'] },
        codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
        documentSymbol: {
          symbolKind: { valueSet: [SymbolKind.Function, SymbolKind.TypeParameter] },
        },
        foldingRange: { rangeLimit: 2, foldingRangeKind: { valueSet: ['comment'] } },
        semanticTokens: {
          tokenTypes: ['function', 'unheardOf'],
          tokenModifiers: ['definition'],
          formats: ['relative'],
          requests: { full: true },
        },
      },
    },
  });
  await client.open(TEXT);
  expect(await client.ask('documentSymbol')).toMatchObject(
    [SymbolKind.TypeParameter, SymbolKind.Class, SymbolKind.Function].map((kind) => ({ kind })),
  );
  const [action] = await client.ask<object[]>('codeAction', onMistake);
  expect(Object.keys(action!)).toEqual(['title', 'kind', 'diagnostics', 'edit']);

  await client.open(
    `${'import a\n'.repeat(3)}def f():\n  len(a except E: b)\n${'# c\n'.repeat(3)}`,
  );
  expect(await client.ask('foldingRange')).toEqual([
    { startLine: 0, endLine: 2 },
    { startLine: 5, endLine: 7, kind: 'comment' },
  ]);
  expect(await client.ask('hover', { position: { line: 4, character: 9 } })).toMatchObject({
    contents: { kind: 'plaintext' },
  });
  expect(capabilities.semanticTokensProvider?.legend).toEqual({
    tokenTypes: ['function'],
    tokenModifiers: ['definition'],
  });
  const { data } = await client.ask<SemanticTokens>('semanticTokens/full');
  expect(data).toEqual([...[3, 4, 1, 0, 1], ...[1, 2, 3, 0, 0]]);
});
