import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { packageRoot } from '../../tools/source/package.js';

/** The built command. `npm test` builds it first. */
export const COMMAND = join(packageRoot, 'dist/tools/cli/main.js');

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** Runs a program to its end. `options.env` is added to an environment that says nothing of colour. */
export function execute(program: string, args: string[], options: SpawnSyncOptions = {}): Outcome {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    maxBuffer: 1 << 30,
    ...options,
    env: { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined, ...options.env },
    encoding: 'utf8',
  });
  if (error && status === null) throw error;
  return { status, stdout, stderr };
}

export function pyideas(args: string[], options?: SpawnSyncOptions): Outcome {
  return execute(process.execPath, [COMMAND, ...args], options);
}

/** A folder with these files, which is removed when the test ends. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'pyideas-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, data] of Object.entries(files)) writeFileSync(join(folder, name), data);
  return folder;
}
