import { spawn, type ChildProcess } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import {
  StreamMessageReader,
  SymbolKind,
  CompletionItemKind,
  type ClientCapabilities,
  type Diagnostic,
  type InitializeParams,
  type InitializeResult,
  type ResponseMessage,
  type TextDocumentContentChangeEvent,
} from 'vscode-languageserver/node.js';
import { packageRoot } from '../../tools/source/package.js';

export const URI = 'file:///project/main.pyideas';

/** What a modern editor declares, as far as answers depend on it. */
export const CAPABLE: ClientCapabilities = {
  workspace: { applyEdit: true },
  textDocument: {
    hover: { contentFormat: ['markdown', 'plaintext'] },
    documentSymbol: {
      hierarchicalDocumentSymbolSupport: true,
      symbolKind: { valueSet: Object.values(SymbolKind) },
    },
    codeAction: {
      codeActionLiteralSupport: {
        codeActionKind: { valueSet: ['quickfix', 'refactor', 'source'] },
      },
      isPreferredSupport: true,
    },
    publishDiagnostics: {
      versionSupport: true,
      relatedInformation: true,
      codeDescriptionSupport: true,
      tagSupport: { valueSet: [1, 2] },
    },
    completion: {
      completionItem: { labelDetailsSupport: true, documentationFormat: ['markdown'] },
      completionItemKind: { valueSet: Object.values(CompletionItemKind) },
    },
    rename: { prepareSupport: true },
  },
};

/** Any message from the server. Tests look at it freely. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Received = Partial<ResponseMessage> & { method?: string; params?: any };

export function frame(message: unknown): string {
  const body = typeof message === 'string' ? message : JSON.stringify(message);
  return `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
}

export interface ClientOptions {
  args?: string[];
  /** With these, Node also gets a channel for messages, which a benchmark's probe can use. */
  nodeArgs?: string[];
  /** Another server than ours, for a comparison. */
  command?: string[];
  /** By default the server finds no other server, whatever is installed. */
  env?: NodeJS.ProcessEnv;
  cwd?: string;
}

const NO_TOOLS = { PATH: '', VIRTUAL_ENV: undefined, CONDA_PREFIX: undefined };

/** The built server, and a client that can also send what no editor should. */
export class Client {
  readonly process: ChildProcess;
  /** Gives the exit status. */
  readonly exited: Promise<number | null>;
  stderr = '';
  /** Every message so far, whether it was taken or not. */
  readonly transcript: Received[] = [];
  private readonly unread: Received[] = [];
  private readonly events = new EventEmitter().setMaxListeners(0);
  private lastId = 0;
  private version = 0;

  constructor({ args = [], nodeArgs = [], command, env, cwd }: ClientOptions = {}) {
    const main = `${packageRoot}/dist/tools/cli/main.js`;
    const [program, ...rest] = command ?? [process.execPath, ...nodeArgs, main, 'lsp', ...args];
    this.process = spawn(program!, rest, {
      cwd,
      env: { ...process.env, ...NO_TOOLS, ...env },
      stdio: ['pipe', 'pipe', 'pipe', nodeArgs.length > 0 ? 'ipc' : 'ignore'],
    });
    this.exited = once(this.process, 'exit').then(([status]) => status as number | null);
    this.process.stderr!.on('data', (data: Buffer) => (this.stderr += data.toString()));
    new StreamMessageReader(this.process.stdout!).listen((message) => {
      this.unread.push(message);
      this.transcript.push(message);
      this.events.emit('message');
    });
  }

  write(data: string | Uint8Array): void {
    this.process.stdin!.write(data);
  }

  send(message: object): void {
    this.write(frame({ jsonrpc: '2.0', ...message }));
  }

  notify(method: string, params?: unknown): void {
    this.send({ method, params });
  }

  /** Takes the first message that passes, waiting for one if need be. */
  async receive(passes: (message: Received) => boolean): Promise<Received> {
    for (;;) {
      const index = this.unread.findIndex(passes);
      if (index >= 0) return this.unread.splice(index, 1)[0]!;
      await once(this.events, 'message');
    }
  }

  response(id: ResponseMessage['id']): Promise<Received> {
    return this.receive((message) => message.id === id && message.method === undefined);
  }

  incoming(method: string): Promise<Received> {
    return this.receive((message) => message.method === method);
  }

  /** Sends a request, and gives the whole response. */
  exchange(method: string, params?: unknown): Promise<Received> {
    const id = ++this.lastId;
    this.send({ id, method, params });
    return this.response(id);
  }

  async request<Result>(method: string, params?: unknown): Promise<Result> {
    const { result, error } = await this.exchange(method, params);
    if (error) throw new Error(`${method}: ${error.message}`);
    return result as Result;
  }

  /** A `textDocument/…` request about the usual document. */
  ask<Result>(method: string, params: object = {}): Promise<Result> {
    return this.request(`textDocument/${method}`, { textDocument: { uri: URI }, ...params });
  }

  async initialize(params: Partial<InitializeParams> = {}): Promise<InitializeResult> {
    const defaults = { processId: null, rootUri: null, capabilities: CAPABLE };
    const result = await this.request<InitializeResult>('initialize', { ...defaults, ...params });
    this.notify('initialized', {});
    return result;
  }

  async diagnostics(): Promise<Diagnostic[]> {
    return (await this.incoming('textDocument/publishDiagnostics')).params.diagnostics;
  }

  open(text: string, uri = URI): Promise<Diagnostic[]> {
    const textDocument = { uri, languageId: 'python_ideas', version: ++this.version, text };
    this.notify('textDocument/didOpen', { textDocument });
    return this.diagnostics();
  }

  change(...contentChanges: TextDocumentContentChangeEvent[]): Promise<Diagnostic[]> {
    const textDocument = { uri: URI, version: ++this.version };
    this.notify('textDocument/didChange', { textDocument, contentChanges });
    return this.diagnostics();
  }

  close(uri = URI): Promise<Diagnostic[]> {
    this.notify('textDocument/didClose', { textDocument: { uri } });
    return this.diagnostics();
  }
}
