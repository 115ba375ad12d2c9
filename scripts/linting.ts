// What the lint scripts share.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const GENERATED_OR_TEST_INPUT = /^src\/(parser\.c|tree_sitter\/)|\/fixtures\//;

/**
 * The project's own source files that match one of git's patterns, in which `*` crosses folders.
 * Exclusions are not left to git: beside patterns that share a folder, they can exclude everything.
 */
export function sourceFiles(...patterns: string[]): string[] {
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', ...patterns];
  const files = execFileSync('git', listing, { encoding: 'utf8' })
    .split('\0')
    .filter((path) => existsSync(path) && !GENERATED_OR_TEST_INPUT.test(path));
  if (files.length === 0) throw new Error(`No file to check matches ${patterns.join(' or ')}.`);
  return files;
}

/** Reports a failure, and lets the other checks run. */
export function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

/** Runs a linter, which must succeed. */
export function check(program: string, ...args: string[]): void {
  const { status, error } = spawnSync(program, args, { stdio: 'inherit' });
  if (status !== 0) fail(error?.message ?? `failed: ${program} ${args.join(' ')}`);
}
