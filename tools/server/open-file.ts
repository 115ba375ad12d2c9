import { Document, type ParseLimits, type TextEdit } from '../../bindings/typescript/index.js';
import {
  Checker,
  isPlainPythonName,
  PARSE_ON_DEMAND,
  type CheckOptions,
  type Diagnostic,
} from '../check/index.js';
import { MAX_SOURCE_BYTES } from '../source/index.js';
import type { Legend } from './features/legend.js';
import { SemanticTokens } from './features/semantic-tokens.js';

/** The limit that every command has. An editor's text has no bytes yet, so UTF-16 units count. */
export const MAX_LENGTH = MAX_SOURCE_BYTES;

/** Semantic tokens need a parse at each change. The diagnostics wait no longer than this for it. */
const PARSE_NOW: ParseLimits = { timeout: 250 };

const TOO_LARGE: Diagnostic = {
  range: { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } },
  code: 'file-too-large',
  severity: 'warning',
  message: `this file is not analysed: it is longer than ${MAX_LENGTH.toLocaleString('en')} characters`,
};

/** A document that the client has open, with all that the server keeps about it. */
export class OpenFile {
  readonly tokens: SemanticTokens;
  private checker: Checker;
  private found: readonly Diagnostic[] | undefined;

  private constructor(
    readonly uri: string,
    public version: number,
    readonly document: Document,
    public settings: CheckOptions,
    legend: Legend,
  ) {
    this.tokens = new SemanticTokens(document, legend);
    this.checker = this.newChecker();
  }

  static async open(
    { uri, version, text }: { uri: string; version: number; text: string },
    settings: CheckOptions,
    legend: Legend,
  ): Promise<OpenFile> {
    return new OpenFile(uri, version, await Document.open(text, PARSE_ON_DEMAND), settings, legend);
  }

  /** Whether its name, such as `app.py`, makes it a file that Python itself must be able to run. */
  get isPlainPython(): boolean {
    return isPlainPythonName(this.uri.replace(/[?#].*/, ''));
  }

  /** Such a text is only kept in step, so that it can be analysed once it has shrunk. */
  get isTooLarge(): boolean {
    return this.document.text.length > MAX_LENGTH;
  }

  get diagnostics(): readonly Diagnostic[] {
    return (this.found ??= this.isTooLarge ? [TOO_LARGE] : this.checker.check(this.document));
  }

  change(edits: readonly TextEdit[], version: number): void {
    this.version = version;
    this.found = undefined;
    const kept = edits.every(({ range }) => range) ? this.document.text.length : 0;
    const longest = edits.reduce((length, { text }) => length + text.length, kept);
    // Only a parse at each change tells which tokens changed. Otherwise it waits until it is needed.
    this.edit(edits, this.tokens.areInUse && longest <= MAX_LENGTH ? PARSE_NOW : PARSE_ON_DEMAND);
  }

  configure(settings: CheckOptions): void {
    this.settings = settings;
    this.checker = this.newChecker();
    this.found = undefined;
  }

  private newChecker(): Checker {
    return new Checker({ pep463: this.settings.pep463, plainPython: this.isPlainPython });
  }

  /**
   * Applies the edits in one step, since Neovim sends one for each line after `:%normal`. A
   * document refuses them all if one reaches past its last line, which the protocol allows. Such an
   * edit is found by halving the list, and is then clamped to the text that it applies to.
   */
  private edit(edits: readonly TextEdit[], limits: ParseLimits): void {
    const { document } = this;
    const { range, text } = edits[0] ?? { text: '' };
    if (edits.length === 1 && range) {
      edits = [
        { range: { start: document.clamp(range.start), end: document.clamp(range.end) }, text },
      ];
    }
    try {
      this.tokens.invalidate(document.edit(edits, limits).changedRanges);
    } catch (error) {
      if (!(error instanceof RangeError) || edits.length === 1) throw error;
      const half = edits.length >> 1;
      this.edit(edits.slice(0, half), PARSE_ON_DEMAND);
      this.edit(edits.slice(half), PARSE_ON_DEMAND);
    }
  }
}
