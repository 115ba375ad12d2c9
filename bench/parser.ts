// The parser beside tree-sitter-python and @lezer/python. With --quick, the large inputs are left out.
import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { devNull } from 'node:os';
import { ENGINES, WASM_FILES, type EngineName } from './parser/engines.js';
import type { Figures } from './parser/measure.js';
import { WORKLOADS } from './parser/workloads.js';
import { reportTarget } from './support/measure.js';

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

const workloads = Object.keys(WORKLOADS).filter(
  (name) => !process.argv.includes('--quick') || !/ten times|50,000/.test(name),
);
for (const workload of workloads) {
  console.log(`\n${workload}: full parse ms | keystroke ms, mean | 99th percentile | tree MiB`);
  const results = {} as Record<EngineName, Figures>;
  for (const engine of Object.keys(ENGINES) as EngineName[]) {
    const { parse, mean, tail, memory } = (results[engine] = measure(engine, workload));
    console.log(`| ${[engine, ...[parse, mean, tail, memory].map(rounded)].join(' | ')} |`);
  }
  for (const backend of ['native', 'wasm'] as const) {
    const [ours, theirs] = [results[`ours, ${backend}`], results[`upstream, ${backend}`]];
    const [parse, key] = [theirs.parse / ours.parse, theirs.mean / ours.mean].map(rounded);
    console.log(`times upstream's speed, ${backend}: full parse ${parse}, keystroke ${key}`);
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
