import { randomUUID } from 'node:crypto';
import {
  access,
  chmod,
  constants,
  copyFile,
  mkdir,
  realpath,
  rename,
  rm,
  stat,
  symlink,
  writeFile,
} from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { describeSystemError, isInside, SourceError } from '../../source/index.js';
import { rootOf, type Job } from './destinations.js';

/** Makes a file under another name and then renames it, so that nobody sees half of it. */
async function replace(output: string, make: (draft: string) => Promise<void>): Promise<void> {
  const draft = join(dirname(output), `.pyideas-${randomUUID()}`);
  try {
    await mkdir(dirname(output), { recursive: true });
    await make(draft);
    await rename(draft, output);
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw new SourceError(`${output}: cannot be written: ${describeSystemError(cause)}`, { cause });
  }
}

/** Writes plain Python. A script stays executable, and a private file private. */
export function writeOutput({ path, output }: Job, bytes: Buffer): Promise<void> {
  return replace(output, async (draft) => {
    const mode = ((await stat(path)).mode & 0o777) | 0o200;
    await writeFile(draft, bytes, { mode });
    await chmod(draft, mode);
  });
}

/** A link to a folder stays a link, and points to that folder's counterpart in the output. */
async function copyFolderLink(job: Job): Promise<void> {
  const { path, output } = job;
  const target = await realpath(path);
  if (!isInside(await realpath(rootOf(job)), target)) {
    throw new SourceError(
      `${path}: cannot be copied: it links to a folder outside the sources; have git ignore it, or put the folder in its place`,
    );
  }
  const way = relative(await realpath(dirname(path)), target) || '.';
  await replace(output, (draft) => symlink(way, draft, 'dir'));
}

/** Copies a file with its permissions. For a link to a file, it copies that file. */
export async function copyAlong(job: Job): Promise<void> {
  const { path, output } = job;
  const unreadable = (cause: unknown): never => {
    throw new SourceError(`${path}: cannot be copied: ${describeSystemError(cause)}`, { cause });
  };
  const stats = await stat(path).catch(unreadable);
  if (stats.isDirectory()) return copyFolderLink(job);
  // Reading a named pipe might never end.
  if (!stats.isFile()) unreadable('it is not a regular file');
  await access(path, constants.R_OK).catch(unreadable);
  await replace(output, (draft) => copyFile(path, draft));
}
