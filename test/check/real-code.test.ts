import { expect, test } from 'vitest';
import { check } from '../../tools/check/index.js';
import { Random } from '../support/random.js';
import { sow } from '../support/sow.js';
import { readStdlib, stdlibFiles } from '../support/stdlib.js';
import { describeTrial, MEASURES, trials, type Trial } from './support/measure.js';

test('modules of the standard library are clean, as they are and sown with the additions', async () => {
  for (const [seed, path] of new Random(1).sample(stdlibFiles(), 40).entries()) {
    const text = readStdlib(path);
    expect(await check(text), path).toEqual([]);
    expect(await check((await sow(text, { seed })).text), `${path}, sown`).toEqual([]);
  }
});

test('agrees with CPython on mutated modules', async () => {
  const all: Trial[] = [];
  for await (const trial of trials(stdlibFiles(), { seed: 1, count: 600 })) all.push(trial);
  for (const [name, { of, right, target }] of Object.entries(MEASURES)) {
    const relevant = all.filter(of);
    const wrong = relevant.filter((trial) => !right(trial));
    expect(relevant.length, name).toBeGreaterThan(0);
    expect(
      1 - wrong.length / relevant.length,
      [name, ...wrong.map(describeTrial)].join('\n'),
    ).toBeGreaterThanOrEqual(target);
  }
});
