import { byId } from './dom.js';

const BRIEF_MS = 4000;

/** The one message that floats over the page. */
export class Notice {
  readonly #box = byId('notice');
  readonly #text = byId('notice-text');
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    byId('notice-close').addEventListener('click', () => this.hide());
    addEventListener('keydown', ({ key }) => key === 'Escape' && this.hide());
  }

  /** Shows a message that goes away by itself. */
  inform(message: string): void {
    this.#show(message, 'info');
    this.#timer = setTimeout(() => this.hide(), BRIEF_MS);
  }

  /** Shows a message until it is dismissed. */
  warn(message: string): void {
    this.#show(message, 'warning');
  }

  hide(): void {
    this.#box.hidden = true;
  }

  #show(message: string, kind: 'info' | 'warning'): void {
    clearTimeout(this.#timer);
    this.#box.className = kind;
    this.#box.hidden = false;
    this.#text.textContent = message;
  }
}
