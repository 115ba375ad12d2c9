import type { Document } from '../../../bindings/typescript/index.js';
import { Address } from './address.js';
import { byId } from './dom.js';
import { SourceEditor } from './editor/source.js';
import { EXAMPLES, type Example } from './examples.js';
import type { Shared } from './link.js';
import { Notice } from './notice.js';
import { watchEdits } from './panels/last-edit.js';
import { ProblemsPanel } from './panels/problems.js';
import { PythonPanel } from './panels/python.js';
import { QueryPanel } from './panels/query.js';
import { setUpTabs } from './panels/tabs.js';
import { TreePanel } from './panels/tree.js';

/** Joins the editor, the panels and the toolbar. */
export class Playground {
  readonly #examples = byId<HTMLSelectElement>('examples');
  readonly #pep463 = byId<HTMLInputElement>('pep463');
  readonly #notice = new Notice();
  readonly #address = new Address(this, this.#notice);
  readonly #source: SourceEditor;
  readonly #problems: ProblemsPanel;
  readonly #query: QueryPanel;

  /** Takes two empty documents: for the user's code, and for its plain Python. */
  constructor(code: Document, plainPython: Document) {
    const source = (this.#source = new SourceEditor(byId('editor'), code));
    watchEdits(source);
    new TreePanel(source);
    this.#problems = new ProblemsPanel(source);
    this.#query = new QueryPanel(source);
    const python = new PythonPanel(source, plainPython);
    setUpTabs(byId('tabs'), () => {
      python.refresh();
      this.#query.refresh();
    });
    this.#examples.append(...EXAMPLES.map(({ title }) => new Option(title)));
  }

  /** Opens the link that the page was given, or else the first example. */
  async start(): Promise<void> {
    if (!(await this.#address.follow())) this.load(EXAMPLES[0]!);

    // Only from here on, so that a link that did not open stays in the address bar.
    const { saveSoon } = this.#address;
    this.#source.onEdit(() => {
      this.#nameExample();
      saveSoon();
    });
    this.#query.onInput(saveSoon);
    this.#pep463.addEventListener('change', () => {
      this.#problems.setPep463(this.#pep463.checked);
      saveSoon();
    });
    this.#examples.addEventListener('change', () => {
      const hadOwnCode = this.#shownExample() === undefined;
      this.load(EXAMPLES.find(({ title }) => title === this.#examples.value)!);
      if (hadOwnCode) this.#notice.inform('Undo in the editor brings your code back.');
      else this.#notice.hide();
    });
  }

  read(): Shared {
    const { text: code } = this.#source.document;
    return { code, query: this.#query.text, pep463: this.#pep463.checked };
  }

  load({ code, query, pep463 }: Shared): void {
    this.#pep463.checked = pep463;
    this.#problems.setPep463(pep463);
    this.#source.load(code);
    this.#query.text = query;
    this.#nameExample();
  }

  #shownExample(): Example | undefined {
    return EXAMPLES.find(({ code }) => code === this.#source.document.text);
  }

  /** The menu names an example only while it is unchanged, so that it can be chosen again. */
  #nameExample(): void {
    const title = this.#shownExample()?.title ?? '';
    if (this.#examples.value !== title) this.#examples.value = title;
  }
}
