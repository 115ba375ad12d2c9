import type { Backend, BackendName } from './backends/backend.js';
import { loadBackend, type WasmLocations } from './backends/load.js';
import { applyEdits, spanOfRange, type PlacedChange } from './edits.js';
import { findFolds, type Fold } from './folds.js';
import { Highlighter } from './highlight/highlighter.js';
import type { Highlight } from './highlight/paint.js';
import { IncrementalParser, isRewrite, type ParseLimits } from './parsing.js';
import type { Snapshot } from './snapshot.js';
import { findSymbols, type DocumentSymbol } from './symbols.js';
import {
  followChange,
  mergeSpans,
  Text,
  type Position,
  type Range,
  type TextEdit,
  type Span,
} from './text/index.js';
import type { Query, SyntaxNode, Tree } from './tree.js';

export interface OpenOptions extends ParseLimits {
  /** By default native where it loads, else wasm. */
  backend?: BackendName;
  wasm?: WasmLocations;
}

export interface EditOptions extends ParseLimits {
  /** Takes a position outside the text for the nearest one inside, as a language server should. */
  clamp?: boolean;
}

export interface EditResult {
  /**
   * Ordered, separate ranges of the new text that hold every change of text, tree or highlight.
   * After a parse that was cut short, that is the whole document.
   */
  changedRanges: Range[];
}

/** A text with its syntax tree, kept up to date through edits. Positions are the LSP's. */
export class Document {
  readonly #backend: Backend;
  readonly #parser: IncrementalParser;
  #highlighter = new Highlighter();
  #text: Text;
  /** The text that edits have replaced since the last finished parse. */
  #edited: Span[] = [];
  #disposed = false;

  private constructor(text: string, backend: Backend) {
    this.#backend = backend;
    this.#parser = new IncrementalParser(backend.createParser());
    this.#text = Text.of(text);
  }

  /** Parses `text`. The first call loads the back end. */
  static async open(text: string, options: OpenOptions = {}): Promise<Document> {
    if (typeof text !== 'string') {
      throw new TypeError(`A document's text must be a string, not ${typeof text}`);
    }
    const document = new Document(text, await loadBackend(options.backend, options.wasm));
    try {
      document.parse(options);
    } catch (error) {
      document.dispose();
      throw error;
    }
    return document;
  }

  get backend(): BackendName {
    return this.#backend.name;
  }

  get text(): string {
    return this.#text.content;
  }

  get lineCount(): number {
    return this.#text.lineCount;
  }

  /** The back end's own tree. It and its nodes are valid until the next edit. */
  get tree(): Tree {
    this.parse();
    return this.#parser.tree!;
  }

  /** False after a parse was cut short, until `parse` or any use of the tree finishes it. */
  get parsed(): boolean {
    return this.#parser.isCurrent;
  }

  /**
   * Applies the edits, each to the result of the one before, and reparses. A character past the end
   * of its line means that end. If an edit is malformed this throws, and applies none.
   */
  edit(edits: readonly TextEdit[], options: EditOptions = {}): EditResult {
    this.#checkOpen();
    const steps = applyEdits(this.#text, edits, options);
    const wasParsed = this.parsed;
    if (steps.changes.length === 0 && wasParsed) return { changedRanges: [] };
    if (isRewrite(steps.changes, this.#text.length)) {
      this.#parser.dropTree();
      this.#highlighter = new Highlighter();
    } else {
      if (wasParsed && edits.every(({ range }) => range)) {
        const { start, oldEnd } = steps.changes[0]!;
        this.#highlighter.prepare(this.#snapshot(), { startIndex: start, endIndex: oldEnd });
      }
      this.#follow(steps.changes);
    }
    this.#text = steps.text;

    const changed = this.#reparse(options);
    const spans = wasParsed && changed ? changed : [{ startIndex: 0, endIndex: this.#text.length }];
    return { changedRanges: spans.map((span) => this.#text.rangeOfSpan(span)) };
  }

  /** Goes on with a parse that was cut short. Returns whether the tree is now finished. */
  parse(limits: ParseLimits = {}): boolean {
    this.#checkOpen();
    if (!this.parsed) this.#reparse(limits);
    return this.parsed;
  }

  /** Ordered highlights that neither overlap nor cross a line's end, cut to `range` if given. */
  highlights(range?: Range): Highlight[] {
    const span = range
      ? spanOfRange(this.#text, range)
      : { startIndex: 0, endIndex: this.#text.length };
    return this.#highlighter.highlights(this.#snapshot(), span);
  }

  folds(): Fold[] {
    return findFolds(this.#snapshot());
  }

  /** The outline: each definition, with those inside it as its children. */
  symbols(): DocumentSymbol[] {
    return findSymbols(this.#snapshot());
  }

  /** Compiles a tree-sitter query, or throws if it is not valid. The caller disposes of it. */
  query(source: string): Query {
    return this.#backend.createQuery(source);
  }

  /** The offset in `text` of a position, which is clamped to its line and to the text. */
  offsetAt(position: Position): number {
    return this.#text.offsetAt(position);
  }

  positionAt(offset: number): Position {
    return this.#text.positionAt(offset);
  }

  /** The nearest position that exists. */
  clamp(position: Position): Position {
    return this.positionAt(this.offsetAt(position));
  }

  rangeOf(node: SyntaxNode): Range {
    return this.#text.rangeOfSpan(node);
  }

  /** Frees the tree and the parser. After that, every member that needs them throws. */
  dispose(): void {
    if (!this.#disposed) this.#parser.dispose();
    this.#disposed = true;
  }

  #checkOpen(): void {
    if (this.#disposed) throw new Error('The document is disposed');
  }

  #snapshot(): Snapshot {
    return { backend: this.#backend, text: this.#text, root: this.tree.rootNode };
  }

  #follow(changes: readonly PlacedChange[]): void {
    for (const change of changes) {
      this.#parser.edit(change);
      this.#highlighter.follow(change);
      for (const span of this.#edited) followChange(span, change);
      this.#edited.push({ startIndex: change.start, endIndex: change.newEnd });
    }
    this.#edited = mergeSpans(this.#edited);
  }

  /** Returns all that changed since the last finished parse, or undefined if this one is cut short. */
  #reparse(limits: ParseLimits): Span[] | undefined {
    const restructured = this.#parser.parse(this.text, limits);
    if (!restructured) return undefined;
    const changed = this.#edited.concat(restructured);
    this.#edited = [];
    return this.#highlighter.update(this.#snapshot(), changed);
  }
}
