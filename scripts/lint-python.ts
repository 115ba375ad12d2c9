// Checks the Python files with ruff. With --write it formats them first; with --types it runs the
// type checker instead, on the source only: tests need no annotations.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { cachePath } from './cache.js';
import { pythonEnvironment } from './programs.js';

const RUFF = ['ruff==0.17.8'];
/** The plug-ins are checked against the packages that they plug into. */
const MYPY = ['mypy==2.5.0', 'pytest==9.2.0', 'coverage==7.18.0'];
/** Each is a root of imports, so each is checked by itself. */
const SOURCE_FOLDERS = ['tools/run/python', 'bindings/python', 'bench'];

function files(...patterns: string[]): string[] {
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  return execFileSync('git', [...listing, ...patterns, ':!*/fixtures/*'], { encoding: 'utf8' })
    .split('\0')
    .filter(existsSync);
}

function check(program: string, ...args: string[]): void {
  const { status, error } = spawnSync(program, args, { stdio: 'inherit' });
  if (status === 0) return;
  console.error(error?.message ?? `failed: ${program} ${args.join(' ')}`);
  process.exitCode = 1;
}

if (process.argv.includes('--types')) {
  const mypy = join(pythonEnvironment('type-checker', MYPY), 'mypy');
  const options = ['--config-file', 'scripts/mypy.ini', '--cache-dir', cachePath('mypy')];
  for (const folder of SOURCE_FOLDERS) {
    const all = files(`${folder}/*.py`, `${folder}/*.pyi`, ':!*/tests/*');
    // Mypy takes a module once, and a stub speaks for it.
    const sources = all.filter((file) => !all.includes(`${file}i`));
    if (sources.length > 0) check(mypy, ...options, ...sources);
  }
} else {
  const ruff = join(pythonEnvironment('ruff', RUFF), 'ruff');
  const python = files('*.py', '*.pyi');
  const formatOptions = process.argv.includes('--write') ? [] : ['--check'];
  check(ruff, 'format', '--quiet', ...formatOptions, ...python);
  check(ruff, 'check', '--quiet', ...python);
}
