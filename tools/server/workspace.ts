import { setImmediate, setTimeout } from 'node:timers/promises';
import {
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  type DidChangeTextDocumentParams,
  type DidOpenTextDocumentParams,
  type InitializeParams,
  type TextDocumentIdentifier,
} from 'vscode-languageserver/node.js';
import { diagnosticsOf } from './features/diagnostics.js';
import { Legend } from './features/legend.js';
import { OpenFile } from './open-file.js';
import { cancelled } from './protocol/errors.js';
import { uriOf, validEdits, validString } from './protocol/params.js';
import { Proxy } from './proxy/proxy.js';
import { within } from './proxy/waiting.js';
import { DEFAULT_SETTINGS, type Settings } from './settings.js';

/**
 * An editor asks for completions right after a keystroke. Our diagnostics wait this long for such a
 * request, and then a little for its answer, since the editor would otherwise draw them first.
 */
const REQUEST_WAIT_MS = 5;
const ANSWER_WAIT_MS = 100;

export interface AboutDocument {
  textDocument: TextDocumentIdentifier;
}

/** The open files. Work on them runs in the order of its arrival, one piece at a time. */
export class Workspace {
  private readonly files = new Map<string, OpenFile>();
  private readonly unpublished = new Set<OpenFile>();
  private settings = DEFAULT_SETTINGS;
  private readonly client: ClientCapabilities;
  readonly proxy: Proxy;
  /** Settles when all the work so far is done. */
  idle: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly connection: Connection,
    params: InitializeParams,
  ) {
    this.client = params.capabilities;
    this.proxy = new Proxy(connection, params, (file) => this.publish(file));
  }

  open(params: DidOpenTextDocumentParams): void {
    this.notified('didOpen', async () => {
      const uri = uriOf(params);
      const text = validString(params.textDocument.text, 'textDocument.text');
      const file = await OpenFile.open(
        { uri, text, version: params.textDocument.version },
        this.settings,
        new Legend(this.client),
      );
      this.forget(uri);
      this.files.set(uri, file);
      this.proxy.opened(file);
      this.publish(file);
    });
  }

  change(params: DidChangeTextDocumentParams): void {
    this.notified('didChange', () => {
      const file = this.files.get(uriOf(params));
      if (!file) throw new Error(`${uriOf(params)} is not open`);
      file.change(validEdits(params.contentChanges), params.textDocument.version);
      this.proxy.changed(file);
      if (this.proxy.hasChecker(file)) void this.publishSoon(file);
      else this.publish(file);
    });
  }

  close(params: AboutDocument): void {
    this.notified('didClose', () => {
      const uri = uriOf(params);
      if (this.forget(uri)) void this.connection.sendDiagnostics({ uri, diagnostics: [] });
    });
  }

  configure(settings: Settings): void {
    this.notified('didChangeConfiguration', () => {
      this.proxy.configure(settings);
      if (settings.pep463 === this.settings.pep463) return;
      this.settings = settings;
      for (const file of this.files.values()) {
        file.configure(settings);
        this.publish(file);
      }
    });
  }

  /** Runs `work` on a request's file. Gives null for a file that is not open, or is too large. */
  withFile<Result>(
    params: AboutDocument,
    work: (file: OpenFile) => Result | Promise<Result>,
    token?: CancellationToken,
  ): Promise<Result | null> {
    return this.inTurn(() => {
      if (token?.isCancellationRequested) throw cancelled();
      const file = this.files.get(uriOf(params));
      return file && !file.isTooLarge ? work(file) : null;
    });
  }

  /** Returns whether the file was open. */
  private forget(uri: string): boolean {
    const file = this.files.get(uri);
    if (!file) return false;
    this.proxy.closed(file);
    this.unpublished.delete(file);
    file.document.dispose();
    return this.files.delete(uri);
  }

  private async publishSoon(file: OpenFile): Promise<void> {
    this.unpublished.add(file);
    await setTimeout(REQUEST_WAIT_MS);
    await within(this.proxy.latestAnswer, ANSWER_WAIT_MS);
    // This lets the answer be written first.
    await setImmediate();
    this.notified('didChange', () => {
      if (this.unpublished.has(file)) this.publish(file);
    });
  }

  private publish(file: OpenFile): void {
    this.unpublished.delete(file);
    const others = this.proxy.diagnosticsOf(file);
    void this.connection.sendDiagnostics(diagnosticsOf(file, others, this.client));
  }

  /** A notification has no response to carry an error, so that goes to the client's log. */
  private notified(method: string, work: () => void | Promise<void>): void {
    this.inTurn(work).catch((error: Error) => {
      this.connection.console.error(`${method} failed: ${error.message}`);
    });
  }

  private inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.idle.then(work);
    this.idle = result.then(ignore, ignore);
    return result;
  }
}

function ignore(): void {}
