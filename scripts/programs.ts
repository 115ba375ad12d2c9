// Finds the programs that tests, linters and benchmarks need, or installs them in the project's cache.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import lockfile from 'proper-lockfile';
import { cachePath } from './cache.js';

/** A lock is taken over after this long, in case its holder was killed. */
const STALE_LOCK_MS = 15 * 60_000;

/** Every program of this name on the PATH, in order. */
export function programsOnPath(name: string): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, name)).filter(existsSync);
}

/** A program that only the system can supply. Without it, the error names the Debian package. */
export function systemProgram(name: string, debianPackage: string = name): string {
  const [found] = programsOnPath(name);
  if (found) return found;
  throw new Error(`${name} is not on the PATH. Install it (on Debian: ${debianPackage}).`);
}

function runInstaller(program: string, args: string[]): void {
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: 'utf8' });
  if (status === 0) return;
  throw new Error(`${program} ${args.join(' ')} failed: ${error?.message ?? stdout + stderr}`);
}

/** Waits for `path` to be free, and returns the function that frees it again. */
function lock(path: string): () => void {
  for (;;) {
    try {
      return lockfile.lockSync(path, { realpath: false, stale: STALE_LOCK_MS });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ELOCKED') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
    }
  }
}

/**
 * A folder in the cache, which `install` fills once for each `recipe`. Test files run side by side,
 * so they take turns. Environments cannot be moved, so the folder is filled in place.
 */
export function installOnce(
  name: string,
  recipe: string[],
  install: (folder: string) => void,
): string {
  const digest = createHash('sha256').update(JSON.stringify(recipe)).digest('hex').slice(0, 12);
  const folder = cachePath('programs', `${name}-${digest}`);
  const finished = join(folder, '.finished');
  if (existsSync(finished)) return folder;
  mkdirSync(dirname(folder), { recursive: true });
  const unlock = lock(folder);
  try {
    if (existsSync(finished)) return folder;
    console.error(`Installing ${name} in ${folder}, once.`);
    rmSync(folder, { recursive: true, force: true });
    install(folder);
    writeFileSync(finished, '');
    return folder;
  } finally {
    unlock();
  }
}

/** A virtual environment with these packages from PyPI. Returns the folder of its programs. */
export function pythonEnvironment(
  name: string,
  requirements: string[],
  python: string = 'python3',
): string {
  const folder = installOnce(name, [python, ...requirements], (target) => {
    runInstaller(python, ['-m', 'venv', target]);
    runInstaller(join(target, 'bin', 'pip'), ['install', '--quiet', ...requirements]);
  });
  return join(folder, 'bin');
}

export interface ProgramSpec {
  /** The name of the executable, such as `hx`. */
  command: string;
  /** The environment variable in which a contributor can name their own copy. */
  variable: string;
  /** What the output of `versionFlag` must match for a copy on the PATH to be used. */
  version: RegExp;
  /** Default: `--version`. */
  versionFlag?: string;
  /** The conda-forge package to install otherwise, such as `helix=25.07.1`. */
  conda: string;
}

/** A program from its variable or the PATH, or else from conda-forge, installed on first use. */
export function findProgram({
  command,
  variable,
  version,
  versionFlag,
  conda,
}: ProgramSpec): string {
  const hasVersion = (path: string): boolean =>
    version.test(spawnSync(path, [versionFlag ?? '--version'], { encoding: 'utf8' }).stdout ?? '');
  const found = process.env[variable] || programsOnPath(command).find(hasVersion);
  if (found) return found;
  const folder = installOnce(conda.replace('=', '-'), [conda], (target) => {
    const [installer] = ['micromamba', 'mamba', 'conda'].flatMap(programsOnPath);
    if (!installer) {
      throw new Error(
        `Found no ${conda}. Name its ${command} in ${variable}, or install micromamba.`,
      );
    }
    const channel = ['--override-channels', '--channel', 'conda-forge'];
    runInstaller(installer, ['create', '--yes', '--quiet', '--prefix', target, ...channel, conda]);
  });
  return join(folder, 'bin', command);
}

export function neovimProgram(series: '0.11' | '0.12'): string {
  return findProgram({
    command: 'nvim',
    variable: `PYIDEAS_NVIM_${series.replace('.', '_')}`,
    version: new RegExp(`^NVIM v${series}\\.`),
    conda: { '0.11': 'nvim=0.11.7', '0.12': 'nvim=0.12.2' }[series],
  });
}

export function helixProgram(): string {
  const version = /^helix 25\.07/;
  return findProgram({ command: 'hx', variable: 'PYIDEAS_HELIX', version, conda: 'helix=25.07.1' });
}

/** CPython of this series, such as `3.15`. */
export function pythonProgram(series: string): string {
  return findProgram({
    command: `python${series}`,
    variable: `PYIDEAS_PYTHON_${series.replace('.', '_')}`,
    version: new RegExp(`^Python ${series}\\.`),
    conda: `python=${series}`,
  });
}
