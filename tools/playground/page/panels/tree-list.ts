import type { Document } from '../../../../bindings/typescript/index.js';
import { rangeOf } from '../documents.js';
import { byId, element } from '../dom.js';
import { excerpt, formatRange } from '../format.js';
import type { Row } from './tree-rows.js';

const ROW_HEIGHT = 22;
const INDENT = 12;
/** Rows drawn beyond each edge, so that scrolling shows no gap. */
const SPARE_ROWS = 8;
/** The room that the active row's label should have, in pixels. */
const LABEL_WIDTH = 260;

function labelOf({ type, isNamed, isMissing }: Row): HTMLElement {
  const name = isNamed ? type : JSON.stringify(type);
  if (isMissing) return element('span', 'kind broken', `MISSING ${name}`);
  return element('span', `kind ${type === 'ERROR' ? 'broken' : isNamed ? 'named' : 'token'}`, name);
}

/** Draws the rows of a tree. Only those in view, and the active one, are in the page. */
export class TreeList {
  readonly box = byId('tree');
  readonly #canvas = byId('tree-rows');
  #rows: readonly Row[] = [];
  #active = 0;

  constructor(private readonly document: Document) {
    this.box.style.setProperty('--row-height', `${ROW_HEIGHT}px`);
    this.box.addEventListener('scroll', () => this.#draw());
    new ResizeObserver(() => this.#draw()).observe(this.box);
  }

  get rowsPerPage(): number {
    return Math.floor(this.box.clientHeight / ROW_HEIGHT);
  }

  /** The index of the row that an event happened in. */
  indexAt({ target }: Event): number | undefined {
    const index = (target as Element).closest<HTMLElement>('[role=treeitem]')?.dataset.index;
    return index === undefined ? undefined : Number(index);
  }

  /** Shows `rows`, with the one at `active` selected and in view. */
  show(rows: readonly Row[], active: number, placement: 'nearest' | 'center'): void {
    const { scrollTop, clientHeight, clientWidth } = this.box;
    this.#rows = rows;
    this.#active = active;
    this.#canvas.style.height = `${rows.length * ROW_HEIGHT}px`;

    const top = active * ROW_HEIGHT;
    let scroll = Math.max(Math.min(scrollTop, top), top + ROW_HEIGHT - clientHeight);
    if (scroll !== scrollTop && placement === 'center')
      scroll = top - (this.rowsPerPage >> 1) * ROW_HEIGHT;
    this.box.scrollTop = scroll;
    this.#draw();
    this.box.scrollLeft = rows[active]!.depth * INDENT + LABEL_WIDTH - clientWidth;
    this.box.setAttribute('aria-activedescendant', `tree-row-${active}`);
  }

  #draw(): void {
    const first = Math.max(0, Math.floor(this.box.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const end = Math.min(this.#rows.length, first + this.rowsPerPage + 2 * SPARE_ROWS);
    const indices = new Set(Array.from({ length: end - first }, (_, step) => first + step));
    if (this.#rows.length > 0) indices.add(this.#active);
    this.#canvas.replaceChildren(...[...indices].map((index) => this.#drawRow(index)));
  }

  #drawRow(index: number): HTMLElement {
    const row = this.#rows[index]!;
    const drawn = element('div', 'row', element('span', 'toggle'));
    if (row.field) drawn.append(element('span', 'field', `${row.field}: `));
    drawn.append(labelOf(row), ' ');
    if (row.isNamed && !row.isOpen) {
      drawn.append(element('span', 'excerpt', excerpt(this.document.text, row)), ' ');
    }
    drawn.append(element('span', 'place', formatRange(rangeOf(this.document, row))));

    drawn.id = `tree-row-${index}`;
    drawn.dataset.index = String(index);
    drawn.role = 'treeitem';
    drawn.ariaLevel = String(row.depth + 1);
    drawn.ariaSelected = String(index === this.#active);
    if (row.hasChildren) drawn.ariaExpanded = String(row.isOpen);
    drawn.style.top = `${index * ROW_HEIGHT}px`;
    drawn.style.setProperty('--indent', `${row.depth * INDENT}px`);
    return drawn;
  }
}
