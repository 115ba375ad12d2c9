import type { ViewUpdate } from '@codemirror/view';
import { span } from '../../../../bindings/typescript/text/index.js';
import { byId } from '../dom.js';
import { decorate, Layer } from '../editor/marks.js';
import type { SourceEditor } from '../editor/source.js';
import { paced } from '../pacing.js';
import { TreeList } from './tree-list.js';
import { innermostRow, listRows, pointedAt, type Row } from './tree-rows.js';

/** Marks a selection that the tree made, which the tree need not follow. */
const FROM_TREE = 'select.tree';

/** The syntax tree. It follows the editor's cursor, and choosing a node selects its code. */
export class TreePanel {
  readonly #list: TreeList;
  readonly #hoverMark: Layer;
  readonly #showTokens = byId<HTMLInputElement>('show-tokens');
  readonly #toggled = new Map<string, boolean>();
  readonly #followSoon = paced(() => this.#followCursor());
  #focus = span(0, 0);
  #rows: Row[] = [];
  #active = 0;

  constructor(private readonly source: SourceEditor) {
    this.#list = new TreeList(source.document);
    this.#hoverMark = new Layer(source.view);
    source.onCursorMove((update) => this.#onCursorMove(update));
    this.#showTokens.addEventListener('change', () => this.#followCursor());
    const { box } = this.#list;
    box.addEventListener('keydown', (event) => this.#onKey(event));
    box.addEventListener('click', (event) => this.#onClick(event));
    box.addEventListener('pointermove', (event) => this.#markHovered(this.#list.indexAt(event)));
    box.addEventListener('pointerleave', () => this.#hoverMark.clear());
    this.#followSoon();
  }

  #onCursorMove({ docChanged, transactions }: ViewUpdate): void {
    if (transactions.some((transaction) => transaction.isUserEvent(FROM_TREE))) return;
    if (docChanged) this.#toggled.clear();
    this.#followSoon();
  }

  #listRows(): void {
    this.#rows = listRows(this.source.document, {
      focus: this.#focus,
      toggled: this.#toggled,
      showTokens: this.#showTokens.checked,
    });
  }

  #followCursor(): void {
    const { document, view } = this.source;
    this.#focus = pointedAt(document.text, view.state.selection.main);
    // The cursor reopens what the user has closed around it.
    do {
      this.#listRows();
      this.#active = innermostRow(this.#rows, this.#focus);
    } while (this.#toggled.delete(this.#rows[this.#active]!.key));
    this.#list.show(this.#rows, this.#active, 'center');
  }

  #choose(index: number): void {
    this.#active = Math.max(0, Math.min(index, this.#rows.length - 1));
    this.#list.show(this.#rows, this.#active, 'nearest');
    this.source.select(this.#rows[this.#active]!, FROM_TREE);
  }

  #toggle(index: number): void {
    const { key, isOpen } = this.#rows[index]!;
    this.#toggled.set(key, !isOpen);
    this.#listRows();
    this.#choose(index);
  }

  #onClick(event: MouseEvent): void {
    const index = this.#list.indexAt(event);
    if (index === undefined) return;
    if ((event.target as Element).matches('.toggle')) this.#toggle(index);
    else this.#choose(index);
  }

  #onKey(event: KeyboardEvent): void {
    const active = this.#active;
    const row = this.#rows[active];
    if (!row || event.altKey || event.ctrlKey || event.metaKey) return;
    const parent = (): number =>
      this.#rows.findLastIndex(({ depth }, index) => index < active && depth < row.depth);
    const actions: Record<string, () => void> = {
      ArrowUp: () => this.#choose(active - 1),
      ArrowDown: () => this.#choose(active + 1),
      ArrowLeft: () => (row.isOpen ? this.#toggle(active) : this.#choose(parent())),
      ArrowRight: () => (row.isOpen ? this.#choose(active + 1) : this.#toggle(active)),
      PageUp: () => this.#choose(active - this.#list.rowsPerPage),
      PageDown: () => this.#choose(active + this.#list.rowsPerPage),
      Home: () => this.#choose(0),
      End: () => this.#choose(Infinity),
      Enter: () => this.source.goTo(row),
      ' ': () => this.#toggle(active),
    };
    const action = actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  #markHovered(index: number | undefined): void {
    const row = index === undefined ? undefined : this.#rows[index];
    const isInText = row && row.endIndex <= this.source.document.text.length;
    this.#hoverMark.show(decorate(isInText ? [{ ...row, className: 'hovered' }] : []));
  }
}
