import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pythonEnvironment } from '../../scripts/programs.js';
import { packageRoot, packageVersion } from '../../tools/source/index.js';
import { COMMAND, execute } from '../support/command.js';
import {
  findPython,
  makeEnvironment,
  project,
  sitePackages,
  testTools,
} from './support/pythons.js';

const base = findPython('3.15');
const BUILDERS = ['build==1.6.1', 'hatchling==1.33.0', 'uv==0.13.15'];

function inFolder(cwd: string) {
  return (program: string, ...args: string[]) => {
    const { status, stdout, stderr } = execute(program, args, { cwd });
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  };
}

test('examples/stock goes from set-up to a wheel that needs nothing of ours', () => {
  const cwd = project({});
  const run = inFolder(cwd);
  cpSync(join(packageRoot, 'examples/stock'), cwd, { recursive: true });
  const python = makeEnvironment(join(cwd, '.venv'), base, testTools(base));
  run(process.execPath, COMMAND, 'setup', 'python', '--env', '.venv');

  expect(run(python, '-m', 'coverage', 'run', '-m', 'pytest')).toContain(' 5 passed ');
  const report = run(python, '-m', 'coverage', 'report');
  expect(report).toMatch(/^src\/stock\/catalogue.pyideas +20 +0 +4 +0 +100%$/m);
  expect(report).toMatch(/^src\/stock\/__main__.pyideas +2 +2 /m);

  run(process.execPath, COMMAND, 'lower', '--copy', '.', '-o', 'build');
  const builders = pythonEnvironment('python-builders', BUILDERS, base.path);
  run(join(builders, 'python'), '-m', 'build', '--wheel', '--no-isolation', 'build');

  const user = join(project({}), 'user');
  const wheel = join(cwd, 'build/dist/stock-1.0.0-py3-none-any.whl');
  run(
    join(builders, 'pip'),
    '--python',
    makeEnvironment(user, base),
    'install',
    '--no-index',
    wheel,
  );
  expect(readdirSync(sitePackages(user, base)).sort()).toEqual(['stock', 'stock-1.0.0.dist-info']);
  const outcome = execute(join(user, 'bin/stock'), ['bolt=12', 'nut'], { env: { PATH: '' } });
  expect(outcome).toEqual({ status: 0, stdout: 'Total: 3.10\n', stderr: '' });
});

test("in uv's environment, pip and uv list the distribution, and pip uninstalls it", () => {
  const cwd = project({});
  const run = inFolder(cwd);
  const builders = pythonEnvironment('python-builders', BUILDERS, base.path);
  const uv = (...args: string[]) => run(join(builders, 'uv'), '--offline', '--no-cache', ...args);
  const pip = (...args: string[]) => run(join(builders, 'pip'), '--python', '.venv', ...args);
  const listing = () => readdirSync(sitePackages(join(cwd, '.venv'), base));
  uv('venv', '--python', base.path);
  writeFileSync(join(sitePackages(join(cwd, '.venv'), base), 'other.py'), '');
  const before = listing();
  run(process.execPath, COMMAND, 'setup', 'python', '--env', '.venv');

  const row = new RegExp(`^python-ideas +${packageVersion}$`, 'm');
  expect(uv('pip', 'list')).toMatch(row);
  expect(pip('list', '--disable-pip-version-check')).toMatch(row);
  expect(pip('freeze')).toMatch(/^python-ideas @ file:/m);
  pip('uninstall', '--yes', 'python_ideas');
  expect(listing().filter((name) => name !== '__pycache__')).toEqual(before);
});
