import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageVersion } from '../../tools/source/index.js';
import { execute, pyideas } from '../support/command.js';
import { ADDITION, findPython, makeEnvironment, project, sitePackages } from './support/pythons.js';

const base = findPython();

function fixture() {
  const cwd = project({ 'app.pyideas': `${ADDITION}print(x)` });
  const folder = join(cwd, 'é "env"');
  const path = makeEnvironment(folder, base);
  const site = sitePackages(folder, base);
  return {
    cwd,
    site,
    path,
    listing: () => fs.readdirSync(site, { recursive: true }).sort(),
    python: (...args: string[]) => execute(path, args, { cwd }),
    setup: (...args: string[]) =>
      pyideas(['setup', 'python', ...args], { env: { VIRTUAL_ENV: folder } }).stdout,
  };
}

test('a dry run, an install, a second run and a removal', () => {
  const { listing, python, setup } = fixture();
  expect(setup('--dry-run')).toMatch(/^would create .*python_ideas.pth$/m);
  expect(listing()).toEqual([]);

  setup();
  expect(python('app.pyideas').stdout).toBe('1\n');
  const version = 'import importlib.metadata as m; print(m.version("python_ideas"))';
  expect(python('-c', version).stdout).toBe(`${packageVersion}\n`);
  expect(setup()).toMatch(/^Nothing to change/);

  setup('--remove');
  expect(listing()).toEqual([]);
  expect(setup('--remove')).toMatch(/^Nothing to remove/);
});

test("an upgrade leaves none of the old release's files", () => {
  const { site, listing, setup } = fixture();
  setup();
  const [current, info] = [listing(), `python_ideas-${packageVersion}.dist-info`];
  const [receipt, old] = [join(site, 'pyideas-setup.json'), 'python_ideas-0.0.1.dist-info'];
  fs.renameSync(join(site, info), join(site, old));
  fs.writeFileSync(receipt, fs.readFileSync(receipt, 'utf8').replaceAll(info, old));
  setup();
  expect(listing()).toEqual(current);
});

test('plain Python and run work whatever has happened to the installed package', () => {
  const { cwd, site, path, python, setup } = fixture();
  setup();
  const damages = [
    () => fs.writeFileSync(join(site, 'python_ideas/_adapters.py'), '('),
    () => fs.writeFileSync(join(site, 'python_ideas/__init__.py'), '('),
    () => fs.rmSync(join(site, 'python_ideas'), { recursive: true }),
  ];
  for (const damage of damages) {
    damage();
    expect(python('-c', 'import doctest')).toEqual({ status: 0, stdout: '', stderr: '' });
  }
  expect(pyideas(['run', '--python', path, 'app.pyideas'], { cwd }).stdout).toBe('1\n');
});

test.each([
  [[], 'no Python environment is active'],
  [['--env', 'missing'], "is not a Python environment's folder"],
  [['--env', 'system'], 'the system manages the Python'],
  [['--env', 'mute'], 'does not behave like a Python'],
])('with %j it changes nothing and says why', (args, message) => {
  const cwd = project({ 'system/bin/.keep': '', 'mute/bin/python': '#!/bin/sh\n' });
  fs.chmodSync(join(cwd, 'mute/bin/python'), 0o755);
  fs.symlinkSync(base.path, join(cwd, 'system/bin/python3'));
  const outcome = pyideas(['setup', 'python', ...args], { cwd });
  expect(outcome).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
