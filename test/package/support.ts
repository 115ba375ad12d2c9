// What the tests of every package need: a clone to install from, and a machine that lacks some tools.
import type { SpawnSyncOptions } from 'node:child_process';
import { chmodSync, cpSync, existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { execute, folderWith } from '../support/command.js';

/** Runs a program that must succeed, and returns its output. */
export function succeed(program: string, args: string[], options?: SpawnSyncOptions): string {
  const { status, stdout, stderr } = execute(program, args, options);
  expect(status, `${program} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/**
 * A user's environment: nothing left by this npm run, and these programs broken. Compilers do not
 * optimise, which saves most of the tests' time.
 */
export function environmentWithout(...programs: string[]): NodeJS.ProcessEnv {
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
    CFLAGS: '-O0',
    CXXFLAGS: '-O0',
    CGO_CFLAGS: '-O0',
  };
}

/** A repository of the working tree as it is, without what git ignores. */
export function repository(): string {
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

/** The URL of a new `repository`. */
export const repositoryUrl = (): string => pathToFileURL(repository()).href;
