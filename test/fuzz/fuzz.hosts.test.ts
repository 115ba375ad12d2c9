import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test(
  'parsing and editing mangled text gives the sanitizers no finding',
  { timeout: 600_000 },
  () => {
    const command = ['--import', 'tsx', 'test/fuzz/run.ts', '1', '1000'];
    const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
    expect({ status, stdout, stderr }).toEqual({
      status: 0,
      stdout: '1000 rounds, no finding\n',
      stderr: '',
    });
  },
);
