// How well `check` agrees with CPython on real code with one random mistake.
// Usage: tsx bench/check-accuracy.ts [--count N] [--seed N] [--show N] [FOLDER]
// FOLDER is by default the standard library. PYTHON names the judge. --show prints N misses each.
import { execFileSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { PYTHON } from '../test/check/support/cpython.js';
import { describeTrial, MEASURES, trials } from '../test/check/support/measure.js';
import { stdlibFiles } from '../test/support/stdlib.js';
import { check } from '../tools/check/index.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: 'string', default: '10000' },
    seed: { type: 'string', default: '1' },
    show: { type: 'string', default: '0' },
  },
});
const settings = { seed: Number(values.seed), count: Number(values.count) };
const tallies = Object.entries(MEASURES).map(([name, measure]) => ({
  name,
  measure,
  all: 0,
  wrong: 0,
}));

for await (const trial of trials(stdlibFiles(positionals[0]), settings, check)) {
  for (const tally of tallies.filter(({ measure }) => measure.of(trial))) {
    tally.all++;
    if (tally.measure.right(trial) || ++tally.wrong > Number(values.show)) continue;
    console.log(`Not "${tally.name}": ${describeTrial(trial)}\n`);
  }
}

const version = execFileSync(PYTHON, ['--version'], { encoding: 'utf8' }).trim();
console.log(`${settings.count} mutants, seed ${settings.seed}, judged by ${version}`);
for (const { name, all, wrong } of tallies) {
  const share = ((100 * (all - wrong)) / all).toFixed(2);
  console.log(`${share.padStart(7)}%  ${`${all - wrong} of ${all}`.padEnd(16)} ${name}`);
}
