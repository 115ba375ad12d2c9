import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { filesIn } from '../../scripts/build/files.js';
import { cachePath } from '../../scripts/cache.js';
import { findProgram, systemProgram } from '../../scripts/programs.js';
import { succeed } from '../package/support.js';
import { execute, folderWith } from '../support/command.js';
import { RUNTIME } from './support.js';

vi.setConfig({ testTimeout: 15 * 60_000 });

const WARNINGS = ['-Wall', '-Wextra', '-Wpedantic', '-Wshadow', '-Werror'];

function compile(target: string, args: string[], cwd: string): void {
  const zig = findProgram({
    command: 'zig',
    variable: 'PYIDEAS_ZIG',
    version: /^0\.15\./,
    versionFlag: 'version',
    conda: 'zig=0.15.2',
  });
  // zig builds each system's C library on first use, and keeps it in its global cache.
  const env = { ZIG_GLOBAL_CACHE_DIR: cachePath('zig'), ZIG_LOCAL_CACHE_DIR: join(cwd, 'cache') };
  const flags = ['-target', target, '-O0', '-g0', '-fno-sanitize=undefined'];
  succeed(zig, ['cc', ...flags, ...args], { cwd, env });
}

/** Compiles parser.o and scanner.o into a new folder. A warning fails the test. */
function compileGrammar(target: string): string {
  const folder = folderWith();
  for (const name of ['parser', 'scanner']) {
    const files = ['-I', resolve('src'), '-c', resolve(`src/${name}.c`), '-o', `${name}.o`];
    compile(target, ['-std=c11', ...WARNINGS, ...files], folder);
  }
  return folder;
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

/** Builds a program for `target` that parses the corpus, and checks what `run` makes it print. */
function expectCorpusToPass(target: string, run: (program: string, cwd: string) => string): void {
  const folder = compileGrammar(target);
  const main = resolve('test/ecosystems/consumers/c/print-trees.c');
  const files = [main, 'parser.o', 'scanner.o', '-o', 'print-trees.exe'];
  compile(target, [`-I${resolve('bindings/c')}`, ...RUNTIME, ...files], folder);

  const corpus = readCorpus();
  writeFileSync(join(folder, 'texts'), corpus.map(({ text }) => `${text}\0`).join(''));
  const trees = run('./print-trees.exe', folder).trimEnd().split(/\r?\n/);
  expect(trees).toHaveLength(corpus.length);
  expect(trees.length).toBeGreaterThan(100);
  for (const [index, { header, tree }] of corpus.entries()) {
    const actual = trees[index]!;
    if (tree === undefined) expect(actual, header).toMatch(/\((ERROR|MISSING)/);
    // As in `tree-sitter test`, a case that names no field ignores them all.
    else expect(/\w: \(/.test(tree) ? actual : actual.replace(/\w+: /g, ''), header).toBe(tree);
  }
}

test.each(['aarch64-macos', 'x86_64-macos', 'aarch64-windows-gnu', 'x86-windows-gnu'])(
  'the parser compiles without warnings for %s',
  (target) => void compileGrammar(target),
);

test('the build for Windows passes the corpus under Wine', () => {
  const wine = systemProgram('wine', 'wine wine64');
  // Without the overrides, Wine would offer to download .NET and a browser.
  const env = {
    WINEPREFIX: cachePath('wine'),
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
    WINEDEBUG: '-all',
  };
  onTestFinished(() => void execute('wineserver', ['--wait'], { env }));
  expectCorpusToPass('x86_64-windows-gnu', (program, cwd) =>
    succeed(wine, [program], { cwd, env }),
  );
});

// On arm64 Linux `char` is unsigned, and on x86 a pointer has 32 bits.
test.each([
  ['aarch64-linux-musl', 'qemu-aarch64'],
  ['x86-linux-musl', 'qemu-i386'],
])('the build for %s passes the corpus under QEMU', (target, emulator) => {
  const qemu = systemProgram(emulator, 'qemu-user');
  expectCorpusToPass(target, (program, cwd) => succeed(qemu, [program], { cwd }));
});
