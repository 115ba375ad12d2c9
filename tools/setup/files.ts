import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileError } from './error.js';

/** Contents by relative path, with `/` between the parts on every system. */
export type Files = Map<string, Buffer>;

export function sha256(content: Buffer | string): string {
  return createHash('sha256').update(content).digest('hex');
}

export function readIfPresent(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    throw fileError('read', path, error);
  }
}

/** Every file below `folder`, in a fixed order. */
export function readTree(folder: string): Files {
  const files: Files = new Map();
  const entries = readdirSync(folder, { withFileTypes: true });
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) files.set(entry.name, readFileSync(path));
    else for (const [name, content] of readTree(path)) files.set(`${entry.name}/${name}`, content);
  }
  return files;
}
