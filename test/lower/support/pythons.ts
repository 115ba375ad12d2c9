import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

export interface Python {
  path: string;
  /** The 13 of 3.13. */
  minor: number;
  /** What goes before the path of a script. */
  flags: string[];
}

function candidates(): string[] {
  const list = (folder: string) => (existsSync(folder) ? readdirSync(folder) : []);
  const pyenv = join(process.env.PYENV_ROOT ?? join(homedir(), '.pyenv'), 'versions');
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.endsWith('shims'))
    .flatMap((folder) =>
      list(folder)
        .filter((name) => /^python3(\.\d+)?$/.test(name))
        .map((name) => join(folder, name)),
    );
  return [...list(pyenv).map((name) => join(pyenv, name, 'bin/python3')), ...onPath];
}

const installed = candidates()
  .flatMap((path): Python[] => {
    const { stdout } = spawnSync(path, ['--version'], { encoding: 'utf8' });
    const minor = Number(/^Python 3\.(\d+)/.exec(stdout)?.[1]);
    return minor >= 9 ? [{ path, minor, flags: ['-B', '-W', 'ignore'] }] : [];
  })
  .filter(({ minor }, index, all) => all.findIndex((other) => other.minor === minor) === index)
  .sort((a, b) => a.minor - b.minor);
if (installed.length === 0) throw new Error('these tests need Python 3.9 or later');

/** A recent CPython that needs no installing, but runs only scripts that stand alone. */
export const PYODIDE: Python = {
  path: process.execPath,
  minor: 14,
  flags: [join(import.meta.dirname, 'pyodide.js')],
};

export const NEWEST = installed.at(-1)!;

/** The oldest and the newest Python on this machine, or with ALL_PYTHONS=1 all of them. */
export const PYTHONS = process.env.ALL_PYTHONS ? installed : [...new Set([installed[0]!, NEWEST])];
