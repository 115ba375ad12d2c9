// How well `check` agrees with CPython on real code with one random mistake.
// Usage: tsx bench/check-accuracy.ts [--count N] [--seed N] [--show N] [FOLDER]
// FOLDER is by default the standard library. The judge is CPython 3.15. --show prints N misses each.
import { parseArgs } from 'node:util';
import { pythonProgram } from '../scripts/programs.js';
import { describeTrial, MEASURES, trials } from '../test/check/support/measure.js';
import { stdlibFiles } from '../test/support/stdlib.js';
import { reportTarget } from './support/measure.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: 'string', default: '5000' },
    seed: { type: 'string', default: '1' },
    show: { type: 'string', default: '0' },
  },
});
const settings = {
  seed: Number(values.seed),
  count: Number(values.count),
  python: pythonProgram('3.15'),
};
const tallies = Object.entries(MEASURES).map(([name, measure]) => ({
  name,
  measure,
  all: 0,
  wrong: 0,
}));

for await (const trial of trials(stdlibFiles(positionals[0]), settings)) {
  for (const tally of tallies.filter(({ measure }) => measure.of(trial))) {
    tally.all++;
    if (tally.measure.right(trial) || ++tally.wrong > Number(values.show)) continue;
    console.log(`Not "${tally.name}": ${describeTrial(trial)}\n`);
  }
}

console.log(`${settings.count} mutants, seed ${settings.seed}, judged by CPython 3.15`);
for (const { name, measure, all, wrong } of tallies) {
  const share = (all - wrong) / all;
  reportTarget(
    `${(100 * share).toFixed(2).padStart(7)}%  ${`${all - wrong} of ${all}`.padEnd(16)} ${name}`,
    `${100 * measure.target}%`,
    share >= measure.target,
  );
}
