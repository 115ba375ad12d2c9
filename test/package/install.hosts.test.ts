import type { SpawnSyncOptions } from 'node:child_process';
import { chmodSync, cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { expect, test, vi } from 'vitest';
import { execute, folderWith } from '../support/command.js';
import { sow } from '../support/sow.js';
import { readStdlib } from '../support/stdlib.js';

vi.setConfig({ testTimeout: 15 * 60_000 });

function succeed(program: string, args: string[], options?: SpawnSyncOptions): string {
  const { status, stdout, stderr } = execute(program, args, options);
  expect(status, `${program} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** A user's environment: nothing left by this npm run, an empty cache, and these programs broken. */
function environmentWithout(...programs: string[]): NodeJS.ProcessEnv {
  const stubs = folderWith(
    Object.fromEntries(programs.map((name) => [name, '#!/bin/sh\nexit 127\n'])),
  );
  for (const name of programs) chmodSync(join(stubs, name), 0o755);
  const path = process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'));
  const inherited = Object.keys(process.env).filter((name) => name.startsWith('npm_'));
  return {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    PATH: [stubs, ...path].join(delimiter),
    XDG_CACHE_HOME: stubs,
    JOBS: 'max',
    npm_config_prefer_offline: 'true',
  };
}

const NO_RUST = ['cargo', 'rustc', 'tree-sitter'];
const NO_COMPILER = [...NO_RUST, 'cc', 'c++', 'gcc', 'g++', 'clang', 'clang++'];

function pack(): string {
  const folder = folderWith();
  const args = ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder];
  return join(folder, succeed('npm', args).trim());
}

/** A repository of the working tree as it is, without what git ignores. */
function repository(): string {
  const cwd = folderWith();
  const files = succeed('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const path of files.split('\0').filter(existsSync)) cpSync(path, join(cwd, path));
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  succeed('git', ['init', '-q'], { cwd });
  succeed('git', ['add', '.'], { cwd });
  succeed('git', [...author, 'commit', '-q', '--no-gpg-sign', '--no-verify', '-m', 'Test'], {
    cwd,
  });
  return cwd;
}

/** Installs the package into a new project, and returns a way to run programs there. */
function install(spec: string, env: NodeJS.ProcessEnv) {
  const cwd = folderWith({ 'package.json': '{ "private": true }' });
  cpSync('test/package/fixtures', cwd, { recursive: true });
  succeed('npm', ['install', spec], { cwd, env });
  return { cwd, env };
}

async function expectCommandToWork(project: { cwd: string }): Promise<void> {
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

test.each([
  ['npm pack', pack],
  ['a git URL', () => `git+${pathToFileURL(repository()).href}`],
])('installed from %s, the command, the exports and their types work', async (_, source) => {
  const project = install(source(), environmentWithout(...NO_RUST));
  await expectCommandToWork(project);
  expect(succeed('node', ['language.cjs'], project)).toBe('except_expression\n'.repeat(2));
  expect(succeed('node', ['editor.mjs'], project)).toBe(expectedReport('native'));
  const tsc = [
    resolve('node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
  ];
  const nodeTypes = ['--typeRoots', resolve('node_modules/@types'), '--types', 'node'];
  succeed('node', [...tsc, ...nodeTypes, 'types.mts'], project);
});

test('without a compiler, installing succeeds and everything runs on wasm', async () => {
  const project = install(pack(), { ...environmentWithout(...NO_COMPILER), CC: 'cc', CXX: 'c++' });
  await expectCommandToWork(project);
  expect(succeed('node', ['editor.mjs'], project)).toBe(expectedReport('wasm'));
  const { stderr } = execute(
    'node',
    ['-p', 'require("tree-sitter-python-ideas").language'],
    project,
  );
  expect(stderr).toContain('Install a C and C++ compiler');
});

test('on a fresh clone, `npm start` installs, builds and highlights the tour', () => {
  // The cache stays, or this would compile what the git URL's test has just compiled.
  const env = {
    ...environmentWithout(...NO_RUST),
    XDG_CACHE_HOME: process.env.XDG_CACHE_HOME,
    FORCE_COLOR: '1',
  };
  expect(succeed('npm', ['start'], { cwd: repository(), env })).toContain('\x1b[96m!d\x1b[0m');
});
