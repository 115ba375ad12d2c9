import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { buildSync } from 'esbuild';
import { beforeAll, expect, test, vi } from 'vitest';
import { findProgram, installOnce } from '../../scripts/programs.js';
import { execute, folderWith } from '../support/command.js';
import { sow } from '../support/sow.js';
import { readStdlib } from '../support/stdlib.js';
import { environmentWithout, repository, repositoryUrl, succeed } from './support.js';

vi.setConfig({ testTimeout: 15 * 60_000 });

const NAME = 'tree-sitter-python-ideas';
const NO_RUST = ['cargo', 'rustc', 'tree-sitter'];
const NO_COMPILER = [...NO_RUST, 'cc', 'c++', 'gcc', 'g++', 'clang', 'clang++'];
const NODE_RELEASES = { 20: '20', 24: '24.16.0' };

type NodeSeries = keyof typeof NODE_RELEASES;
type Project = { cwd: string; env: NodeJS.ProcessEnv };

let tarball: string;

beforeAll(() => {
  const folder = mkdtempSync(join(tmpdir(), 'pyideas-'));
  const args = ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder];
  tarball = join(folder, succeed('npm', args).trim());
  return () => rmSync(folder, { recursive: true });
});

/** The package as if it had been packed on another kind of system. */
function foreignTarball(): string {
  const cwd = folderWith();
  succeed('tar', ['-xzf', tarball], { cwd });
  rmSync(join(cwd, 'package/prebuilds'), { recursive: true });
  succeed('tar', ['-czf', 'foreign.tgz', 'package'], { cwd });
  return join(cwd, 'foreign.tgz');
}

function pnpm(): string {
  const release = 'pnpm@10.34.9';
  const folder = installOnce('pnpm', [release], (prefix) => {
    succeed('npm', ['install', '--prefix', prefix, release], { env: environmentWithout() });
  });
  return join(folder, 'node_modules/.bin/pnpm');
}

/** An empty project with the programs of fixtures/, on a machine with this Node and without `missing`. */
function newProject(series: NodeSeries, missing = NO_RUST): Project {
  const node = findProgram({
    command: 'node',
    variable: `PYIDEAS_NODE_${series}`,
    version: new RegExp(`^v${series}\\.`),
    conda: `nodejs=${NODE_RELEASES[series]}`,
  });
  const cwd = folderWith({ 'package.json': '{ "private": true }' });
  cpSync('test/package/fixtures', cwd, { recursive: true });
  const env = environmentWithout(...missing);
  // The first folder has the stand-ins for the missing programs.
  const [stubs, ...folders] = env.PATH!.split(delimiter);
  return {
    cwd,
    env: {
      ...env,
      PATH: [stubs, dirname(node), ...folders].join(delimiter),
      JOBS: 'max',
      // pnpm keeps its store here, and would reuse the addons that an earlier test compiled.
      PNPM_HOME: folderWith(),
      npm_config_prefer_offline: 'true',
    },
  };
}

async function expectCommandToWork(project: Project): Promise<void> {
  const command = join(project.cwd, 'node_modules/.bin/pyideas');
  const plain = readStdlib('tempfile.py');
  for (const text of [plain, (await sow(plain, { seed: 1 })).text]) {
    writeFileSync(join(project.cwd, 'module.pyideas'), text);
    const output = succeed(command, ['highlight', '--color=always', 'module.pyideas'], project);
    expect(output).toContain('\x1b[35mexcept\x1b[0m');
    expect(stripVTControlCharacters(output)).toBe(text);
  }
  expect(succeed(command, ['run', '-'], { ...project, input: 'print(1 / 0 except: 7)' })).toBe(
    '7\n',
  );
  succeed(command, ['playground', '--out', 'site'], project);
  expect(readdirSync(join(project.cwd, 'site'))).toContain('playground.js');
}

const expectedReport = (backend: string) =>
  `python_ideas python_ideas ${backend} keyword.exception\n`;

function expectDocumentsOn(backend: string, project: Project): void {
  for (const program of ['document.cjs', 'document.mjs']) {
    expect(succeed('node', [program], project)).toBe(`${backend} wasm keyword.exception\n`);
  }
}

function expectNativeParsing(project: Project): void {
  expectDocumentsOn('native', project);
  expect(succeed('node', ['language.cjs'], project)).toBe('except_expression\n'.repeat(2));
}

/** Counts the folders that hold node-tree-sitter, leaving out pnpm's links to them. */
function copiesOfTreeSitter({ cwd }: Project): number {
  const search = ['node_modules', '-type', 'd', '-path', '*node_modules/tree-sitter'];
  return succeed('find', search, { cwd }).trim().split('\n').length;
}

/** Installs without running any install script. */
function add(manager: string, packages: string[], project: Project): void {
  // That is pnpm's default.
  if (manager === 'pnpm') succeed(pnpm(), ['add', ...packages], project);
  else succeed('npm', ['install', '--ignore-scripts', ...packages], project);
}

test.each([
  ['npm', 20],
  ['npm', 24],
  ['pnpm', 20],
  ['pnpm', 24],
] as const)(
  '%s on Node %i installs it, without its scripts and then with them',
  (manager, node) => {
    const project = newProject(node);
    // pnpm shows a program only the packages that it names.
    add(manager, manager === 'pnpm' ? [tarball, 'tree-sitter@0.25'] : [tarball], project);
    expect(copiesOfTreeSitter(project)).toBe(1);
    succeed('node', ['-e', `require('${NAME}').language`], project);
    // node-tree-sitter's own prebuilt addon needs a newer C++ library than some systems have.
    const libraryLoads = execute('node', ['-e', 'require("tree-sitter")'], project).status === 0;
    expectDocumentsOn(libraryLoads ? 'native' : 'wasm', project);

    if (manager === 'npm') succeed('npm', ['rebuild'], project);
    else succeed(pnpm(), ['approve-builds', '--all'], project);
    expectNativeParsing(project);
  },
);

test.each(['npm', 'pnpm'])("%s shares the program's own release of tree-sitter", (manager) => {
  const project = newProject(20);
  add(manager, ['tree-sitter@0.25.0', tarball], project);
  expect(copiesOfTreeSitter(project)).toBe(1);
});

test('npm installs it beside a tree-sitter that is too old for it', () => {
  const project = newProject(20);
  add('npm', ['tree-sitter@0.22.4', tarball], project);
  expect(copiesOfTreeSitter(project)).toBe(2);
});

test('with pnpm, a program that names no tree-sitter gets both back ends', () => {
  const project = newProject(24);
  add('pnpm', [foreignTarball()], project);
  expectDocumentsOn('wasm', project);
  succeed(pnpm(), ['approve-builds', '--all'], project);
  expectDocumentsOn('native', project);
});

test('installed from a git URL, the command, the exports and their types work', async () => {
  const project = newProject(20);
  // With an empty cache, this shows that the build needs neither Rust nor the tree-sitter CLI.
  project.env.XDG_CACHE_HOME = folderWith();
  succeed('npm', ['install', `git+${repositoryUrl()}`], project);
  await expectCommandToWork(project);
  expectNativeParsing(project);
  expect(succeed('node', ['editor.mjs'], project)).toBe(expectedReport('native'));
  const tsc = [resolve('node_modules/typescript/bin/tsc'), '--noEmit', '--strict'];
  const nodeTypes = ['--typeRoots', resolve('node_modules/@types'), '--types', 'node'];
  succeed('node', [...tsc, '--module', 'nodenext', ...nodeTypes, 'types.mts'], project);
});

test('without a compiler or a fitting addon, installing succeeds and all runs on wasm', async () => {
  const project = newProject(20, NO_COMPILER);
  Object.assign(project.env, { CC: 'cc', CXX: 'c++' });
  succeed('npm', ['install', foreignTarball()], project);
  await expectCommandToWork(project);
  expect(succeed('node', ['editor.mjs'], project)).toBe(expectedReport('wasm'));
  const { stderr } = execute('node', ['-p', `require('${NAME}').language`], project);
  expect(stderr).toContain('Install a C and C++ compiler');
});

// `sideEffects` in package.json lets a bundler drop every module whose exports go unused.
test('a program that bundles the package behaves as it does unbundled', () => {
  const project = newProject(20);
  add('npm', [tarball], project);
  buildSync({
    absWorkingDir: project.cwd,
    entryPoints: ['bundled.mjs'],
    outfile: 'out/bundle.mjs',
    bundle: true,
    minify: true,
    platform: 'node',
    format: 'esm',
    // esbuild's usual remedy for CommonJS dependencies in an ES module.
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  });
  const output = succeed('node', ['bundled.mjs'], project);
  expect(output).toContain('except-spelling');
  expect(succeed('node', ['out/bundle.mjs'], project)).toBe(output);
});

test('on a fresh clone, `npm start` installs, builds and highlights the tour', () => {
  // The cache stays, or this would compile what the git URL's test has just compiled. What goes
  // into it must be optimised as usual.
  const compilers = { CFLAGS: undefined, CXXFLAGS: undefined };
  const env = { ...environmentWithout(...NO_RUST), ...compilers, FORCE_COLOR: '1' };
  expect(succeed('npm', ['start'], { cwd: repository(), env })).toContain('\x1b[96m!d\x1b[0m');
});
