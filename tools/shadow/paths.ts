import { existsSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { isInside } from '../source/index.js';

/** `folder` and the folders above it, the nearest first. */
export function ancestry(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestry(dirname(folder))];
}

const PROJECT_FILES = [
  ...['pyproject.toml', 'setup.py', 'setup.cfg', 'ruff.toml', '.ruff.toml', 'ty.toml'],
  ...['pyrightconfig.json', 'mypy.ini', '.mypy.ini'],
];

/**
 * The folder that holds all that a module in `folder` may import from its own project: the root of
 * its repository, else the highest folder with a project's files, else the one above its package.
 */
export function projectRoot(folder: string): string {
  const has = (names: string[]) => (at: string) => names.some((name) => existsSync(join(at, name)));
  // Settings and dotfile repositories in the home folder do not make all of it one project.
  const candidates = ancestry(folder).filter((at) => !isInside(at, homedir()));
  const isPackage = has(['__init__.py', '__init__.pyideas', '__init__.pyi']);
  return (
    candidates.find(has(['.git', '.hg'])) ??
    candidates.findLast(has(PROJECT_FILES)) ??
    ancestry(folder).find((at) => !isPackage(at)) ??
    folder
  );
}

/** Whether `folder` is a virtual or conda environment, or has the name under which tools seek one. */
export function isEnvironment(folder: string): boolean {
  const marks = ['pyvenv.cfg', 'conda-meta'];
  return basename(folder) === '.venv' || marks.some((mark) => existsSync(join(folder, mark)));
}

/** Whether a path has no place among the project's files: standard input, a pipe or a device. */
export function isStream(path: string): boolean {
  return path === '<stdin>' || !statSync(path, { throwIfNoEntry: false })?.isFile();
}

/** A stream counts as a module in the current folder, under a name that hides no other. */
export function nameForStream(taken: ReadonlyMap<string, unknown>): string {
  for (let name = 'stdin'; ; name += '_') {
    const path = resolve(`${name}.pyideas`);
    const exists = ['', '.py', '.pyi', '.pyideas'].some((suffix) => existsSync(name + suffix));
    if (!exists && !taken.has(path)) return path;
  }
}
