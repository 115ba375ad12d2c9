import { mkdir, readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { describeSystemError } from '../source/index.js';
import { INDEX, readSite, type Site } from './site.js';

/** Every release has this in its index.html, and knows an earlier copy by it. */
const SIGNATURE = '<meta name="generator" content="pyideas playground"';

/** A file in `folder` that the site would replace, and that is not from an earlier copy of it. */
async function fileInTheWay(site: Site, folder: string): Promise<string | undefined> {
  const index = await readFile(join(folder, INDEX), 'utf8').catch(() => '');
  if (index.includes(SIGNATURE)) return undefined;
  // Some file systems ignore case.
  return (await readdir(folder)).find((name) => site.has(name.toLowerCase()));
}

function cannotWrite(path: string): (cause: unknown) => never {
  return (cause) => {
    throw new Error(`${path}: cannot write the site: ${describeSystemError(cause)}`, { cause });
  };
}

/** Writes the page into `folder` as a static site. It replaces only an earlier copy of itself. */
export async function writeSite(folder: string): Promise<void> {
  const site = await readSite();
  await mkdir(folder, { recursive: true }).catch(cannotWrite(folder));
  const foreign = await fileInTheWay(site, folder).catch(cannotWrite(folder));
  if (foreign !== undefined) {
    throw new Error(
      `${join(folder, foreign)}: the playground would replace this file; name another folder`,
    );
  }
  // The signature goes first, so that a run that is cut short can be repeated.
  for (const name of new Set([INDEX, ...site.keys()])) {
    const path = join(folder, name);
    await writeFileAtomic(path, site.get(name)!).catch(cannotWrite(path));
  }
}
