import { mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folderWith, pyideas } from '../../support/command.js';

/** A folder with these files, which may lie in folders of their own, for the length of the test. */
export function project(files: Record<string, string | Buffer>): string {
  const root = realpathSync(folderWith());
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

export function runCheck(cwd: string, args: string[], input = '') {
  return pyideas(['check', ...args], { cwd, input });
}
