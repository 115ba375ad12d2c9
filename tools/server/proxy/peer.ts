import { pathToFileURL } from 'node:url';
import {
  DidChangeTextDocumentNotification,
  DidChangeWatchedFilesNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  DocumentDiagnosticRequest,
  TextDocumentSyncKind,
  type CancellationToken,
  type Diagnostic,
  type FileEvent,
  type FullDocumentDiagnosticReport,
  type MessageType,
  type PublishDiagnosticsParams,
  type ServerCapabilities,
} from 'vscode-languageserver/node.js';
import type { Mirror, Shadow } from '../../shadow/index.js';
import { editBetween } from '../features/edits.js';
import { ChildServer, type Launch } from './child-server.js';
import { Findings } from './findings.js';
import { pathOf, type Purpose, type ShadowedFile } from './shadowed-file.js';
import { Translator } from './translator.js';
import type { TypingPause } from './typing-pause.js';

/** How a peer reaches the editor. */
export interface Reporter {
  log(message: string): void;
  show(type: MessageType, message: string): void;
  /** The other servers' diagnostics for this file have changed. */
  publish(file: ShadowedFile): void;
}

export interface PeerContext {
  mirror: Mirror;
  purpose: Purpose;
  /** The open files that the server is to see. */
  files(): Iterable<ShadowedFile>;
  /** Whether its diagnostics for one of them are shown. */
  serves(file: ShadowedFile): boolean;
  isVersioned: boolean;
  reporter: Reporter;
  pause: TypingPause;
}

/** A request to another server. The translator does all of its mapping. */
export interface Question<Raw, Answer> {
  method: string;
  /** What a server must declare to be asked. */
  capability: keyof ServerCapabilities;
  /** The parameters besides the document, or undefined if there is nothing to ask. */
  params(translator: Translator, findings: Findings | undefined): object | undefined;
  answer(raw: Raw, translator: Translator, peer: Peer): Answer | undefined;
  /** Whether `params` needs the server's diagnostics for the current text. */
  needsFindings?: boolean;
}

/** Another server at work on a mirror: what it knows of the open files, and what it says of them. */
export class Peer {
  readonly server: ChildServer;
  private readonly shadows = new Map<ShadowedFile, Shadow>();
  private readonly versions = new WeakMap<Shadow, number>();
  private readonly findings = new Map<ShadowedFile, Findings>();
  private lastVersion = 0;
  /** Counts the reasons to ask for diagnostics again, so that an outdated round can stop. */
  private round = 0;

  constructor(
    launches: readonly [Launch, ...Launch[]],
    private readonly context: PeerContext,
  ) {
    const { reporter } = context;
    this.server = new ChildServer(launches, {
      started: () => this.refresh(),
      crashed: () => this.forgetAll(),
      diagnostics: (params) => this.receive(params),
      diagnosticsOutdated: () => this.refreshSoon(),
      log: (message) => this.log(message),
      show: (type, message) => reporter.show(type, this.signed(message)),
    });
  }

  findingsOf(file: ShadowedFile): Findings | undefined {
    return this.findings.get(file);
  }

  /** Gives null if there is no answer. Throws the server's error, or that of the translation. */
  async ask<Raw, Answer>(
    file: ShadowedFile,
    question: Question<Raw, Answer>,
    token: CancellationToken,
  ): Promise<Answer | null> {
    if (!this.server.capabilities?.[question.capability]) return null;
    this.synchronize();
    const shadow = this.shadows.get(file);
    if (!shadow) return null;
    if (question.needsFindings && this.findings.get(file)?.shadow !== shadow) {
      await this.pull(file);
      if (this.shadows.get(file) !== shadow) return null;
    }
    const translator = this.translator(file)!;
    const findings = this.findings.get(file);
    const params = question.params(translator, findings?.shadow === shadow ? findings : undefined);
    if (!params) return null;
    const about = { textDocument: { uri: this.uriOf(file) }, ...params };
    const raw = await this.context.pause.holdFor(
      this.server.request<Raw>(question.method, about, token),
    );
    return raw === null ? null : (question.answer(raw, translator, this) ?? null);
  }

  /** A translator for the texts that the server has now, if it has this file. */
  translator(file: ShadowedFile): Translator | undefined {
    if (!this.shadows.has(file)) return undefined;
    const { mirror, isVersioned } = this.context;
    return new Translator(file, { mirror, isVersioned, shadows: new Map(this.shadows) });
  }

  filesChanged(changes: FileEvent[]): void {
    this.server.notify(DidChangeWatchedFilesNotification.method, { changes });
    this.refreshSoon();
  }

  refreshSoon(): void {
    this.round++;
    this.context.pause.defer(this.refresh);
  }

  /** Sends the server the open files that are new to it or have changed, and closes the others. */
  synchronize(): void {
    const { server, shadows } = this;
    if (!server.capabilities) return;
    const files = new Set(this.context.files());
    for (const file of shadows.keys()) {
      if (files.has(file)) continue;
      shadows.delete(file);
      this.findings.delete(file);
      const textDocument = { uri: this.uriOf(file) };
      server.notify(DidCloseTextDocumentNotification.method, { textDocument });
    }
    for (const file of files) {
      const shadow = file.shadow(this.context.purpose);
      if (shadow !== shadows.get(file)) this.send(file, shadow);
    }
  }

  log(message: string): void {
    this.context.reporter.log(this.signed(message));
  }

  /** A message of the server's, with its name and without the mirror's paths. */
  signed(message: string): string {
    return `${this.server.name}: ${this.context.mirror.scrub(String(message))}`;
  }

  stop(): void {
    this.server.stop();
    this.forgetAll();
  }

  private send(file: ShadowedFile, shadow: Shadow): void {
    const previous = this.shadows.get(file);
    const textDocument = { uri: this.uriOf(file), version: ++this.lastVersion };
    this.shadows.set(file, shadow);
    this.versions.set(shadow, textDocument.version);
    if (!previous) {
      const opened = { ...textDocument, languageId: 'python', text: shadow.text };
      return this.server.notify(DidOpenTextDocumentNotification.method, { textDocument: opened });
    }
    const sync = this.server.capabilities?.textDocumentSync;
    const takesParts =
      (typeof sync === 'object' ? sync?.change : sync) === TextDocumentSyncKind.Incremental;
    const { range, newText } = editBetween(previous.lines, shadow.text);
    const contentChanges = [takesParts ? { range, text: newText } : { text: shadow.text }];
    this.server.notify(DidChangeTextDocumentNotification.method, { textDocument, contentChanges });
  }

  /** Brings the server up to date. An edit of one file can change the diagnostics of all. */
  private readonly refresh = (): void => {
    const round = ++this.round;
    const pullAll = async (): Promise<void> => {
      this.synchronize();
      const age = (file: ShadowedFile): number => -this.versions.get(this.shadows.get(file)!)!;
      const latestFirst = [...this.shadows.keys()].sort((a, b) => age(a) - age(b));
      for (const file of latestFirst) if (round === this.round) await this.pull(file);
    };
    pullAll().catch(({ message }: Error) => this.log(message));
  };

  /** Asks for a file's diagnostics, if the server waits to be asked. */
  private async pull(file: ShadowedFile): Promise<void> {
    const shadow = this.shadows.get(file);
    if (!shadow || !this.server.capabilities?.diagnosticProvider || !this.context.serves(file))
      return;
    const params = { textDocument: { uri: this.uriOf(file) } };
    // ty fails a request that an edit has overtaken. That edit starts another round.
    const report = await this.server
      .request<FullDocumentDiagnosticReport>(DocumentDiagnosticRequest.method, params)
      .catch(() => null);
    if (report?.items && this.shadows.get(file) === shadow) this.record(file, report.items);
  }

  /** Takes diagnostics that the server sends unasked, as older pyrights do. */
  private receive({ uri, version, diagnostics }: PublishDiagnosticsParams): void {
    if (this.server.capabilities?.diagnosticProvider) return;
    const path = this.context.mirror.toSource(pathOf(uri) ?? '');
    for (const [file, shadow] of this.shadows) {
      const isCurrent = typeof version !== 'number' || version === this.versions.get(shadow);
      if (file.path === path && isCurrent && this.context.serves(file))
        this.record(file, diagnostics);
    }
  }

  private record(file: ShadowedFile, diagnostics: Diagnostic[]): void {
    const wasEmpty = this.findings.get(file)?.isEmpty ?? true;
    try {
      const findings = new Findings(this.shadows.get(file)!, diagnostics, this.translator(file)!);
      this.findings.set(file, findings);
      if (!wasEmpty || !findings.isEmpty) this.context.reporter.publish(file);
    } catch (error) {
      this.log(`cannot use its diagnostics: ${(error as Error).message}`);
    }
  }

  private forgetAll(): void {
    const shown = [...this.findings].filter(([, findings]) => !findings.isEmpty);
    this.shadows.clear();
    this.findings.clear();
    for (const [file] of shown) this.context.reporter.publish(file);
  }

  private uriOf(file: ShadowedFile): string {
    return pathToFileURL(this.context.mirror.toMirror(file.path)).href;
  }
}
