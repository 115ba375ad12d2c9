import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pythonIn } from '../../run/index.js';
import { describeSystemError } from '../../source/index.js';
import { SetupError } from '../error.js';

/** A virtual or conda environment that set-up may change. */
export interface Environment {
  folder: string;
  python: string;
  sitePackages: string;
}

interface Facts {
  implementation: string;
  version: [major: number, minor: number];
  sitePackages: string;
  standardLibrary: string;
}

/** Even Python 2 can run this. Other packages may print as Python starts, hence the line break. */
const PROBE = `import json, platform, sys, sysconfig
print("\\n" + json.dumps({
    "implementation": platform.python_implementation(), "version": sys.version_info[:2],
    "sitePackages": sysconfig.get_path("purelib"), "standardLibrary": sysconfig.get_path("stdlib"),
}))`;

const ADVICE =
  'Make one with `python3 -m venv .venv`, then run `pyideas setup python --env .venv`. ' +
  '`pyideas run` needs no set-up.';

/** Runs Python code apart from the user's variables and modules, and gives its last line. */
export function askPython(python: string, code: string, ...args: string[]): string {
  const isolated = `import sys; sys.path[:] = filter(None, sys.path)\n${code}`;
  const { status, stdout, stderr, error } = spawnSync(
    python,
    ['-E', '-s', '-B', '-c', isolated, ...args],
    { encoding: 'utf8' },
  );
  if (status === 0) return stdout.trimEnd().split('\n').at(-1)!;
  throw new SetupError(`${python} failed: ${error ? describeSystemError(error) : stderr.trim()}`);
}

function factsOf(python: string): Facts {
  const answer = askPython(python, PROBE);
  try {
    return JSON.parse(answer) as Facts;
  } catch {
    throw new SetupError(`${python} does not behave like a Python`);
  }
}

/** The environment in the folder `named`, or else the active one. */
export function findEnvironment(
  named: string | undefined,
  { VIRTUAL_ENV, CONDA_PREFIX }: NodeJS.ProcessEnv,
): Environment {
  const chosen = named ?? (VIRTUAL_ENV || CONDA_PREFIX);
  if (!chosen) throw new SetupError(`no Python environment is active. ${ADVICE}`);
  const folder = resolve(chosen);
  const python = pythonIn(folder);
  if (!python) throw new SetupError(`${folder} is not a Python environment's folder. ${ADVICE}`);

  const { implementation, version, sitePackages, standardLibrary } = factsOf(python);
  const isVirtual = existsSync(join(folder, 'pyvenv.cfg'));
  const isManaged = existsSync(join(standardLibrary, 'EXTERNALLY-MANAGED'));
  if (!isVirtual && (isManaged || !existsSync(join(folder, 'conda-meta')))) {
    throw new SetupError(
      `the system manages the Python in ${folder}; set-up needs a virtual environment. ${ADVICE}`,
    );
  }
  if (implementation !== 'CPython' || version[0] < 3 || version[1] < 9) {
    throw new SetupError(
      `${folder} has ${implementation} ${version.join('.')}, and CPython 3.9 or later is needed`,
    );
  }
  return { folder, python, sitePackages };
}
