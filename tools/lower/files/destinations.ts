import { stat } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import { isInside, isSourceName, SourceError, type FoundFile } from '../../source/index.js';
import { isOutputOf } from './earlier-output.js';

/** A file, and where its plain Python or its copy goes. */
export interface Job extends FoundFile {
  readonly action: 'lower' | 'copy';
  readonly output: string;
  /** Set if the output is the file itself, or lies in the same folder. */
  readonly lands?: 'on itself' | 'beside itself';
}

/** The folder that was searched to find a file. */
export function rootOf({ path, relative: below }: FoundFile): string {
  return resolve(path).slice(0, -below.length);
}

/**
 * Identifies a file, so that two paths to it compare equal even through a symbolic or hard link.
 */
async function identity(path: string): Promise<string | undefined> {
  const stats = await stat(path, { bigint: true }).catch(() => undefined);
  return stats && `${stats.dev}:${stats.ino}`;
}

/**
 * `lower . -o build` also finds what the last run wrote to `build`. Those files are dropped, unless
 * a `.pyideas` file among them shows that the folder holds sources.
 */
function withoutOutputFolder(files: FoundFile[], outDir: string): FoundFile[] {
  const wasWalkedInto = (file: FoundFile): boolean =>
    isInside(outDir, file.path) && !isInside(outDir, rootOf(file));
  const holdsSources = files.some((file) => wasWalkedInto(file) && file.path.endsWith('.pyideas'));
  return holdsSources ? files : files.filter((file) => !wasWalkedInto(file));
}

function jobFor(file: FoundFile, outDir: string, copy: boolean): Job {
  if (copy && !isSourceName(file.path)) {
    return { ...file, action: 'copy', output: join(outDir, file.relative) };
  }
  const name = `${file.relative.replace(/\.py(ideas)?$/, '')}.py`;
  return { ...file, action: 'lower', output: join(outDir, name) };
}

/** The jobs by their output, without each `a.py` that is only earlier output of `a.pyideas`. */
async function claimsOf(jobs: Job[]): Promise<Map<string, Job[]>> {
  const claims = new Map<string, Job[]>();
  for (const job of jobs) claims.set(job.output, [...(claims.get(job.output) ?? []), job]);
  for (const [output, rivals] of claims) {
    const plain = rivals.find(({ path }) => path.endsWith('.py'));
    const source = rivals.find(({ path }) => !path.endsWith('.py') && path !== '-');
    if (plain && source && (await isOutputOf(plain.path, source.path))) {
      claims.set(output, rivals.toSpliced(rivals.indexOf(plain), 1));
    }
  }
  return claims;
}

export function wouldOverwrite({ path, output }: Job): SourceError {
  return new SourceError(
    `${path}: will not write over the source ${output}; choose another output folder`,
  );
}

/** Where each file goes under `outDir`, or why it cannot. */
export async function planOutputs(
  found: FoundFile[],
  { outDir, copy }: { outDir: string; copy: boolean },
): Promise<(Job | SourceError)[]> {
  const files = withoutOutputFolder(found, outDir).filter(
    // `--copy` leaves out bytecode, which Python writes again when it needs it.
    (file) => isSourceName(file.path) || !file.relative.split(sep).includes('__pycache__'),
  );
  const claims = await claimsOf(files.map((file) => jobFor(file, outDir, copy)));
  const jobs = [...claims.values()].flat();
  const identities = await Promise.all(jobs.map(({ path }) => identity(path)));
  const sources = new Set(identities);

  const plan = async (job: Job, index: number): Promise<Job | SourceError> => {
    const { path, output } = job;
    if (path === '-') return new SourceError('<stdin>: has no name to be written under');
    const existing = await identity(output);
    if (existing && existing === identities[index]) return { ...job, lands: 'on itself' };
    if (existing && sources.has(existing)) return wouldOverwrite(job);
    const rival = claims.get(output)!.find((other) => other !== job);
    if (rival) return new SourceError(`${path}: ${rival.path} would be written to ${output} too`);
    const isBeside = (await identity(dirname(output))) === (await identity(dirname(path)));
    return isBeside ? { ...job, lands: 'beside itself' } : job;
  };
  return Promise.all(jobs.map(plan));
}
