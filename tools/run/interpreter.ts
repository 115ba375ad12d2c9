import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

/** No usable Python could be started. */
export class PythonError extends Error {
  override readonly name = 'PythonError';
}

const IS_WINDOWS = process.platform === 'win32';
const PROGRAMS = IS_WINDOWS ? 'Scripts' : 'bin';
const NAMES = IS_WINDOWS ? ['python.exe', 'python3.exe', 'py.exe'] : ['python3', 'python'];

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function firstPythonIn(folders: string[]): string | undefined {
  return folders.flatMap((folder) => NAMES.map((name) => resolve(folder, name))).find(isExecutable);
}

/** The Python of a virtual or conda environment. On Windows, conda keeps it at the top. */
export function pythonIn(environment: string): string | undefined {
  return firstPythonIn([join(environment, PROGRAMS), ...(IS_WINDOWS ? [environment] : [])]);
}

/** The active virtual environment's Python, else the first on the PATH. */
export function findPython({ VIRTUAL_ENV, PATH = '' }: NodeJS.ProcessEnv): string {
  if (VIRTUAL_ENV) {
    const python = pythonIn(VIRTUAL_ENV);
    if (python) return python;
    throw new PythonError(
      `no Python in ${join(VIRTUAL_ENV, PROGRAMS)}, the active virtual environment; deactivate it, or name a Python with --python`,
    );
  }
  const python = firstPythonIn(PATH.split(delimiter).filter(Boolean));
  if (python) return python;
  throw new PythonError(
    `no Python found: no virtual environment is active, and the PATH has no ${NAMES.join(' or ')}; install Python 3.9 or later, or name one with --python`,
  );
}
