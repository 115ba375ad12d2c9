import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { packageRoot } from '../source/index.js';

/** The files of the page by name. There are no folders. */
export type Site = ReadonlyMap<string, Buffer>;

export const INDEX = 'index.html';

/** The page as the build has bundled it. */
export async function readSite(): Promise<Site> {
  const folder = join(packageRoot, 'dist', 'playground');
  const names = await readdir(folder).catch((): string[] => []);
  if (!names.includes(INDEX)) {
    throw new Error(`${folder}: the playground is not built; run \`npm run build\``);
  }
  const site = new Map<string, Buffer>();
  for (const name of names) site.set(name, await readFile(join(folder, name)));
  return site;
}
