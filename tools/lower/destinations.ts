import { stat } from 'node:fs/promises';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { SourceError, type FoundFile } from '../source/index.js';

export interface Job {
  path: string;
  output: string;
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** Leaves out what an earlier run wrote, where the output folder is inside a source folder. */
function withoutEarlierOutput(files: FoundFile[], outDir: string): FoundFile[] {
  const wasWalkedInto = ({ path, relative: below }: FoundFile): boolean => {
    const named = resolve(path).slice(0, -below.length);
    return isInside(outDir, path) && !isInside(outDir, named);
  };
  const holdsSources = files.some((file) => wasWalkedInto(file) && !file.path.endsWith('.py'));
  return holdsSources ? files : files.filter((file) => !wasWalkedInto(file));
}

/** The same for all names of a file, through links of either kind. */
async function identity(path: string): Promise<string | undefined> {
  const stats = await stat(path, { bigint: true }).catch(() => undefined);
  return stats && `${stats.dev}:${stats.ino}`;
}

/** Where each file goes under `outDir`, or why it cannot. */
export async function planOutputs(
  found: FoundFile[],
  outDir: string,
): Promise<(Job | SourceError)[]> {
  const jobs = withoutEarlierOutput(found, outDir).map(({ path, relative: below }) => ({
    path,
    output: join(outDir, `${below.replace(/\.py(ideas)?$/, '')}.py`),
  }));
  const sources = new Set(await Promise.all(jobs.map(({ path }) => identity(path))));
  const claims = new Map<string, string[]>();
  for (const { path, output } of jobs) claims.set(output, [...(claims.get(output) ?? []), path]);

  const plan = async (job: Job): Promise<Job | SourceError> => {
    const { path, output } = job;
    if (path === '-') return new SourceError('<stdin>: has no name to be written under');
    const existing = await identity(output);
    if (existing && sources.has(existing)) {
      return new SourceError(
        `${path}: will not write over the source ${output}; choose another output folder`,
      );
    }
    const rival = claims.get(output)!.find((other) => other !== path);
    return rival ? new SourceError(`${path}: ${rival} would be written to ${output} too`) : job;
  };
  return Promise.all(jobs.map(plan));
}
