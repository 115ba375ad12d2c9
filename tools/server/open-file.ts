import { Document, type ParseLimits, type TextEdit } from '../../bindings/typescript/index.js';
import { Checker, PARSE_ON_DEMAND, type Diagnostic } from '../check/index.js';
import { SemanticTokens } from './features/semantic-tokens.js';
import type { Settings } from './settings.js';

/** The longest text that is analysed, in UTF-16 units: about 100,000 lines. */
export const MAX_LENGTH = 4 * 2 ** 20;

/** With more edits than this in one change, they share a parse. */
const MOST_PARSES = 8;

/** Diagnostics wait no longer than this for a parse that they do not need. */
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
    public settings: Settings,
  ) {
    this.tokens = new SemanticTokens(document);
    this.checker = new Checker(settings);
  }

  static async open(
    { uri, version, text }: { uri: string; version: number; text: string },
    settings: Settings,
  ): Promise<OpenFile> {
    return new OpenFile(uri, version, await Document.open(text, PARSE_ON_DEMAND), settings);
  }

  /** Such a text is only kept in step, so that it can be analysed once it has shrunk. */
  get isTooLarge(): boolean {
    return this.document.text.length > MAX_LENGTH;
  }

  get diagnostics(): readonly Diagnostic[] {
    return (this.found ??= this.isTooLarge ? [TOO_LARGE] : this.checker.check(this.document));
  }

  change(edits: readonly TextEdit[], version: number): void {
    const { document } = this;
    this.version = version;
    this.found = undefined;
    // Only a parse at each edit tells which tokens changed. All else can wait for the tree's reader.
    const tracksTokens = this.tokens.areInUse && edits.length <= MOST_PARSES;
    for (const { range, text } of edits) {
      const mayOutgrow = (range ? document.text.length : 0) + text.length > MAX_LENGTH;
      const clamped = range && {
        start: document.clamp(range.start),
        end: document.clamp(range.end),
      };
      const limits = tracksTokens && !mayOutgrow ? PARSE_NOW : PARSE_ON_DEMAND;
      this.tokens.invalidate(document.edit([{ range: clamped, text }], limits).changedRanges);
    }
  }

  configure(settings: Settings): void {
    this.settings = settings;
    this.checker = new Checker(settings);
    this.found = undefined;
  }
}
