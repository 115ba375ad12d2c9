import { isolateHistory } from '@codemirror/commands';
import { StateEffect, Transaction, type Extension } from '@codemirror/state';
import { Decoration, EditorView, type ViewUpdate } from '@codemirror/view';
import type { Document } from '../../../../bindings/typescript/index.js';
import type { Span } from '../../../../bindings/typescript/text/index.js';
import { spanOf } from '../documents.js';
import { decorate } from './marks.js';
import { reveal } from './reveal.js';
import { syntax, type Parse } from './syntax.js';
import { editing } from './views.js';

const LOAD = 'load';

/** The user's code: its editor and its document, which the panels watch. */
export class SourceEditor {
  readonly view: EditorView;
  #lastParse: Parse = { milliseconds: 0, changedRanges: [] };
  #changedMarks = Decoration.none;
  #isPristine = true;

  constructor(
    parent: HTMLElement,
    readonly document: Document,
  ) {
    const extensions = [
      syntax(document, (parse) => this.#noteParse(parse)),
      editing(document),
      EditorView.outerDecorations.of(() => this.#changedMarks),
      EditorView.contentAttributes.of({ 'aria-label': 'Code', 'aria-describedby': 'editor-hint' }),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  get lastParse(): Parse {
    return this.#lastParse;
  }

  extend(extension: Extension): void {
    this.view.dispatch({ effects: StateEffect.appendConfig.of(extension) });
  }

  /** Calls `listener` after each change of the text. By then the document has it too. */
  onEdit(listener: (update: ViewUpdate) => void): void {
    this.extend(EditorView.updateListener.of((update) => update.docChanged && listener(update)));
  }

  /** Calls `listener` after each update that may have moved the cursor, edits included. */
  onCursorMove(listener: (update: ViewUpdate) => void): void {
    this.extend(
      EditorView.updateListener.of((update) => {
        if (update.docChanged || update.selectionSet) listener(update);
      }),
    );
  }

  /** Calls `listener` when other code takes the place of all the text. */
  onLoad(listener: () => void): void {
    this.onEdit(({ transactions }) => {
      if (transactions.some((transaction) => transaction.isUserEvent(LOAD))) listener();
    });
  }

  /** Replaces all the text. Undo brings back what was there. */
  load(code: string): void {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: code },
      selection: { anchor: 0 },
      scrollIntoView: true,
      userEvent: LOAD,
      annotations: [isolateHistory.of('full'), Transaction.addToHistory.of(!this.#isPristine)],
    });
    this.#isPristine = false;
  }

  /**
   * Selects a span and scrolls to its start. A panel that lags behind may name one past the end.
   */
  select({ startIndex, endIndex }: Span, userEvent = 'select'): void {
    const { length } = this.view.state.doc;
    const head = Math.min(startIndex, length);
    this.view.dispatch({ selection: { anchor: Math.min(endIndex, length), head }, userEvent });
    reveal(this.view, head);
  }

  /** Moves the focus to the editor, with `span` selected. */
  goTo(span: Span): void {
    this.select(span);
    this.view.focus();
    this.view.dispatch({ scrollIntoView: true });
  }

  #noteParse(parse: Parse): void {
    this.#lastParse = parse;
    const spans = parse.changedRanges.map((range) => spanOf(this.document, range));
    // Tinting a whole new text would show nothing.
    const isAll = spans[0]?.startIndex === 0 && spans[0].endIndex === this.document.text.length;
    this.#changedMarks = decorate(
      isAll ? [] : spans.map((span) => ({ ...span, className: 'changed' })),
    );
  }
}
