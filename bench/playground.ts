// What a key costs the page's main thread in Chromium, in a short text and in texts of 5,000 lines.
import type { Browser, Page } from 'playwright-core';
import { launchChromium } from '../test/playground/chromium.js';
import { encodeFragment } from '../tools/playground/page/link.js';
import { serveSite, urlOf } from '../tools/playground/serve.js';
import { reportTarget } from './support/measure.js';
import { realCode } from './support/typing.js';

const TYPED = ' except KeyError: f(0)';
const ROUNDS = 4;
/** Long enough for all that the page puts off until the typing pauses. */
const PAUSE_MS = 3000;
const LAST_LINE = 'result = table[key]';

interface Cost {
  median: number;
  slowest: number;
  pause: number;
}

/** Gives a function that measures the main thread's processor time, in milliseconds. */
async function stopwatch(page: Page): Promise<(work: () => Promise<void>) => Promise<number>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000;
  };
  return async (work) => {
    const before = await read();
    await work();
    return (await read()) - before;
  };
}

/** Types a handler at the end of `code` and erases it, several times. The first round warms up. */
async function measure(browser: Browser, url: string, code: string): Promise<Cost> {
  const page = await browser.newPage();
  const shared = { code: code + LAST_LINE, query: '', pep463: false };
  await page.goto(url + (await encodeFragment(shared)));
  await page.getByRole('textbox', { name: 'Code' }).press('ControlOrMeta+End');
  const time = await stopwatch(page);
  const pressAndPaint = async (key: string): Promise<void> => {
    await page.keyboard.press(key);
    await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
  };

  const keys = [...TYPED, ...Array<string>(TYPED.length).fill('Backspace')];
  const times: number[] = [];
  let pause = 0;
  for (let round = 0; round < ROUNDS; round++) {
    for (const key of keys) times.push(await time(() => pressAndPaint(key)));
    pause = await time(() => page.waitForTimeout(PAUSE_MS));
  }
  await page.close();
  const sorted = times.slice(keys.length).sort((a, b) => a - b);
  return { median: sorted[sorted.length >> 1]!, slowest: sorted.at(-1)!, pause };
}

function describe({ median, slowest, pause }: Cost): string {
  return `a key ${median.toFixed(1)} ms, slowest ${slowest.toFixed(1)} ms, after a pause ${pause.toFixed(1)} ms`;
}

const assignments = (count: number): string =>
  Array.from({ length: count }, (_, index) => `value_${index} = compute(${index})\n`).join('');

const [server, browser] = [await serveSite(0), await launchChromium()];
try {
  const short = await measure(browser, urlOf(server), assignments(100));
  console.log(`100 lines: ${describe(short)}`);
  const texts = { 'real code': realCode(5000), assignments: assignments(5000) };
  for (const [name, code] of Object.entries(texts)) {
    const cost = await measure(browser, urlOf(server), code);
    const ratio = cost.median / short.median;
    const result = `5,000 lines of ${name}: ${describe(cost)}; ${ratio.toFixed(2)} times the short text`;
    reportTarget(result, 'at most 2 times', ratio <= 2);
  }
} finally {
  await browser.close();
  server.close();
}
