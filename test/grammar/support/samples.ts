import { Random } from '../../support/random.js';
import { readStdlib, stdlibFiles } from '../../support/stdlib.js';

/** A seeded choice among the standard library's modules of a handy size, as [path, text]. */
export function sampleModules(seed: number, count: number, maxLength = 12_000): [string, string][] {
  const modules = stdlibFiles()
    .filter((path) => !path.includes('encodings'))
    .map((path): [string, string] => [path, readStdlib(path)])
    .filter(([, text]) => text.length > 1500 && text.length < maxLength);
  return new Random(seed).sample(modules, count);
}
