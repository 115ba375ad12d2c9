import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { decodeSource } from '../../tools/source/index.js';

/** Folders of other people's code, and of tests, some of which are broken on purpose. */
const NOT_LIBRARY = /^(site-packages|dist-packages|tests?|idle_test|__pycache__)$/;

let folder: string | undefined;

/** The standard library of the `python3` on the PATH, or of the one that PYTHON names. */
export function stdlibFolder(): string {
  const script = 'import sysconfig; print(sysconfig.get_path("stdlib"))';
  const python = process.env.PYTHON ?? 'python3';
  return (folder ??= execFileSync(python, ['-c', script], { encoding: 'utf8' }).trim());
}

/** The paths of its modules, sorted. */
export function stdlibFiles(parent: string = stdlibFolder()): string[] {
  return readdirSync(parent, { withFileTypes: true })
    .flatMap((entry) => {
      const path = join(parent, entry.name);
      if (entry.isDirectory()) return NOT_LIBRARY.test(entry.name) ? [] : stdlibFiles(path);
      return entry.name.endsWith('.py') ? [path] : [];
    })
    .sort();
}

/** The text of a module, given by its path or by its place in the library, like `json/decoder.py`. */
export function readStdlib(path: string): string {
  return decodeSource(readFileSync(resolve(stdlibFolder(), path)), path).text;
}
