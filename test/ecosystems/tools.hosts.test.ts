// Tools that take any grammar, set up with the very lines that docs/bindings.md gives.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test, vi } from 'vitest';
import { findProgram } from '../../scripts/programs.js';
import { succeed } from '../package/support.js';
import { execute, folderWith } from '../support/command.js';
import { readStdlib } from '../support/stdlib.js';

vi.setConfig({ testTimeout: 15 * 60_000 });

const TOUR = readFileSync('examples/tour.pyideas', 'utf8');

/** The docs' code blocks in this language, with `clone` as the clone's path. */
function documented(language: string, clone: string): string[] {
  const blocks = readFileSync('docs/bindings.md', 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms);
  return [...blocks]
    .filter((block) => block[1] === language)
    .map((block) => block[2]!.replaceAll('/path/to/clone', clone));
}

/** A folder with a grammar's library, named as `make` names it. */
function library(name: string, sources: string): string {
  const folder = folderWith();
  const files = ['parser.c', 'scanner.c'].map((file) => join(sources, file));
  succeed('cc', ['-shared', '-fPIC', ...files, '-o', join(folder, `libtree-sitter-${name}.so`)]);
  return folder;
}

test("Emacs's python-ts-mode reads the additions, and treats plain Python as with upstream", () => {
  const emacs = findProgram({
    command: 'emacs',
    variable: 'PYIDEAS_EMACS',
    version: /^GNU Emacs 30\./,
    conda: 'emacs=30.2',
  });
  const plain = ['contextlib.py', 'fractions.py', 'tempfile.py'];
  const upstream = library('python', 'node_modules/tree-sitter-python/src');
  const cwd = folderWith({
    ...Object.fromEntries(plain.map((name) => [name, readStdlib(name)])),
    'tour.pyideas': TOUR,
    'ours.el': documented('elisp', library('python-ideas', 'src')).join(''),
    'upstream.el': `(add-to-list 'treesit-extra-load-path "${upstream}")`,
  });
  const describe = (init: string, files: string[]) => {
    const script = resolve('test/ecosystems/fixtures/describe.el');
    const args = ['-Q', '--batch', '-l', init, '-l', script, ...files];
    const { status, stdout, stderr } = execute(emacs, args, { cwd });
    expect(status, stderr).toBe(0);
    expect(stderr).not.toMatch(/error|warning/i);
    return stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
  };

  const [tour, ...others] = describe('ours.el', ['tour.pyideas', ...plain]);
  expect(tour).toMatchObject({ mode: 'python-ts-mode', hasError: false });
  expect(tour.faces).toContain('except font-lock-keyword-face');
  expect(tour.imenu).toContain('parse (def)');
  expect(tour.definitions).not.toEqual([]);
  expect(others).toEqual(describe('upstream.el', plain));
});

test('ast-grep finds except-expressions, and each `try` that could be one', () => {
  const astGrep = findProgram({
    command: 'ast-grep',
    variable: 'PYIDEAS_AST_GREP',
    version: /^ast-grep 0\.41\./,
    conda: 'ast-grep=0.41.0',
  });
  const [config, rule] = documented('yaml', library('python-ideas', 'src'));
  const text = readFileSync('test/ecosystems/fixtures/tries.pyideas', 'utf8');
  const cwd = folderWith({ 'sgconfig.yml': config!, 'tries.pyideas': text });
  mkdirSync(join(cwd, 'rules'));
  writeFileSync(join(cwd, 'rules/short-try.yml'), rule!);
  const find = (...args: string[]): { text: string; range: { start: { line: number } } }[] =>
    JSON.parse(succeed(astGrep, [...args, '--json'], { cwd }));

  const expressions = find('run', '-l', 'pyideas', '-p', '$BODY except $TYPE: $VALUE');
  expect(expressions.map((match) => match.text)).toEqual(['table[key] except KeyError: 0']);
  const marked = text.split('\n').flatMap((line, row) => (line.endsWith('# yes') ? [row] : []));
  expect(find('scan').map(({ range }) => range.start.line)).toEqual(marked);
});
