// Checks the C, C++, Python, Rust and shell files. With --write, it formats them first.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fingerprint } from './build/files.js';
import { cachePath } from './cache.js';

const REQUIREMENTS = 'scripts/linters.txt';
const WARNINGS = ['-fsyntax-only', '-Wall', '-Wextra', '-Wpedantic', '-Wshadow', '-Werror'];
const write = process.argv.includes('--write');

/** Installs the linters from PyPI on first use, and returns the folder of their programs. */
function installLinters(): string {
  const environment = cachePath(`linters-${fingerprint([REQUIREMENTS])}`);
  const finished = join(environment, 'finished');
  if (!existsSync(finished)) {
    execFileSync('python3', ['-m', 'venv', '--clear', environment], { stdio: 'inherit' });
    const pip = join(environment, 'bin', 'pip');
    execFileSync(pip, ['install', '--quiet', '-r', REQUIREMENTS], { stdio: 'inherit' });
    writeFileSync(finished, '');
  }
  return join(environment, 'bin');
}

/** The written files that match: neither generated nor a test's input. */
function files(...patterns: string[]): string[] {
  const excluded = [':!src/parser.c', ':!src/tree_sitter', ':!*/fixtures/*'];
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  return execFileSync('git', [...listing, ...patterns, ...excluded], { encoding: 'utf8' })
    .split('\0')
    .filter(existsSync);
}

function check(program: string, ...args: string[]): void {
  const { status, error } = spawnSync(program, args, { stdio: 'inherit' });
  if (status === 0) return;
  console.error(error?.message ?? `failed: ${program} ${args.join(' ')}`);
  process.exitCode = 1;
}

const linters = installLinters();
const tool = (name: string): string => join(linters, name);

check(
  tool('clang-format'),
  ...(write ? ['-i'] : ['--dry-run', '--Werror']),
  ...files('*.[ch]', '*.cc'),
);
check('cc', '-std=c11', ...WARNINGS, '-I', 'src', 'src/scanner.c');
const nodeHeaders = join(dirname(process.execPath), '..', 'include', 'node');
check('c++', '-std=c++17', ...WARNINGS, '-isystem', nodeHeaders, 'bindings/node/binding.cc');

const python = files('*.py');
check(tool('ruff'), 'format', '--quiet', ...(write ? [] : ['--check']), ...python);
check(tool('ruff'), 'check', '--quiet', ...python);

check(tool('shellcheck'), ...files('.ci/run', '*.sh'));

const workspace = ['--manifest-path', 'test/editors/helix/probe/Cargo.toml'];
const target = ['--locked', '--target-dir', cachePath('helix-probe')];
check('cargo', 'fmt', '--all', ...workspace, ...(write ? [] : ['--check']));
check('cargo', 'clippy', '--quiet', ...workspace, ...target, '--', '--deny', 'warnings');
