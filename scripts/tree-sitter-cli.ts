import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { packageRoot } from '../tools/source/package.js';
import { cachePath } from './cache.js';

const require = createRequire(import.meta.url);
const { version } = require('tree-sitter-cli/package.json') as { version: string };
const EXECUTABLE = process.platform === 'win32' ? 'tree-sitter.exe' : 'tree-sitter';
const DOWNLOAD_TIMEOUT_MS = 60_000;

function works(path: string): boolean {
  const { stdout } = spawnSync(path, ['--version'], { encoding: 'utf8' });
  return stdout?.trim().split(' ')[1] === version;
}

/** Runs the npm package's own installer, which fetches a release binary into the working folder. */
function download(target: string): boolean {
  const scratch = mkdtempSync(join(dirname(target), 'download-'));
  try {
    const installer = require.resolve('tree-sitter-cli/install.js');
    spawnSync(process.execPath, [installer], { cwd: scratch, timeout: DOWNLOAD_TIMEOUT_MS });
    if (works(join(scratch, EXECUTABLE))) renameSync(join(scratch, EXECUTABLE), target);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return existsSync(target);
}

function compile(root: string): void {
  console.error(`Building the tree-sitter CLI ${version} with cargo, once. This takes minutes.`);
  const args = ['install', '--locked', 'tree-sitter-cli', '--version', version, '--root', root];
  try {
    execFileSync('cargo', [...args, '--force'], { stdio: ['ignore', 2, 2] });
  } catch (cause) {
    throw new Error(
      `Could neither download nor build the tree-sitter CLI. Install Rust, or put tree-sitter ${version} on the PATH.`,
      { cause },
    );
  }
}

/** The pinned tree-sitter CLI: from the cache or the PATH, else downloaded, else built. */
export function treeSitterCli(): string {
  const root = cachePath(`tree-sitter-${version}`);
  const cached = join(root, 'bin', EXECUTABLE);
  const found = [cached, EXECUTABLE].find(works);
  if (found) return found;
  rmSync(cached, { force: true });
  mkdirSync(dirname(cached), { recursive: true });
  if (!download(cached)) compile(root);
  return cached;
}

/** The CLI keeps compiled parsers by name alone, so give each checkout a folder of its own. */
export const treeSitterEnv: NodeJS.ProcessEnv = {
  ...process.env,
  TREE_SITTER_LIBDIR: join(packageRoot, 'node_modules', '.cache', 'tree-sitter'),
};
