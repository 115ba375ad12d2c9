// The parser beside tree-sitter-python and @lezer/python. With --quick, the large inputs are left out.
import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { devNull } from 'node:os';
import { collect, ENGINES, WASM_FILES, type Engine, type EngineName } from './parser/engines.js';
import type { Figures } from './parser/measure.js';
import { WORKLOADS } from './parser/workloads.js';
import { cpuTime, reportTarget } from './support/measure.js';

function measure(engine: string, workload: string): Figures {
  const command = [...process.execArgv, 'bench/parser/measure.ts', engine, workload];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' })) as Figures;
}

function compileTime(folder: string): number {
  const start = performance.now();
  execFileSync('cc', ['-O2', '-c', `-I${folder}`, `${folder}/parser.c`, '-o', devNull]);
  return performance.now() - start;
}

const rounded = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en');

const row = (name: string, figures: number[]): void =>
  console.log(`| ${[name, ...figures.map(rounded)].join(' | ')} |`);

const names = Object.keys(ENGINES) as EngineName[];
const workloads = Object.entries(WORKLOADS).filter(
  ([name]) => !process.argv.includes('--quick') || !/ten times|50,000/.test(name),
);

/** The engines take turns, so that a slow spell of the machine falls on all of them. */
async function parseTimes(engines: Engine[], texts: string[]): Promise<number[]> {
  const best = engines.map(() => Infinity);
  for (let round = 0; round < (texts.join('').length < 1e6 ? 15 : 4); round++) {
    for (const [index, engine] of engines.entries()) {
      await collect();
      const time = await cpuTime(() => texts.forEach((text) => engine(text).free()));
      best[index] = Math.min(best[index]!, time);
    }
  }
  return best;
}

const engines: Engine[] = [];
for (const name of names) engines.push(await ENGINES[name]());
console.log(`full parse, ms: ${names.join(' | ')}`);
for (const [workload, texts] of workloads) row(workload, await parseTimes(engines, texts()));

for (const [workload] of workloads) {
  console.log(`\n${workload}: keystroke ms, mean | 99th percentile | tree MiB`);
  for (const name of names) {
    const { mean, tail, memory } = measure(name, workload);
    row(name, [mean, tail, memory]);
  }
}

console.log();
const size = statSync(WASM_FILES.ours).size / statSync(WASM_FILES.upstream).size;
reportTarget(`wasm: ${rounded(size)} times upstream's size`, 'at most 2', size <= 2);
const best = (folder: string): number => Math.min(...[1, 2, 3].map(() => compileTime(folder)));
const compile = best('src') / best('node_modules/tree-sitter-python/src');
reportTarget(
  `parser.c: ${rounded(compile)} times upstream's compile time`,
  'at most 2',
  compile <= 2,
);
