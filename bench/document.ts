// What an edit costs beside opening the file, on both back ends.
import { Document, type BackendName } from '../bindings/typescript/index.js';
import { bestTime, reportTarget } from './support/measure.js';
import { keystrokes, realCode } from './support/typing.js';

const VIEWPORT_LINES = 60;
const KEYSTROKES = 440;
const TARGET_RATIO = 20;

const repeat = (count: number, line: (n: number) => string): string =>
  Array.from({ length: count }, (_, n) => line(n)).join('');

const INPUTS = {
  'real code': realCode(5000),
  'one class': `class A:\n${repeat(1000, (n) => `    def f${n}(self, a):\n        b = a.c(${n})\n        if b:\n            return b\n\n`)}`,
  'flat module': repeat(5000, (n) => `x${n} = f(y, ${n})\n`),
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

for (const [name, text] of Object.entries(INPUTS)) {
  for (const backend of ['native', 'wasm'] as const) await measure(name, text, backend);
}
