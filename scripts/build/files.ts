import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { cachePath } from '../cache.js';

const STAMPS = 'node_modules/.cache/build';
const CACHED_PRODUCTS = 12;

/** The files below `folder` whose path matches, sorted, with forward slashes. */
export function filesIn(folder: string, pattern: RegExp): string[] {
  return fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => join(folder, path).replaceAll(sep, '/'))
    .filter((path) => pattern.test(path) && fs.statSync(path).isFile())
    .sort();
}

/** A digest of the files' names and contents, and of any other settings. */
export function fingerprint(paths: string[], ...settings: string[]): string {
  const hash = createHash('sha256').update(JSON.stringify([paths, settings]));
  for (const path of paths) hash.update(fs.readFileSync(path)).update('\0');
  return hash.digest('hex').slice(0, 24);
}

/** Replaces a file in one step, so that running processes see the old one or the new one. */
export function writeIfChanged(path: string, data: string | Uint8Array): void {
  if (fs.existsSync(path) && fs.readFileSync(path).equals(Buffer.from(data))) return;
  fs.mkdirSync(dirname(path), { recursive: true });
  const temporary = `${path}.${process.pid}.tmp`;
  fs.writeFileSync(temporary, data);
  fs.renameSync(temporary, path);
}

/** Runs `build` unless `output` exists and was built from inputs with this fingerprint. */
export async function unlessFresh(
  output: string,
  inputs: string,
  build: () => void | Promise<void>,
): Promise<void> {
  const stamp = join(STAMPS, encodeURIComponent(output));
  if (fs.existsSync(output) && fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === inputs) {
    return;
  }
  console.error(`Building ${output}`);
  fs.rmSync(stamp, { force: true });
  await build();
  writeIfChanged(stamp, inputs);
}

function keepInCache(path: string, product: Uint8Array): void {
  try {
    writeIfChanged(path, product);
    const folder = dirname(path);
    const age = (name: string): number => -fs.statSync(join(folder, name)).mtimeMs;
    const newestFirst = fs.readdirSync(folder).sort((a, b) => age(a) - age(b));
    for (const name of newestFirst.slice(CACHED_PRODUCTS)) fs.rmSync(join(folder, name));
  } catch {
    // The cache only saves time: a read-only home must not fail the build.
  }
}

/** Writes `output` from the cache, or from `compile` if it has never seen this fingerprint. */
export async function buildCached(
  output: string,
  inputs: string,
  compile: () => Uint8Array | undefined | Promise<Uint8Array>,
): Promise<void> {
  await unlessFresh(output, inputs, async () => {
    const cached = cachePath('products', basename(output), inputs);
    if (fs.existsSync(cached)) return writeIfChanged(output, fs.readFileSync(cached));
    const product = await compile();
    if (!product) return;
    writeIfChanged(output, product);
    keepInCache(cached, product);
  });
}
