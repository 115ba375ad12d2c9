import { execFileSync } from 'node:child_process';
import {
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { pythonEnvironment, pythonProgram } from '../../../scripts/programs.js';
import { execute, folderWith, pyideas } from '../../support/command.js';

export interface Python {
  path: string;
  /** The 13 of 3.13. */
  minor: number;
}

export const ADDITION = 'x = 1/0 except ZeroDivisionError: 1\n';
export const SUPPORTED = ['3.9', '3.10', '3.11', '3.12', '3.13', '3.14', '3.15'];
/** The versions that get every test. The quick tests add `python3`. */
export const THOROUGH = process.env.ALL_PYTHONS ? SUPPORTED : ['3.9', '3.15'];

// The caller's settings must not decide what a test sees.
for (const name of Object.keys(process.env)) {
  if (/^(PYTHON.|VIRTUAL_ENV$|CONDA_PREFIX$)/.test(name)) delete process.env[name];
}

/** CPython of a series such as `3.15`, or else `python3`. */
export function findPython(series?: string): Python {
  const code = 'import sys; print(sys.version_info[1], sys.executable, sep="\\n")';
  const answer = execFileSync(series ? pythonProgram(series) : 'python3', ['-c', code]);
  const [minor, path] = answer.toString().split('\n');
  return { path: path!, minor: Number(minor) };
}

/** A folder with these files, at any depth, which is removed when the test ends. */
export function project(files: Record<string, string | Uint8Array>): string {
  const folder = realpathSync(folderWith());
  for (const [name, data] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), data);
  }
  return folder;
}

export function sitePackages(folder: string, python: Python): string {
  return join(folder, 'lib', `python3.${python.minor}`, 'site-packages');
}

/** Makes a virtual environment in `folder` that can import these packages. Gives its Python. */
export function makeEnvironment(folder: string, python: Python, packages: string[] = []): string {
  execFileSync(python.path, ['-m', 'venv', '--without-pip', folder]);
  if (packages.length > 0) {
    const shared = dirname(pythonEnvironment('python-tools', packages, python.path));
    appendFileSync(join(sitePackages(folder, python), 'tools.pth'), sitePackages(shared, python));
  }
  return join(folder, 'bin', 'python');
}

/** Runs the Python of an environment that is set up once for the tests of the current suite. */
export function usingSetUp(python: Python, packages: string[] = []) {
  let folder: string;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'pyideas-'));
    makeEnvironment(folder, python, packages);
    expect(pyideas(['setup', 'python', '--env', folder])).toMatchObject({ status: 0, stderr: '' });
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (cwd: string, args: string[], options: Parameters<typeof execute>[2] = {}) =>
    execute(join(folder, 'bin', 'python'), args, { cwd, ...options });
}

/** The newest releases that each Python can have. */
export function testTools({ minor }: Python): string[] {
  return minor < 10
    ? ['pytest==8.4.2', 'pytest-xdist==3.8.0', 'coverage==7.10.7', 'ipython==8.18.1']
    : [
        'pytest==9.2.0',
        'pytest-xdist==3.9.0',
        `coverage==${minor < 11 ? '7.16.2' : '7.18.0'}`,
        `ipython==${minor < 12 ? '8.37.0' : '9.19.1'}`,
      ];
}
