/** The processor time of `work` in milliseconds, which a busy machine disturbs less than the clock. */
export async function cpuTime(work: () => unknown): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** The least processor time of several runs. */
export async function bestTime(runs: number, work: () => unknown): Promise<number> {
  let best = Infinity;
  for (let run = 0; run < runs; run++) best = Math.min(best, await cpuTime(work));
  return best;
}

/** The process's resident memory in MiB, after a garbage collection. */
export function residentMiB(): number {
  if (!globalThis.gc) throw new Error('Run this with `npm run bench`, which passes --expose-gc.');
  // The second collection waits until the first has handed its pages back.
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage.rss() / 2 ** 20;
}

/** Prints a result beside its target, and fails the run if the target is missed. */
export function reportTarget(result: string, target: string, isMet: boolean): void {
  console.log(`${result} (target: ${target})${isMet ? '' : '  MISSED'}`);
  if (!isMet) process.exitCode = 1;
}
