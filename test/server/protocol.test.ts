import { spawn } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { ErrorCodes, LSPErrorCodes } from 'vscode-languageserver/node.js';
import { MAX_LENGTH } from '../../tools/server/open-file.js';
import { FrameSplitter } from '../../tools/server/protocol/frames.js';
import { pyideas } from '../support/command.js';
import { range } from '../support/documents.js';
import { frame, URI, type Client } from './client.js';
import { codes, spawnServer, startServer } from './support.js';

const textDocument = { uri: URI };
const position = { line: 0, character: 0 };

const REQUESTS = Object.entries({
  hover: { position },
  documentSymbol: {},
  foldingRange: {},
  selectionRange: { positions: [position] },
  codeAction: { range: range(0, 0), context: { diagnostics: [] } },
  'semanticTokens/full': {},
  'semanticTokens/full/delta': { previousResultId: '1' },
  'semanticTokens/range': { range: range(0, 0) },
});

async function symbolNames(client: Client): Promise<string[]> {
  return (await client.ask<{ name: string }[]>('documentSymbol')).map(({ name }) => name);
}

describe('its lifetime', () => {
  test.for([[], ['--stdio'], ['--stdio', `--clientProcessId=${process.pid}`]])(
    'with the arguments $0 $1 it serves from initialize to shutdown',
    async (args) => {
      const client = spawnServer({ args });
      const early = await client.exchange('textDocument/hover', { textDocument, position });
      expect(early.error?.code).toBe(ErrorCodes.ServerNotInitialized);
      expect(await client.initialize()).toMatchObject({
        serverInfo: { name: 'pyideas' },
        capabilities: { textDocumentSync: { change: 2 } },
      });
      const again = await client.exchange('initialize', { capabilities: {} });
      expect(again.error?.code).toBe(ErrorCodes.InvalidRequest);
      expect(await client.request('shutdown')).toBeNull();
      const late = await client.exchange('textDocument/hover', { textDocument, position });
      expect(late.error?.code).toBe(ErrorCodes.InvalidRequest);
      client.notify('exit');
      expect([await client.exited, client.stderr]).toEqual([0, '']);
    },
  );

  test('a malformed initialize can be sent again', async () => {
    const client = spawnServer();
    for (const params of [undefined, null, [], { capabilities: 1 }]) {
      expect((await client.exchange('initialize', params)).error?.code).toBe(
        ErrorCodes.InvalidParams,
      );
    }
    await client.initialize();
    expect(codes(await client.open('x = (\n'))).toEqual(['unclosed-bracket']);
  });

  test('exit without shutdown gives status 1', async () => {
    const client = await startServer();
    client.notify('exit');
    expect(await client.exited).toBe(1);
  });

  test('at the end of its input it answers what it has read, and exits', () => {
    const messages = [
      { id: 1, method: 'initialize', params: { capabilities: {} } },
      { method: 'textDocument/didOpen', params: { textDocument: { uri: URI, text: 'x = 1' } } },
      { id: 2, method: 'textDocument/documentSymbol', params: { textDocument } },
    ];
    const { status, stdout, stderr } = pyideas(['lsp'], { input: messages.map(frame).join('') });
    expect([status, stderr]).toEqual([1, '']);
    expect(stdout).toContain('"id":2,"result":[{"name":"x"');
  });

  test('it exits when the process of its client is gone, though its input is open', async () => {
    const editor = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
    const client = await startServer({ processId: editor.pid });
    editor.stdin.end();
    expect(await client.exited).toBe(1);
  });

  test('it exits quietly when nobody reads its output', async () => {
    const client = await startServer();
    client.process.stdout!.destroy();
    client.send({ id: 9, method: 'textDocument/foldingRange', params: { textDocument } });
    await client.exited;
    expect(client.stderr).toBe('');
  });
});

describe('it keeps serving after', () => {
  test('messages that cannot be read', async () => {
    const client = await startServer();
    await client.open('x = 1\n');
    const unreadable = [
      frame('{"id": 1, "method"'),
      frame(''),
      'Content-Type: text/plain\r\n\r\n{"id": 1}',
      'Content-Length: many\r\n\r\n{"id": 1}',
      'Content-Length: 99999999999\r\n\r\n{"id": 1}',
      'Content-Length: 3\r\n\r\n{"id": 1}',
    ];
    for (const message of unreadable) {
      client.write(message);
      expect((await client.response(null)).error?.code, message).toBe(ErrorCodes.ParseError);
      expect(await symbolNames(client)).toEqual(['x']);
    }
    for (const message of ['null', '[]', '7', '{"id": "a"}', '{"id": "a", "method": 7}']) {
      client.write(frame(message));
      const { error } = await client.response(message.includes('id') ? 'a' : null);
      expect(error?.code, message).toBe(ErrorCodes.InvalidRequest);
    }
    expect(await symbolNames(client)).toEqual(['x']);
  });

  test('requests with wrong parameters, or for an unknown method', async () => {
    const client = await startServer();
    await client.open('x = 1\n');
    const wrong = [
      ...REQUESTS.flatMap(([method]) =>
        [undefined, null, [], {}, { textDocument: 1 }].map((params) => [method, params] as const),
      ),
      ['hover', { textDocument }],
      ['hover', { textDocument, position: { line: -1, character: 0.5 } }],
      ['selectionRange', { textDocument, positions: position }],
      ['selectionRange', { textDocument, positions: [null] }],
      ['codeAction', { textDocument, range: range(0, 0), context: { only: 'quickfix' } }],
      ['semanticTokens/range', { textDocument, range: range(1, 0, 0, 0) }],
    ] as const;
    for (const [method, params] of wrong) {
      const { error } = await client.exchange(`textDocument/${method}`, params);
      expect(error?.code, JSON.stringify([method, params])).toBe(ErrorCodes.InvalidParams);
    }
    expect((await client.exchange('no/such')).error?.code).toBe(ErrorCodes.MethodNotFound);
    expect(await symbolNames(client)).toEqual(['x']);
  });

  test('malformed notifications, which it logs and does not apply in part', async () => {
    const client = await startServer();
    await client.open('x = 1\n');
    const contentChanges = [{ text: 'y = 1\n' }, { range: range(0, 3, 0, 1), text: '' }];
    client.notify('textDocument/didChange', { textDocument, contentChanges });
    expect((await client.incoming('window/logMessage')).params.message).toMatch(
      /^didChange failed: contentChanges\[1\].range must be in order, but is .*"character":3/,
    );
    for (const method of ['didOpen', 'didChange', 'didClose']) {
      for (const params of [undefined, null, {}]) client.notify(`textDocument/${method}`, params);
    }
    client.notify('textDocument/didOpen', { textDocument });
    client.notify('workspace/didChangeConfiguration');
    client.notify('$/cancelRequest');
    expect([await symbolNames(client), client.stderr]).toEqual([['x'], '']);
  });

  test('anything about an unknown or closed document', async () => {
    const client = await startServer();
    expect(codes(await client.open('x = (\n'))).toEqual(['unclosed-bracket']);
    expect(await client.close()).toEqual([]);
    client.notify('textDocument/didChange', { textDocument, contentChanges: [{ text: '' }] });
    expect((await client.incoming('window/logMessage')).params.message).toContain('is not open');
    for (const [method, params] of REQUESTS) expect(await client.ask(method, params)).toBeNull();
    await client.open('y = 1\n');
    expect(await symbolNames(client)).toEqual(['y']);
  });

  test('a cancelled request', async () => {
    const client = await startServer();
    await client.open('x = 1\n');
    const request = { id: 'a', method: 'textDocument/documentSymbol', params: { textDocument } };
    const cancel = { method: '$/cancelRequest', params: { id: 'a' } };
    client.write(frame(request) + frame(cancel));
    expect((await client.response('a')).error?.code).toBe(LSPErrorCodes.RequestCancelled);
    client.send(cancel);
    expect(await symbolNames(client)).toEqual(['x']);
  });

  test('an oversized file, which it analyses again once it has shrunk', async () => {
    const client = await startServer();
    const filler = 'y = 2\n'.repeat(MAX_LENGTH);
    expect(await client.open(`x = (\n${filler}`)).toMatchObject([
      {
        code: 'file-too-large',
        severity: 2,
        message: expect.stringContaining(MAX_LENGTH.toLocaleString('en')),
      },
    ]);
    for (const [method, params] of REQUESTS) expect(await client.ask(method, params)).toBeNull();
    const shrink = { range: range(1, 0, MAX_LENGTH + 1, 0), text: '' };
    expect(codes(await client.change(shrink))).toEqual(['unclosed-bracket']);
    expect(codes(await client.change({ range: range(1, 0), text: filler }))).toEqual([
      'file-too-large',
    ]);
    expect(await client.change(shrink, { range: range(0, 5), text: ')' })).toEqual([]);
    expect(await symbolNames(client)).toEqual(['x']);
  });

  test('very deep nesting', async () => {
    const client = await startServer();
    const depth = 5000;
    const definitions = Array.from({ length: 200 }, (_, level) => `${' '.repeat(level)}def f():\n`);
    const brackets = `x = ${'('.repeat(depth)}a except E: b${')'.repeat(depth)}\n`;
    expect(codes(await client.open(brackets + definitions.join('')))).toContain('too-deep');
    const inside = { line: 0, character: depth + 6 };
    for (const [method, params] of REQUESTS) {
      const result = await client.ask(method, { ...params, position: inside, positions: [inside] });
      expect(result, method).not.toBeNull();
    }
  });
});

test('messages are found however the stream is cut', () => {
  const bodies = ['{"text": "é😀"}', '{}', '"\r\n\r\n"'];
  const stream = Buffer.from(bodies.map((body) => `Content-Type: x\r\n${frame(body)}`).join(''));
  for (let size = 1; size <= stream.length; size++) {
    const splitter = new FrameSplitter();
    const found = [];
    for (let at = 0; at < stream.length; at += size) {
      found.push(...splitter.push(stream.subarray(at, at + size)));
    }
    expect(found).toEqual(bodies);
  }
});
