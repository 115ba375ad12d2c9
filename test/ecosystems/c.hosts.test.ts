import { appendFileSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test, vi } from 'vitest';
import { systemProgram } from '../../scripts/programs.js';
import { packageVersion } from '../../tools/source/index.js';
import { repository, succeed } from '../package/support.js';
import { folderWith } from '../support/command.js';
import {
  consumer,
  CONSUMER_ARGUMENTS,
  expectRebuildOnHeaderChange,
  expectReport,
  RUNTIME,
  withoutNode,
} from './support.js';

vi.setConfig({ testTimeout: 15 * 60_000 });

const NAME = 'tree-sitter-python-ideas';
const UPSTREAM = resolve('node_modules/tree-sitter-python/src');

/** Builds the consumer with the flags that pkg-config gives for `prefix`, and runs it. */
async function expectInstalled(prefix: string): Promise<void> {
  const lib = join(prefix, 'lib');
  const env = { PKG_CONFIG_PATH: join(lib, 'pkgconfig'), LD_LIBRARY_PATH: lib };
  const options = { cwd: consumer('c'), env };
  const ask = (...args: string[]) =>
    succeed(systemProgram('pkg-config'), [...args, NAME], options).trim();
  expect(ask('--modversion')).toBe(packageVersion);

  const upstream = ['parser.c', 'scanner.c'].map((name) => join(UPSTREAM, name));
  const flags = ask('--cflags', '--libs').split(' ');
  succeed('cc', ['main.c', ...RUNTIME, ...upstream, ...flags, '-o', 'main'], options);
  const query = join(prefix, 'share/tree-sitter/queries/python-ideas/highlights.scm');
  const output = succeed('./main', [...CONSUMER_ARGUMENTS, query], options);
  await expectReport(output, { predicates: false });
}

/** In a clone, any file may be newer than the parser. That must not call for the CLI. */
function cloneWithNewerGrammar(): string {
  const root = repository();
  for (const path of ['src/grammar.json', 'grammar.js']) appendFileSync(join(root, path), '\n');
  return root;
}

test('CMake installs the library, and compiles it again when a header changes', async () => {
  const [root, prefix] = [cloneWithNewerGrammar(), folderWith()];
  const cmake = systemProgram('cmake');
  const options = { cwd: root, env: withoutNode() };
  const settings = ['-DCMAKE_BUILD_TYPE=Debug', '-DCMAKE_INSTALL_LIBDIR=lib'];
  succeed(cmake, ['-B', 'build/c', ...settings], options);
  succeed(cmake, ['--build', 'build/c'], options);
  succeed(cmake, ['--install', 'build/c', '--prefix', prefix], options);
  await expectInstalled(prefix);
  expectRebuildOnHeaderChange(root, cmake, ['--build', 'build/c'], options);
});

test('make installs and uninstalls it, and compiles it again when a header changes', async () => {
  const [root, prefix] = [cloneWithNewerGrammar(), folderWith()];
  const options = { cwd: root, env: withoutNode() };
  succeed('make', [], options);
  succeed('make', ['install', `PREFIX=${prefix}`], options);
  await expectInstalled(prefix);
  expect(succeed('git', ['ls-files', '--others', '--exclude-standard'], options)).toBe('');

  // Any other name could clash with one of another grammar in the same program.
  const symbols = succeed('nm', ['-gj', '--defined-only', `lib${NAME}.a`], options);
  for (const symbol of symbols.match(/^\w+$/gm)!) {
    expect(symbol).toMatch(/^_?tree_sitter_python_ideas/);
  }

  succeed('make', ['uninstall', `PREFIX=${prefix}`], options);
  const left = readdirSync(prefix, { recursive: true, withFileTypes: true });
  expect(left.filter((entry) => !entry.isDirectory())).toEqual([]);
  expectRebuildOnHeaderChange(root, 'make', [], options);
});
