// Checks the Python files with ruff. With --write it formats them first; with --types it runs the
// type checker instead, on the source only: tests need no annotations.
import { join } from 'node:path';
import { cachePath } from './cache.js';
import { check, sourceFiles } from './linting.js';
import { pythonEnvironment } from './programs.js';

const RUFF = ['ruff==0.17.8'];
/** The plug-ins are checked against the packages that they plug into. */
const MYPY = ['mypy==2.5.0', 'pytest==9.2.0', 'coverage==7.18.0'];
/** Each is a root of imports, so each is checked by itself. */
const SOURCE_FOLDERS = ['tools/run/python', 'bindings/python', 'bench'];

if (process.argv.includes('--types')) {
  const mypy = join(pythonEnvironment('type-checker', MYPY), 'mypy');
  const options = ['--config-file', 'scripts/mypy.ini', '--cache-dir', cachePath('mypy')];
  for (const folder of SOURCE_FOLDERS) {
    const all = sourceFiles(`${folder}/*.py`, `${folder}/*.pyi`);
    // Mypy takes a module once, and a stub speaks for it.
    const sources = all.filter((file) => !file.includes('/tests/') && !all.includes(`${file}i`));
    check(mypy, ...options, ...sources);
  }
} else {
  const ruff = join(pythonEnvironment('ruff', RUFF), 'ruff');
  const python = sourceFiles('*.py', '*.pyi');
  const formatOptions = process.argv.includes('--write') ? [] : ['--check'];
  check(ruff, 'format', '--quiet', ...formatOptions, ...python);
  check(ruff, 'check', '--quiet', ...python);
}
