// What an edit costs beside opening the file, on both back ends.
import { Document, type BackendName, type TextEdit } from '../bindings/typescript/index.js';
import { bestTime, cpuTime, reportTarget } from './support/measure.js';
import { keystrokes, realCode } from './support/typing.js';

const VIEWPORT_LINES = 60;
const KEYSTROKES = 440;
const TARGET_RATIO = 20;
/** What ten times the edits may cost. */
const MOST_GROWTH = 15;

const repeat = (count: number, line: (n: number) => string): string =>
  Array.from({ length: count }, (_, n) => line(n)).join('');

const flatModule = (lines: number): string => repeat(lines, (n) => `x${n} = f(y, ${n})\n`);

const INPUTS = {
  'real code': realCode(5000),
  'one class': `class A:\n${repeat(1000, (n) => `    def f${n}(self, a):\n        b = a.c(${n})\n        if b:\n            return b\n\n`)}`,
  'flat module': flatModule(5000),
};

async function measure(name: string, text: string, backend: BackendName): Promise<void> {
  const whole = await bestTime(7, async () => {
    const document = await Document.open(text, { backend });
    document.highlights();
    document.dispose();
  });

  const document = await Document.open(text, { backend });
  const typing = await bestTime(3, () => {
    const edits = keystrokes(document);
    for (let count = 0; count < KEYSTROKES; count++) {
      const edit = edits.next().value;
      document.edit([edit]);
      const line = Math.max(edit.range.start.line - VIEWPORT_LINES / 2, 0);
      document.highlights({
        start: { line, character: 0 },
        end: { line: line + VIEWPORT_LINES, character: 0 },
      });
    }
  });
  const keystroke = typing / KEYSTROKES;

  reportTarget(
    `${name}, ${backend}: open and highlight ${document.lineCount} lines ${whole.toFixed(0)} ms, ` +
      `edit and highlight ${VIEWPORT_LINES} lines ${keystroke.toFixed(2)} ms, ` +
      `1/${(whole / keystroke).toFixed(0)} of it`,
    `at most 1/${TARGET_RATIO}`,
    whole / keystroke >= TARGET_RATIO,
  );
  document.dispose();
}

/** The cost of one call that edits each line of a text, as Neovim's `:%normal` does. */
async function timeEditOfEachLine(lines: number, backend: BackendName): Promise<number> {
  const edits = Array.from({ length: lines }, (_, line): TextEdit => {
    const start = { line, character: 0 };
    return { range: { start, end: start }, text: 'new_' };
  });
  let best = Infinity;
  for (let run = 0; run < 3; run++) {
    const document = await Document.open(flatModule(lines), { backend });
    best = Math.min(best, await cpuTime(() => document.edit(edits)));
    document.dispose();
  }
  return best;
}

async function measureManyEdits(backend: BackendName): Promise<void> {
  const few = await timeEditOfEachLine(2500, backend);
  const many = await timeEditOfEachLine(25_000, backend);
  reportTarget(
    `an edit on each line, ${backend}: 2,500 lines ${few.toFixed(0)} ms, ` +
      `25,000 lines ${many.toFixed(0)} ms, ${(many / few).toFixed(1)} times as much`,
    `at most ${MOST_GROWTH} times`,
    many / few <= MOST_GROWTH,
  );
}

for (const backend of ['native', 'wasm'] as const) await measureManyEdits(backend);
for (const [name, text] of Object.entries(INPUTS)) {
  for (const backend of ['native', 'wasm'] as const) await measure(name, text, backend);
}
