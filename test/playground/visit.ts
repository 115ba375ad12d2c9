import type { Server } from 'node:http';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { decodeFragment, encodeFragment, type Shared } from '../../tools/playground/page/link.js';
import { serveSite, urlOf } from '../../tools/playground/serve.js';
import { launchChromium } from './chromium.js';

const PATIENCE_MS = 60_000;

/** Expects of a value that the page works out in its own time. */
export const eventually = <Value>(read: () => Value) =>
  expect.poll(read, { timeout: PATIENCE_MS, interval: 50 });

export const fragmentOf = (shared: Partial<Shared>) =>
  encodeFragment({ code: '', query: '', pep463: false, ...shared });

/** The playground, as a user reads and works it. */
export class Visit {
  readonly editor: Locator;
  readonly activeNode: Locator;

  constructor(readonly page: Page) {
    this.editor = page.getByRole('textbox', { name: 'Code' });
    this.activeNode = page.getByRole('treeitem', { selected: true });
  }

  text = (selector: string) => this.page.locator(selector).textContent();
  texts = (selector: string) => this.page.locator(selector).allTextContents();

  /** The lines in view. */
  code = async () => (await this.texts('#editor .cm-line')).join('\n');
  python = async () => (await this.texts('#python .cm-line')).join('\n');

  codeInAddress = async () => (await decodeFragment(new URL(this.page.url()).hash))?.code;
  problems = () => this.texts('#problem-list small');
  node = () => this.activeNode.textContent();
  selection = () => this.page.evaluate(() => getSelection()!.toString());
  focused = () =>
    this.page.evaluate(() => document.activeElement!.ariaLabel ?? document.activeElement!.id);

  type = (text: string) => this.page.keyboard.type(text);

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Puts the cursor at a line and column, from 1, through the editor's "go to line". */
  async goTo(line: number, column: number) {
    await this.editor.press('ControlOrMeta+Alt+g');
    await this.page.getByLabel('Go to line').fill(`${line}:${column - 1}`);
    await this.press('Enter');
    await eventually(this.focused).toBe('Code');
  }

  async choose(example: string) {
    await this.page.getByLabel('Example').selectOption(example);
  }
}

/** One Chromium for the tests of a file. A test fails if its page logs an error or leaves its folder. */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  return async (url: string, options: BrowserContextOptions = {}): Promise<Page> => {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 900 },
      ...options,
    });
    const faults: string[] = [];
    const folder = new URL('.', url).href;
    context.setDefaultTimeout(PATIENCE_MS);
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on(
      'request',
      (request) => request.url().startsWith(folder) || faults.push(request.url()),
    );
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(url);
    return page;
  };
}

export async function started(page: Page): Promise<Visit> {
  const visit = new Visit(page);
  await visit.editor.waitFor();
  return visit;
}

/** Serves the built page to the tests of a file. It opens with some contents, or with a fragment. */
export function usePlayground() {
  const openPage = useBrowser();
  let server: Server;
  beforeAll(async () => void (server = await serveSite(0)));
  afterAll(() => void server?.close());

  return async (link: Partial<Shared> | string = '', options?: BrowserContextOptions) => {
    const fragment = typeof link === 'string' ? link : await fragmentOf(link);
    return started(await openPage(urlOf(server) + fragment, options));
  };
}
