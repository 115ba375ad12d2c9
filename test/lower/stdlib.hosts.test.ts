import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { execute, folderWith } from '../support/command.js';
import { sow } from '../support/sow.js';
import { stdlibFolder } from '../support/stdlib.js';
import { lowered } from './support/programs.js';

const SEED = Number(process.env.SEED ?? 6);
const MODULES = process.env.MODULES?.split(' ') ?? [
  'configparser.py',
  'copy.py',
  'dataclasses.py',
  'difflib.py',
  'enum.py',
  'fractions.py',
  'ipaddress.py',
  'pprint.py',
  'shlex.py',
  'textwrap.py',
];

const python = (args: string[], options = {}) =>
  execute(process.env.PYTHON ?? 'python3', ['-B', ...args], options);
const library = stdlibFolder();

beforeAll(() => {
  if (existsSync(join(library, 'test/test_enum.py'))) return;
  throw new Error(`${library} lacks CPython's tests (on Debian: libpython3-testsuite).`);
});

function modulesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return path.endsWith('.py') ? [path] : [];
  return readdirSync(path).flatMap((name) => modulesIn(join(path, name)));
}

test.each(MODULES)("%s, sown and lowered, passes CPython's tests", async (entry) => {
  const folder = folderWith();
  cpSync(join(library, entry), join(folder, entry), { recursive: true });
  let additions = 0;
  for (const path of modulesIn(join(folder, entry))) {
    const sown = await sow(readFileSync(path, 'utf8'), { seed: SEED, rate: 0.3, harmless: true });
    additions += sown.counts.except_expression;
    writeFileSync(path, await lowered(sown.text));
  }
  expect(additions).toBeGreaterThan(10);

  const name = entry.replace(/\.py$/, '');
  const options = { cwd: folder, env: { PYTHONPATH: folder } };
  const imported = python(['-c', `import ${name}; print(${name}.__file__)`], options);
  expect(imported.stdout, imported.stderr).not.toContain(library);
  const { status, stderr } = python(['-m', 'unittest', `test.test_${name}`], options);
  expect(status, stderr.slice(-4000)).toBe(0);
  expect(stderr).toMatch(/^Ran [1-9]\d+ tests/m);
});
