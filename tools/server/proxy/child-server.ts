import { createInterface } from 'node:readline';
import {
  CancellationToken,
  CancellationTokenSource,
  ConfigurationRequest,
  createMessageConnection,
  DiagnosticRefreshRequest,
  DocumentDiagnosticRequest,
  InitializedNotification,
  InitializeRequest,
  LogMessageNotification,
  MessageType,
  PublishDiagnosticsNotification,
  RegistrationRequest,
  ResponseError,
  ShowMessageNotification,
  WorkspaceFoldersRequest,
  type DiagnosticOptions,
  type InitializeParams,
  type MessageConnection,
  type PublishDiagnosticsParams,
  type ServerCapabilities,
} from 'vscode-languageserver/node.js';
import { DirectWriter, TolerantReader } from '../protocol/transport.js';
import { spawnTied, type Program } from './process.js';
import { TIMEOUT_MS, within } from './waiting.js';

const MOST_RESTARTS = 3;
const RESTART_DELAY_MS = 200;
/** After a run of this length, earlier crashes are forgotten. */
const HEALTHY_RUN_MS = 5 * 60_000;

/** How to start a language server, and what to tell it. */
export interface Launch {
  name: string;
  program: Program;
  initialize: Omit<InitializeParams, 'processId'>;
  /** The answer when it asks for a section of its settings, such as `python.analysis`. */
  settings(section: string): Promise<unknown>;
}

export interface ChildListener {
  /** It has started, or started again, and knows no document. */
  started(): void;
  crashed(): void;
  diagnostics(params: PublishDiagnosticsParams): void;
  diagnosticsOutdated(): void;
  log(message: string): void;
  show(type: MessageType, message: string): void;
}

function noAnswerTo(method: string): string {
  return `it gave no answer to ${method} in ${TIMEOUT_MS / 1000} s`;
}

/** One process of a server. */
interface Run {
  connection: MessageConnection;
  kill(): void;
  /** Gives up on this process, and starts another if the limit allows. */
  fail(reason: string): void;
}

/** Somebody else's language server, kept running. Nothing that it does can block or end ours. */
export class ChildServer {
  /** Undefined unless it is ready for requests. */
  capabilities: ServerCapabilities | undefined;
  /** Settles when it is ready, or never will be. */
  ready!: Promise<void>;
  private settleReady!: () => void;
  private run: Run | undefined;
  private restart: NodeJS.Timeout | undefined;
  private crashes = 0;
  private hasEverStarted = false;
  private launch: Launch;
  private readonly alternatives: Launch[];

  /** If the first of `launches` never starts, as a stale shim of pyenv does not, the next is tried. */
  constructor(
    launches: readonly [Launch, ...Launch[]],
    private readonly listener: ChildListener,
  ) {
    [this.launch, ...this.alternatives] = launches;
    this.expectStart();
    this.start();
  }

  get name(): string {
    return this.launch.name;
  }

  notify(method: string, params: object): void {
    if (!this.capabilities) return;
    try {
      void this.run?.connection.sendNotification(method, params);
    } catch {
      // The library throws once the server's input has closed. Its end is about to be reported.
    }
  }

  /** Gives null if the server is not ready, dies or hangs. Throws the error that it sends. */
  async request<Result>(
    method: string,
    params: object,
    token: CancellationToken = CancellationToken.None,
  ): Promise<Result | null> {
    const { run } = this;
    if (!run || !this.capabilities || token.isCancellationRequested) return null;
    const source = new CancellationTokenSource();
    try {
      const answer = run.connection.sendRequest<Result>(method, params, source.token);
      const result = await within(
        answer.then((it) => it ?? null),
        TIMEOUT_MS,
        token,
      );
      if (result === undefined && !token.isCancellationRequested) run.fail(noAnswerTo(method));
      return result ?? null;
    } catch (error) {
      if (run === this.run && error instanceof ResponseError) throw error;
      return null;
    } finally {
      // This reaches the server only if it has not answered.
      source.cancel();
    }
  }

  /** Ends it for good. It holds nothing that needs saving, so it is not asked first. */
  stop(): void {
    clearTimeout(this.restart);
    this.endRun();
    this.settleReady();
  }

  private expectStart(): void {
    this.ready = new Promise((resolve) => (this.settleReady = resolve));
  }

  private start(): void {
    const { process: child, kill } = spawnTied(this.launch.program);
    const [reader, writer] = [new TolerantReader(child.stdout), new DirectWriter(child.stdin)];
    const connection = createMessageConnection(reader, writer);
    const startedAt = Date.now();
    let lastWords = '';
    const fail = (reason: string): void => {
      if (run !== this.run) return;
      if (Date.now() - startedAt > HEALTHY_RUN_MS) this.crashes = 0;
      this.recover(lastWords ? `${reason} (${lastWords})` : reason);
    };
    const timer = setTimeout(() => fail(noAnswerTo(InitializeRequest.method)), TIMEOUT_MS);
    const run: Run = {
      connection,
      fail,
      kill() {
        clearTimeout(timer);
        kill();
      },
    };
    this.run = run;

    createInterface(child.stderr).on('line', (line) => {
      if (/\b(?:WARN|ERROR)\b/.test(line)) this.listener.log(line);
      lastWords = line.trim().slice(0, 300) || lastWords;
    });
    child.on('error', ({ message }) => fail(message));
    child.on('close', (status, signal) => fail(`it ended with ${signal ?? `status ${status}`}`));
    // A server that has closed its input would otherwise stay, and never answer.
    writer.onClose(() => kill());

    this.listen(connection);
    connection
      .sendRequest(InitializeRequest.type, { ...this.launch.initialize, processId: process.pid })
      .then(({ capabilities }) => {
        if (run !== this.run) return;
        clearTimeout(timer);
        this.capabilities = capabilities ?? {};
        this.hasEverStarted = true;
        this.notify(InitializedNotification.method, {});
        this.listener.started();
        this.settleReady();
      })
      .catch(({ message }: Error) => fail(message));
  }

  private listen(connection: MessageConnection): void {
    const { launch, listener } = this;
    // This agrees to progress reports. It also declines edits, which name the mirror.
    connection.onRequest((method) =>
      method === 'workspace/applyEdit' ? { applied: false } : null,
    );
    connection.onRequest(ConfigurationRequest.type, ({ items }) =>
      Promise.all(items.map(async ({ section }) => (await launch.settings(section ?? '')) ?? null)),
    );
    connection.onRequest(RegistrationRequest.type, ({ registrations }) => {
      const pull = registrations.find(({ method }) => method === DocumentDiagnosticRequest.method);
      if (!pull || !this.capabilities) return;
      this.capabilities.diagnosticProvider = (pull.registerOptions ?? {}) as DiagnosticOptions;
      listener.diagnosticsOutdated();
    });
    connection.onRequest(WorkspaceFoldersRequest.method, () => launch.initialize.workspaceFolders);
    connection.onRequest(DiagnosticRefreshRequest.method, () => listener.diagnosticsOutdated());
    connection.onNotification(PublishDiagnosticsNotification.type, (it) =>
      listener.diagnostics(it),
    );
    connection.onNotification(ShowMessageNotification.type, ({ type, message }) =>
      listener.show(type, message),
    );
    connection.onNotification(LogMessageNotification.type, ({ type, message }) => {
      if (type <= MessageType.Warning) listener.log(message);
    });
    connection.listen();
  }

  private recover(reason: string): void {
    if (this.capabilities) this.expectStart();
    this.endRun();
    this.listener.crashed();
    const alternative = !this.hasEverStarted && this.alternatives.shift();
    if (alternative) {
      this.listener.log(`trying ${alternative.name} instead, because ${reason}`);
      this.launch = alternative;
      this.start();
    } else if (++this.crashes <= MOST_RESTARTS) {
      this.listener.log(`starting again, because ${reason}`);
      this.restart = setTimeout(() => this.start(), RESTART_DELAY_MS * this.crashes);
    } else {
      this.listener.show(MessageType.Warning, `stopped after ${this.crashes} tries: ${reason}`);
      this.settleReady();
    }
  }

  private endRun(): void {
    const { run } = this;
    this.run = this.capabilities = undefined;
    run?.connection.dispose();
    run?.kill();
  }
}
