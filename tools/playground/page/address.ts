import { byId } from './dom.js';
import { messageOf } from './format.js';
import { decodeFragment, encodeFragment, type Shared } from './link.js';
import type { Notice } from './notice.js';
import { debounced } from './pacing.js';

const SAVE_DELAY_MS = 300;

/** What the address stands for. */
export interface Shareable {
  read(): Shared;
  load(shared: Shared): void;
}

/** Keeps the page's address a link to its contents, so that a reload loses nothing. */
export class Address {
  /** The fragment last read or written. Any other in the address is a link about to be opened. */
  #settled: string | undefined;
  #saves = 0;
  #isBehind = false;

  constructor(
    private readonly contents: Shareable,
    private readonly notice: Notice,
  ) {
    addEventListener('hashchange', () => void this.follow());
    byId('share').addEventListener('click', () => void this.#copy());
  }

  /** Loads what the address carries. Returns whether there was anything to load. */
  async follow(): Promise<boolean> {
    const fragment = location.hash;
    try {
      const shared = await decodeFragment(fragment);
      if (!shared || location.hash !== fragment) return false;
      this.notice.hide();
      this.contents.load(shared);
      return true;
    } catch (error) {
      this.notice.warn(messageOf(error));
      return false;
    } finally {
      if (location.hash === fragment) this.#settled = fragment;
    }
  }

  readonly saveSoon = debounced(() => void this.#save(), SAVE_DELAY_MS);

  /** Returns the link, unless the contents do not fit in one. */
  async #save(): Promise<string | undefined> {
    const save = ++this.#saves;
    try {
      const fragment = await encodeFragment(this.contents.read());
      if (save === this.#saves && location.hash === this.#settled) {
        history.replaceState(null, '', fragment);
        this.#settled = fragment;
      }
      this.#isBehind = false;
      return new URL(fragment, location.href).href;
    } catch (error) {
      if (!this.#isBehind) this.notice.warn(`${messageOf(error)} A reload would lose it.`);
      this.#isBehind = true;
      return undefined;
    }
  }

  async #copy(): Promise<void> {
    this.#isBehind = false; // If the code is too large, say so again now that the user asks.
    const link = await this.#save();
    if (link === undefined) return;
    try {
      await navigator.clipboard.writeText(link);
      this.notice.inform('Copied a link to this code.');
    } catch {
      this.notice.warn(
        'The browser keeps the clipboard closed. Copy the link from the address bar.',
      );
    }
  }
}
