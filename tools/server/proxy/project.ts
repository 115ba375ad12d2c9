import { MessageType, type ClientCapabilities } from 'vscode-languageserver/node.js';
import { takesVersionedEdits } from '../features/edits.js';
import { PYTHON_SERVERS, type Settings } from '../settings.js';
import { NOT_FOUND, type TrustedEnvironment } from './environment.js';
import { findServer, launchOf, type ServerName } from './launches.js';
import { LiveMirror } from './live-mirror.js';
import { Peer, type Reporter } from './peer.js';
import type { Purpose, ShadowedFile } from './shadowed-file.js';
import { TypingPause } from './typing-pause.js';

export interface ProjectContext {
  settings: Settings;
  client: ClientCapabilities;
  environment: TrustedEnvironment;
  reporter: Reporter;
  /** Whether a file is this project's to answer for. Others in its folder are only seen. */
  serves(file: ShadowedFile): boolean;
}

/** One folder's mirror, with the servers that work on it: one for types, and one for lint. */
export class Project {
  readonly peers = new Map<Purpose, Peer>();
  private readonly started: Promise<void>;
  private live: LiveMirror | undefined;
  /** The open files that the mirror has, so that the servers can be told of them. */
  private readonly files = new Set<ShadowedFile>();
  private turn: Promise<void>;
  private isStopped = false;
  /** Whether no type checker was found, and the user has not been told yet. */
  private lacksChecker = false;

  constructor(
    readonly root: string,
    private readonly context: ProjectContext,
  ) {
    this.turn = this.started = this.start().catch(({ message }: Error) => {
      context.reporter.show(MessageType.Warning, `no other server was started: ${message}`);
    });
  }

  /** The server for a purpose, once it has started and the mirror is up to date. */
  async peer(purpose: Purpose): Promise<Peer | undefined> {
    await this.started;
    const peer = this.peers.get(purpose);
    await peer?.server.ready;
    await this.turn;
    await this.live?.settled;
    return peer;
  }

  /** Says once why a request has got no answer. Until then, the user may not want a checker at all. */
  explainAbsence(): void {
    if (!this.lacksChecker) return;
    this.lacksChecker = false;
    this.context.reporter.show(
      MessageType.Info,
      'for completion and types, install ty, basedpyright or pyright',
    );
  }

  open(file: ShadowedFile): void {
    this.inTurn(async (live) => {
      if (!file.open.isPlainPython)
        await live.override(file.path, file.open.isTooLarge ? '' : file.text);
      this.files.add(file);
    });
  }

  changed(): void {
    for (const peer of this.peers.values()) peer.refreshSoon();
  }

  close(file: ShadowedFile): void {
    this.inTurn(async (live) => {
      await live.release(file.path);
      this.files.delete(file);
    });
  }

  stop(): void {
    this.isStopped = true;
    for (const peer of this.peers.values()) peer.stop();
    this.peers.clear();
    this.live?.dispose();
  }

  private inTurn(work: (live: LiveMirror) => Promise<void>): void {
    this.turn = this.turn.then(async () => {
      if (this.live && !this.isStopped) await work(this.live);
      this.changed();
    });
  }

  private async start(): Promise<void> {
    const { root, context } = this;
    const { settings, client, environment, reporter } = context;
    const { pythonServer, ruff } = settings;
    const checkers =
      pythonServer === 'auto' ? PYTHON_SERVERS : pythonServer === 'none' ? [] : [pythonServer];
    const found = {
      types: this.find(checkers, environment),
      lint: this.find(ruff ? ['ruff'] : [], environment),
    };
    this.lacksChecker = pythonServer === 'auto' && found.types.length === 0;
    if (checkers.length === 1 && found.types.length === 0) {
      reporter.show(MessageType.Warning, `${pythonServer} ${NOT_FOUND}`);
    }
    if (found.types.length + found.lint.length === 0) return;

    const live = (this.live = await LiveMirror.open(root, {
      changed: (events) => this.peers.forEach((peer) => peer.filesChanged(events)),
      failed: ({ message }) => {
        reporter.log(
          `cannot follow a change on disk: ${this.live?.mirror.scrub(message) ?? message}`,
        );
      },
    }));
    const { mirror } = live;
    const variables = await mirror.environment(environment.variables);
    if (this.isStopped) return live.dispose();

    const launchContext = { ...settings, root, mirror, environment, variables, client };
    const pause = new TypingPause();
    for (const purpose of ['types', 'lint'] as const) {
      const [first, ...others] = found[purpose].map(([name, command]) =>
        launchOf(name, command, launchContext),
      );
      if (!first) continue;
      const peer = new Peer([first, ...others], {
        mirror,
        purpose,
        reporter,
        pause,
        files: () => [...this.files].filter((file) => this.isSeen(file, purpose)),
        serves: (file) => context.serves(file),
        isVersioned: takesVersionedEdits(client),
      });
      this.peers.set(purpose, peer);
    }
  }

  /** Those of the servers that are installed, each with its program. */
  private find(
    names: readonly ServerName[],
    environment: TrustedEnvironment,
  ): [ServerName, string][] {
    return names.flatMap((name): [ServerName, string][] => {
      const command = findServer(name, environment);
      return command ? [[name, command]] : [];
    });
  }

  /** A type checker also sees the unsaved text of `.py` files, since a rename may edit them. */
  private isSeen(file: ShadowedFile, purpose: Purpose): boolean {
    const { mirror } = this.live!;
    // `x.pyideas` takes the place of an `x.py` beside it.
    const isHidden = mirror.toSource(mirror.toMirror(file.path)) !== file.path;
    return !file.open.isTooLarge && !isHidden && (purpose === 'types' || this.context.serves(file));
  }
}
