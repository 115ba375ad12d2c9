import { homedir } from 'node:os';
import { join } from 'node:path';

/** A path in this project's cache, which lies outside the checkout and is safe to delete. */
export function cachePath(...parts: string[]): string {
  const root = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
  return join(root, 'tree-sitter-python-ideas', ...parts);
}
