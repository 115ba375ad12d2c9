// Runs the pinned tree-sitter CLI with this script's arguments.
import { spawnSync } from 'node:child_process';
import { treeSitterCli, treeSitterEnv } from './tree-sitter-cli.js';

const { status } = spawnSync(treeSitterCli(), process.argv.slice(2), {
  stdio: 'inherit',
  env: treeSitterEnv,
});
process.exitCode = status ?? 1;
