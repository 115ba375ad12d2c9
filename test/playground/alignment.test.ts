import { expect, onTestFinished, test } from 'vitest';
import { Document } from '../../bindings/typescript/index.js';
import { JOBS, type PlainPython } from '../../tools/playground/page/jobs/jobs.js';

async function align(code: string) {
  const document = await Document.open(code);
  onTestFinished(() => document.dispose());
  const { text, newLines, counterparts } = JOBS.lower(document) as PlainPython;
  const linesAt = (numbers: number[]) => numbers.map((number) => text.split('\n')[number]);
  return { newLines: linesAt(newLines), counterparts: linesAt(counterparts) };
}

test('plain Python answers to itself', async () => {
  expect(await align('if a:\n    b\n\n')).toEqual({
    newLines: [],
    counterparts: ['if a:', '    b', '', ''],
  });
});

test('a rewritten line answers to the start of what replaces it', async () => {
  expect(await align('# one\ndef f():\n    x = a except E: b\n\n    return x\n')).toEqual({
    newLines: ['    try:', '        x = a', '    except E:', '        x = b'],
    counterparts: ['# one', 'def f():', '    try:', '', '    return x', ''],
  });
});
