import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import {
  ShowMessageNotification,
  type CancellationToken,
  type Connection,
  type Diagnostic,
  type InitializeParams,
  type TextEdit,
} from 'vscode-languageserver/node.js';
import { isInside, projectRoot } from '../../shadow/index.js';
import type { OpenFile } from '../open-file.js';
import { cancelled, outdated, Refusal } from '../protocol/errors.js';
import { DEFAULT_SETTINGS, type Settings } from '../settings.js';
import { holdsHome, TrustedEnvironment } from './environment.js';
import { formatting } from './features/formatting.js';
import { withoutRepeats } from './findings.js';
import type { Question, Reporter } from './peer.js';
import { Project } from './project.js';
import { pathOf, ShadowedFile, type Purpose } from './shadowed-file.js';
import { TIMEOUT_MS, within } from './waiting.js';

/** A client that was asked for its settings gets this long to answer before servers are started. */
const SETTINGS_WAIT_MS = 2000;

/** One request of the editor, about the text that its file had when it arrived. */
export interface Asker {
  /** Gives null where a server is absent, has no answer or fails. A failure goes to the log. */
  ask<Raw, Answer>(purpose: Purpose, question: Question<Raw, Answer>): Promise<Answer | null>;
  /** Like `ask`, but a missing server or a failure is an error that tells the user why. */
  demand<Raw, Answer>(question: Question<Raw, Answer>): Promise<Answer | null>;
}

/** Stands between the editor and the user's own Python servers, which see only plain Python. */
export class Proxy {
  /** Settles when the latest request to another server is over. */
  latestAnswer: Promise<unknown> = Promise.resolve();
  private readonly files = new Map<OpenFile, ShadowedFile>();
  /** The root of the project that answers for a file. A `.py` file has none. */
  private readonly roots = new Map<ShadowedFile, string>();
  private readonly projects = new Map<string, Project>();
  private readonly workspaceFolders: string[];
  private readonly reporter: Reporter;
  private settings = DEFAULT_SETTINGS;
  private phase: 'waiting for settings' | 'running' | 'stopped' = 'waiting for settings';
  private endWaiting!: () => void;
  private readonly waitingEnded = new Promise<void>((resolve) => (this.endWaiting = resolve));

  constructor(
    connection: Connection,
    private readonly client: InitializeParams,
    publish: (file: OpenFile) => void,
  ) {
    const { workspaceFolders, rootUri } = client;
    const uris = Array.isArray(workspaceFolders) ? workspaceFolders.map((it) => it?.uri) : [];
    this.workspaceFolders = (uris.length > 0 ? uris : [rootUri]).flatMap(
      (uri) => pathOf(uri) ?? [],
    );
    this.reporter = {
      log: (message) => connection.console.warn(message),
      show: (type, message) =>
        void connection.sendNotification(ShowMessageNotification.type, {
          type,
          message: `pyideas: ${message}`,
        }),
      publish: ({ open }) => {
        if (this.phase !== 'stopped' && this.files.has(open)) publish(open);
      },
    };
  }

  /** Lets servers start once the settings are known, since those may turn them off. */
  startAfter(settingsKnown: Promise<unknown>): void {
    void within(settingsKnown, SETTINGS_WAIT_MS).then(() => {
      if (this.phase === 'stopped') return;
      this.phase = 'running';
      this.startProjects();
      this.endWaiting();
    });
  }

  configure(settings: Settings): void {
    const isSame = isDeepStrictEqual({ ...settings, pep463: 0 }, { ...this.settings, pep463: 0 });
    this.settings = settings;
    if (isSame) return;
    this.stopProjects();
    this.startProjects();
  }

  opened(open: OpenFile): void {
    const path = pathOf(open.uri);
    if (!path) return;
    const file = new ShadowedFile(open, path);
    this.files.set(open, file);
    if (!open.isPlainPython) this.roots.set(file, this.rootFor(path));
    for (const project of this.projectsAround(file)) project.open(file);
    this.startProjects();
  }

  changed(open: OpenFile): void {
    const file = this.files.get(open);
    if (file) for (const project of this.projectsAround(file)) project.changed();
  }

  closed(open: OpenFile): void {
    const file = this.files.get(open);
    if (!file) return;
    this.files.delete(open);
    this.roots.delete(file);
    for (const project of this.projectsAround(file)) {
      const { root } = project;
      // The servers of a workspace folder stay, because its next file is likely to come soon.
      if (this.workspaceFolders.includes(root) || [...this.roots.values()].includes(root)) {
        project.close(file);
      } else {
        project.stop();
        this.projects.delete(root);
      }
    }
  }

  hasChecker(open: OpenFile): boolean {
    const file = this.files.get(open);
    return Boolean(file && this.projectOf(file)?.peers.get('types')?.server.capabilities);
  }

  diagnosticsOf(open: OpenFile): Diagnostic[] {
    const file = this.files.get(open);
    const peers = file && !open.isTooLarge ? this.projectOf(file)?.peers.values() : undefined;
    return withoutRepeats(
      [...(peers ?? [])].flatMap((peer) => peer.findingsOf(file!)?.current(open) ?? []),
    );
  }

  askerFor(open: OpenFile, token: CancellationToken): Asker {
    const file = this.files.get(open);
    const { text } = open.document;
    const ask = async <Raw, Answer>(
      purpose: Purpose,
      question: Question<Raw, Answer>,
      fail: (reason: string | undefined) => void,
    ): Promise<Answer | null> => {
      if (!file || !this.roots.has(file)) return null;
      const starting = this.waitingEnded.then(() => this.projectOf(file)?.peer(purpose));
      const peer = await within(starting, TIMEOUT_MS, token);
      if (token.isCancellationRequested) throw cancelled();
      if (file.text !== text) throw outdated();
      if (!peer?.server.capabilities) {
        if (
          question.capability === 'completionProvider' ||
          question.capability === 'definitionProvider'
        ) {
          this.projectOf(file)?.explainAbsence();
        }
        fail(undefined);
        return null;
      }
      const asked = peer.ask(file, question, token);
      this.latestAnswer = asked.catch(() => null);
      const answer = await asked.catch((error: Error) => {
        if (file.text !== text) throw outdated();
        fail(error instanceof Refusal ? error.message : peer.signed(error.message));
        return null;
      });
      if (token.isCancellationRequested) throw cancelled();
      if (answer === null && !peer.server.capabilities) fail(peer.signed('it has stopped'));
      return answer;
    };
    return {
      ask: (purpose, question) =>
        ask(
          purpose,
          question,
          (reason) => reason && this.reporter.log(`${question.method}: ${reason}`),
        ),
      demand: (question) =>
        ask('types', question, (reason) => {
          throw new Refusal(
            reason ?? 'this needs ty, basedpyright or pyright, and none is running',
          );
        }),
    };
  }

  async format(open: OpenFile): Promise<TextEdit[] | null> {
    if (open.isPlainPython) return null;
    const { text } = open.document;
    // A buffer that was never saved gets the settings of the workspace.
    const path =
      pathOf(open.uri) ?? join(this.workspaceFolders[0] ?? homedir(), 'untitled.pyideas');
    const edits = await formatting(text, path, this.environmentOf(this.rootFor(path)));
    if (open.document.text !== text) throw outdated();
    return edits;
  }

  /** Ends the other servers and removes the mirrors. Requests that wait for them get null. */
  stop(): void {
    this.phase = 'stopped';
    this.endWaiting();
    this.stopProjects();
  }

  private stopProjects(): void {
    for (const project of this.projects.values()) project.stop();
    this.projects.clear();
  }

  private startProjects(): void {
    if (this.phase !== 'running') return;
    const { settings, reporter } = this;
    for (const root of this.roots.values()) {
      if (this.projects.has(root)) continue;
      const serves = (file: ShadowedFile): boolean => this.roots.get(file) === root;
      const client = this.client.capabilities;
      const project = new Project(root, {
        settings,
        client,
        environment: this.environmentOf(root),
        reporter,
        serves,
      });
      this.projects.set(root, project);
      for (const file of this.files.values()) if (isInside(root, file.path)) project.open(file);
    }
  }

  /** The innermost workspace folder. An editor that was started in the home folder names that. */
  private rootFor(path: string): string {
    const around = this.workspaceFolders.filter((at) => isInside(at, path) && !holdsHome(at));
    return around.sort((a, b) => b.length - a.length)[0] ?? projectRoot(dirname(path));
  }

  private environmentOf(root: string): TrustedEnvironment {
    return new TrustedEnvironment(root, this.workspaceFolders, this.settings.environment);
  }

  private projectOf(file: ShadowedFile): Project | undefined {
    return this.projects.get(this.roots.get(file) ?? '');
  }

  private projectsAround(file: ShadowedFile): Project[] {
    return [...this.projects.values()].filter(({ root }) => isInside(root, file.path));
  }
}
