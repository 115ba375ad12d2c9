import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { filesIn } from '../../scripts/build/files.js';
import { cachePath } from '../../scripts/cache.js';
import { findProgram, systemProgram } from '../../scripts/programs.js';
import { repository, succeed } from '../package/support.js';
import { execute, folderWith } from '../support/command.js';
import { RUNTIME } from './support.js';

vi.setConfig({ testTimeout: 15 * 60_000 });

const LIBRARY = 'libtree-sitter-python-ideas';
const WARNINGS = ['-Wall', '-Wextra', '-Wpedantic', '-Wshadow', '-Werror'];

/** Compiles parser.o and scanner.o into a new folder. A warning fails the test. */
function compileGrammar(compiler: string, ...flags: string[]): string {
  const cwd = folderWith();
  const cache = join(cwd, 'cache');
  const options = { cwd, env: { ZIG_GLOBAL_CACHE_DIR: cache, ZIG_LOCAL_CACHE_DIR: cache } };
  const common = [...flags, '-std=c11', ...WARNINGS, '-I', resolve('src'), '-c'];
  succeed(compiler, [...common, '-O0', resolve('src/parser.c'), '-o', 'parser.o'], options);
  // Some warnings come only from the optimiser.
  succeed(compiler, [...common, '-O2', resolve('src/scanner.c'), '-o', 'scanner.o'], options);
  return cwd;
}

/** The cases of test/corpus. One that is marked `:error` has no tree. */
function readCorpus() {
  return filesIn('test/corpus', /\.txt$/).flatMap((path) => {
    const parts = readFileSync(path, 'utf8')
      .split(/^={3,}\n/m)
      .slice(1);
    const headers = parts.filter((_, index) => index % 2 === 0);
    return headers.map((header, index) => {
      const [text, tree] = parts[2 * index + 1]!.split(/\n-{3,}\n/);
      const expected = tree!.replace(/\s+/g, ' ').trim();
      return { header, text: text!, tree: /^:error$/m.test(header) ? undefined : expected };
    });
  });
}

/** Builds a program that parses the corpus, runs it in `emulator`, and checks what it prints. */
function expectCorpusToPass(compiler: string, emulator: string, env?: NodeJS.ProcessEnv): void {
  const cwd = compileGrammar(compiler);
  const main = resolve('test/ecosystems/consumers/c/print-trees.c');
  const files = [main, 'parser.o', 'scanner.o', '-o', 'print-trees.exe'];
  succeed(compiler, ['-static', `-I${resolve('bindings/c')}`, ...RUNTIME, ...files], { cwd });

  const corpus = readCorpus();
  writeFileSync(join(cwd, 'texts'), corpus.map(({ text }) => `${text}\0`).join(''));
  const trees = succeed(emulator, ['./print-trees.exe'], { cwd, env }).trimEnd().split(/\r?\n/);
  expect(trees).toHaveLength(corpus.length);
  expect(trees.length).toBeGreaterThan(100);
  for (const [index, { header, tree }] of corpus.entries()) {
    const actual = trees[index]!;
    if (tree === undefined) expect(actual, header).toMatch(/\((ERROR|MISSING)/);
    // As in `tree-sitter test`, a case that names no field ignores them all.
    else expect(/\w: \(/.test(tree) ? actual : actual.replace(/\w+: /g, ''), header).toBe(tree);
  }
}

const mingw = () => systemProgram('x86_64-w64-mingw32-gcc', 'gcc-mingw-w64-x86-64-win32');

// zig has every system's headers. It is not used to link, since it would first compile a C library.
test.each([
  'aarch64-macos',
  'x86_64-macos',
  'aarch64-windows-gnu',
  'x86_64-windows-gnu',
  'x86-windows-gnu',
])('the parser compiles without warnings for %s', (target) => {
  const zig = findProgram({
    command: 'zig',
    variable: 'PYIDEAS_ZIG',
    version: /^0\.15\./,
    versionFlag: 'version',
    conda: 'zig=0.15.2',
  });
  compileGrammar(zig, 'cc', '-target', target, '-g0', '-fno-sanitize=undefined');
});

test('the build for Windows passes the corpus under Wine', () => {
  const wine = systemProgram('wine', 'wine wine64');
  // Without the overrides, Wine would offer to download .NET and a browser.
  const env = {
    WINEPREFIX: cachePath('wine'),
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
    WINEDEBUG: '-all',
  };
  mkdirSync(env.WINEPREFIX, { recursive: true });
  onTestFinished(() => void execute('wineserver', ['--wait'], { env }));
  expectCorpusToPass(mingw(), wine, env);
});

test('for Windows, make installs a DLL and its import library', () => {
  const [cwd, stage] = [repository(), folderWith()];
  succeed('make', ['install', `CC=${mingw()}`, 'CFLAGS=-O0', `DESTDIR=${stage}`], { cwd });
  expect(readdirSync(join(stage, 'usr/local/bin'))).toEqual([`${LIBRARY}.dll`]);
  expect(readdirSync(join(stage, 'usr/local/lib'))).toContain(`${LIBRARY}.dll.a`);
});

// On arm64 Linux `char` is unsigned, and on i686 a pointer has 32 bits.
test.each([
  ['aarch64', 'arm64', 'qemu-aarch64'],
  ['i686', 'i386', 'qemu-i386'],
])('the build for Linux on %s passes the corpus under QEMU', (processor, debianName, qemu) => {
  const packages = `gcc-${processor}-linux-gnu libc6-dev-${debianName}-cross`;
  const compiler = systemProgram(`${processor}-linux-gnu-gcc`, packages);
  expectCorpusToPass(compiler, systemProgram(qemu, 'qemu-user'));
});
