// Whether memory stays flat. The loops never return to the event loop, so no finalizer can help.
import { Document } from '../bindings/typescript/index.js';
import { reportTarget, residentMiB } from './support/measure.js';
import { keystrokes, realCode } from './support/typing.js';

const EDITS = 100_000;
const DOCUMENTS = 1000;
const SAMPLES = 5;
const MOST_GROWTH_MIB = 16;

/** Samples memory after each fifth of the steps. The first fifth lets the heaps reach their size. */
async function checkFlat(
  label: string,
  steps: number,
  step: (index: number) => unknown,
): Promise<void> {
  const samples: number[] = [];
  for (let index = 1; index <= steps; index++) {
    await step(index);
    if (index % (steps / SAMPLES) === 0) samples.push(residentMiB());
  }
  reportTarget(
    `${label}: ${samples.map((sample) => sample.toFixed(0)).join(', ')} MiB`,
    `growth under ${MOST_GROWTH_MIB} MiB`,
    samples.at(-1)! - samples[0]! < MOST_GROWTH_MIB,
  );
}

const text = realCode(5000);
const firstLines = { start: { line: 0, character: 0 }, end: { line: 60, character: 0 } };

for (const backend of ['native', 'wasm'] as const) {
  const document = await Document.open(text, { backend });
  const edits = keystrokes(document);
  await checkFlat(`${backend}, ${EDITS} edits`, EDITS, () => {
    const edit = edits.next().value;
    document.edit([edit], { timeout: 60_000 });
    document.highlights({ start: { ...edit.range.start, character: 0 }, end: edit.range.end });
  });
  document.dispose();

  await checkFlat(`${backend}, ${DOCUMENTS} documents`, DOCUMENTS, async () => {
    const opened = await Document.open(text, { backend });
    opened.highlights(firstLines);
    opened.dispose();
  });
}
