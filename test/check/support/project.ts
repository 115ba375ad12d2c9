import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { packageRoot } from '../../../tools/source/package.js';

/** A folder with these files, for the length of the test. */
export function project(files: Record<string, string | Buffer>): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'pyideas-check-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

/** Runs the built `pyideas check` in `cwd`. */
export function runCheck(cwd: string, args: string[], input = '') {
  const command = [join(packageRoot, 'dist/tools/cli/main.js'), 'check', ...args];
  const env = { ...process.env, NO_COLOR: '1' };
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd,
    input,
    env,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}
