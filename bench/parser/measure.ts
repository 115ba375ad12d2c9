// measure.ts ENGINE WORKLOAD: prints one engine's figures as JSON. Each has a process to itself, so
// that one's garbage is neither another's memory nor its pause.
import { residentMiB } from '../support/measure.js';
import { collect, ENGINES, type EngineName } from './engines.js';
import { retypedLines, WORKLOADS, type WorkloadName } from './workloads.js';

export interface Figures {
  mean: number;
  tail: number;
  memory: number;
}

/** Enough trees are kept to hold this much text, so that the allocator's slack does not count. */
const HELD_CHARACTERS = 5_000_000;

const [engineName, workloadName] = process.argv.slice(2) as [EngineName, WorkloadName];
const engine = await ENGINES[engineName]();
const texts = WORKLOADS[workloadName]();

/** Fewer in a large text, where the slowest parser takes a second for each key. */
const linesTyped = (text: string): number =>
  Math.ceil((text.length < 500_000 ? 10 : 2) / texts.length);

function treeMemory(): number {
  const copies = Math.ceil(HELD_CHARACTERS / texts.join('').length);
  engine('warm = up\n').free();
  const before = residentMiB();
  const held = Array.from({ length: copies }, () => texts.map(engine)).flat();
  const each = (residentMiB() - before) / copies;
  held.forEach((parsed) => parsed.free());
  return each;
}

async function keystrokeTimes(): Promise<number[]> {
  const times: number[] = [];
  for (const text of texts) {
    for (const [erased, keys] of retypedLines(text, linesTyped(text))) {
      await collect();
      const parsed = engine(erased);
      for (const key of keys) {
        const start = performance.now();
        parsed.insert(key);
        times.push(performance.now() - start);
      }
      parsed.free();
    }
  }
  return times.sort((a, b) => a - b);
}

const memory = treeMemory();
const times = await keystrokeTimes();
const mean = times.reduce((sum, time) => sum + time) / times.length;
const tail = times[Math.floor(times.length * 0.99)]!;
console.log(JSON.stringify({ mean, tail, memory } satisfies Figures));
