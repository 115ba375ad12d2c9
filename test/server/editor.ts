import { mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';
import type {
  ClientCapabilities,
  CodeAction,
  CompletionItem,
  CompletionList,
  Diagnostic,
  Location,
  Range,
  TextEdit,
  WorkspaceEdit,
} from 'vscode-languageserver/node.js';
import { Text } from '../../bindings/typescript/text/index.js';
import { folderWith } from '../support/command.js';
import { CAPABLE, Client } from './client.js';
import { positionOf } from './support.js';

export interface EditorOptions {
  files?: Record<string, string>;
  settings?: object;
  capabilities?: ClientCapabilities;
  /** The variables of the server, given the project's folder. */
  env?: (root: string) => NodeJS.ProcessEnv;
}

/** Retries `check` until it passes. */
export function eventually<Result>(check: () => Result | Promise<Result>): Promise<Result> {
  return vi.waitFor(check, { timeout: 60_000, interval: 25 });
}

/** A text that starts with `#!` becomes a program. */
export function writeFiles(root: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}

/**
 * An editor on a project of its own, which takes files by their names in it. A place is a piece of
 * the file's text, with `‸` at the cursor if that is not at its start. When the test ends, no
 * message of the server may have held scaffolding or a path of the mirror.
 */
export class Editor {
  readonly root = realpathSync(folderWith());
  /** The server's temporary folder, where its mirrors are. */
  readonly temporary = folderWith();
  readonly client: Client;
  private readonly buffers = new Map<string, string>();
  private version = 0;

  private constructor({ files = {}, env }: EditorOptions) {
    writeFiles(this.root, files);
    const variables = { ...env?.(this.root), TMPDIR: this.temporary };
    const client = (this.client = new Client({ cwd: this.root, env: variables }));
    onTestFinished(async () => {
      client.process.kill();
      await client.exited;
      const leak = /.{0,200}(?:_pyideas_|pyideas-mirror).{0,200}/;
      expect(leak.exec(JSON.stringify(client.transcript))?.[0]).toBeUndefined();
      expect(client.stderr).toBe('');
    });
  }

  static async start(options: EditorOptions): Promise<Editor> {
    const editor = new Editor(options);
    await editor.client.initialize({
      rootUri: editor.uri(''),
      capabilities: options.capabilities ?? CAPABLE,
      initializationOptions: options.settings,
    });
    return editor;
  }

  uri(name: string): string {
    return pathToFileURL(join(this.root, name)).href;
  }

  text(name: string): string {
    return this.buffers.get(name) ?? readFileSync(join(this.root, name), 'utf8');
  }

  /** Opens the file if it is not open, and gives it this text without saving it. */
  edit(name: string, text = this.text(name)): void {
    const about = { uri: this.uri(name), version: ++this.version };
    if (this.buffers.has(name)) {
      this.client.notify('textDocument/didChange', {
        textDocument: about,
        contentChanges: [{ text }],
      });
    } else {
      this.client.notify('textDocument/didOpen', { textDocument: { ...about, text } });
    }
    this.buffers.set(name, text);
  }

  close(name: string): void {
    this.buffers.delete(name);
    this.client.notify('textDocument/didClose', { textDocument: { uri: this.uri(name) } });
  }

  ask<Result>(method: string, name: string, place = '', params: object = {}): Promise<Result> {
    const position = positionOf(this.text(name), place.replace('‸', ''));
    position.character += Math.max(place.indexOf('‸'), 0);
    const about = { textDocument: { uri: this.uri(name) }, position };
    return this.client.request(`textDocument/${method}`, { ...about, ...params });
  }

  async completions(name: string, place: string): Promise<CompletionItem[]> {
    return (await this.ask<CompletionList | null>('completion', name, place))?.items ?? [];
  }

  actions(name: string, place: string, only?: string[]): Promise<CodeAction[]> {
    const start = positionOf(this.text(name), place);
    const context = { diagnostics: [], only };
    return this.ask('codeAction', name, '', { range: { start, end: start }, context });
  }

  /** The latest diagnostics of a file. */
  diagnostics(name: string): Diagnostic[] | undefined {
    return this.client.transcript.findLast(
      ({ method, params }) =>
        method === 'textDocument/publishDiagnostics' && params.uri === this.uri(name),
    )?.params.diagnostics;
  }

  /** Waits until the diagnostics of a file mark exactly these pieces of its text. */
  marksBecome(name: string, expected: string[]): Promise<void> {
    return eventually(() => {
      const found = this.diagnostics(name);
      expect(
        found?.map(({ range }) => this.slice(name, range)).sort(),
        JSON.stringify(found),
      ).toEqual(expected.toSorted());
    });
  }

  /** The texts of the messages that the server has sent by this method, such as `window/showMessage`. */
  messages(method: string): string[] {
    return this.client.transcript
      .filter((each) => each.method === method)
      .map(({ params }) => params.message);
  }

  slice(name: string, { start, end }: Range): string {
    const text = Text.of(this.text(name));
    return text.content.slice(text.offsetAt(start), text.offsetAt(end));
  }

  /** Each location as its file's name, its line from 1, and its text. */
  describe(locations: Location[]): string[] {
    return locations
      .map(
        ({ uri, range }) =>
          `${this.nameOf(uri)}:${range.start.line + 1} ${this.slice(this.nameOf(uri), range)}`,
      )
      .sort();
  }

  textAfter(name: string, edits: TextEdit[]): string {
    const text = Text.of(this.text(name));
    return edits
      .map(({ range, newText }) => ({
        start: text.offsetAt(range.start),
        end: text.offsetAt(range.end),
        newText,
      }))
      .sort((a, b) => a.start - b.start)
      .reduceRight(
        (all, { start, end, newText }) => all.slice(0, start) + newText + all.slice(end),
        text.content,
      );
  }

  /** The text that each edited file would have, by its name. */
  textsAfter({ changes }: WorkspaceEdit): Record<string, string> {
    const named = Object.entries(changes!).map(
      ([uri, edits]) => [this.nameOf(uri), edits] as const,
    );
    return Object.fromEntries(named.map(([name, edits]) => [name, this.textAfter(name, edits)]));
  }

  private nameOf(uri: string): string {
    return relative(this.root, fileURLToPath(uri));
  }
}
