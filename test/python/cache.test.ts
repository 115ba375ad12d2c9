import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { pythonFolder } from '../../tools/run/index.js';
import { packageRoot } from '../../tools/source/index.js';
import { execute } from '../support/command.js';
import { ADDITION, findPython, project } from './support/pythons.js';

const python = findPython();
const ENTRY = `__pycache__/m.pyideas.cpython-3${python.minor}.pyc`;
const SHOW = 'import m; print(m.x)';

/** A project, with a Node that counts its starts and a package whose release can change. */
function fixture(files: Record<string, string> = { 'm.pyideas': ADDITION }) {
  const host = project({
    node: `#!/bin/sh\nprintf . >> "$0.starts"\nexec "${process.execPath}" "$@"\n`,
    'node.starts': '',
    'package.json': '{"version": "1"}',
  });
  fs.chmodSync(join(host, 'node'), 0o755);
  fs.symlinkSync(join(packageRoot, 'dist'), join(host, 'dist'));
  const install = `import sys; sys.path.append("${pythonFolder()}")
import python_ideas; python_ideas.install("${host}/node", "${host}")\n`;
  const folder = project(files);
  return {
    host,
    folder,
    install,
    starts: () => fs.statSync(join(host, 'node.starts')).size,
    run: (code = SHOW, env = {}, cwd = folder) => {
      const { stdout, stderr } = execute(python.path, ['-c', install + code], { cwd, env });
      return (stdout + stderr).trim();
    },
  };
}

test('one Node serves a cold start, and none a warm start or plain Python', () => {
  const { run, starts } = fixture({
    'm.pyideas': `import n\n${ADDITION}`,
    'n.pyideas': ADDITION,
    'plain.pyideas': 'print("plain")',
  });
  expect([run('import plain'), starts()]).toEqual(['plain', 0]);
  expect([run(), starts()]).toEqual(['1', 1]);
  expect([run(), starts()]).toEqual(['1', 1]);
});

test('a change of the source counts, though its size and time stay', () => {
  const { run, folder } = fixture();
  const file = join(folder, 'm.pyideas');
  fs.utimesSync(file, 1000, 1000);
  run();
  fs.writeFileSync(file, ADDITION.replace(': 1', ': 2'));
  fs.utimesSync(file, 1000, 1000);
  expect(run()).toBe('2');
});

test('a new release lowers again, and a moved folder only changes the paths', () => {
  const { run, starts, host, folder } = fixture({ 'a/m.pyideas': `${ADDITION}def f(): pass` });
  run(SHOW, {}, join(folder, 'a'));
  fs.renameSync(join(folder, 'a'), join(folder, 'b'));
  const where = () => run('import m; print(m.f.__code__.co_filename)', {}, join(folder, 'b'));
  expect([where(), starts()]).toEqual([join(folder, 'b/m.pyideas'), 1]);
  fs.writeFileSync(join(host, 'package.json'), '{"version": "2"}');
  expect([where(), starts()]).toEqual([join(folder, 'b/m.pyideas'), 2]);
});

test('a .py file of the same name has its own entry', () => {
  const { run, folder } = fixture({ 'm.pyideas': ADDITION, 'm.py': 'x = 0' });
  const plain = () => execute(python.path, ['-c', SHOW], { cwd: folder }).stdout.trim();
  expect([plain(), run(), plain(), run()]).toEqual(['0', '1', '0', '1']);
});

test("Python's variables are honoured, and a private file stays private", () => {
  const { run, folder } = fixture({ 'm.pyideas': 'x = __debug__' });
  const entries = () =>
    fs
      .readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\bm\..*\.pyc$/.test(name));
  fs.chmodSync(join(folder, 'm.pyideas'), 0o600);
  run(SHOW, { PYTHONDONTWRITEBYTECODE: '1' });
  expect(entries()).toEqual([]);
  run(SHOW, { PYTHONPYCACHEPREFIX: 'elsewhere' });
  expect(entries()).toEqual([join('elsewhere', folder, ENTRY.replace('__pycache__/', ''))]);
  expect([run(), run(SHOW, { PYTHONOPTIMIZE: '1' }), run()]).toEqual(['True', 'False', 'True']);
  expect(entries()).toContain(ENTRY.replace('.pyc', '.opt-1.pyc'));
  expect(fs.statSync(join(folder, ENTRY)).mode & 0o777).toBe(0o600);
});

test('a damaged entry is replaced, and one that cannot be written is done without', () => {
  const { run, folder } = fixture({ 'm.pyideas': 'x = "right"' });
  run();
  const entry = join(folder, ENTRY);
  const sound = fs.readFileSync(entry, 'latin1');
  for (const damaged of ['', sound.slice(0, -9), sound.replace('right', 'wrong')]) {
    fs.writeFileSync(entry, damaged, 'latin1');
    expect(run()).toBe('right');
    expect(fs.readFileSync(entry, 'latin1')).toContain('right');
  }
  // Unlike permissions, a file in the folder's place also stops root.
  fs.rmSync(join(folder, '__pycache__'), { recursive: true });
  fs.writeFileSync(join(folder, '__pycache__'), '');
  expect(run()).toBe('right');
});

test('processes and threads import the same modules at once', async () => {
  const modules = Array.from({ length: 8 }, (_, n) => [`m${n}.pyideas`, `x = 1/0 except: ${n}`]);
  const { install, folder } = fixture(Object.fromEntries(modules));
  const code = `${install}from concurrent.futures import ThreadPoolExecutor
print(*ThreadPoolExecutor(8).map(lambda n: __import__(f"m{n}").x, range(8)))`;
  const start = () => promisify(execFile)(python.path, ['-c', code], { cwd: folder });
  const expected = { stdout: '0 1 2 3 4 5 6 7\n', stderr: '' };
  expect(await Promise.all([start(), start(), start()])).toEqual([expected, expected, expected]);
});

test('the program has no extra child, and may close every descriptor', () => {
  const { run } = fixture({ 'm.pyideas': ADDITION, 'n.pyideas': ADDITION });
  const code = `import m, os
try: os.wait()
except ChildProcessError: print("no child")
os.closerange(3, 100)
logs = [open(f"log{n}", "w") for n in range(9)]
import n
print(n.x, [log.tell() for log in logs] == [0] * 9)`;
  expect(run(code)).toBe('no child\n1 True');
});

test('when Node or the package has moved, the error says to set up again', () => {
  const { run, host } = fixture();
  const advice = 'run `pyideas setup python` again';
  fs.writeFileSync(join(host, 'node'), '#!/bin/sh\n');
  expect(run()).toMatch(new RegExp(`ImportError: .*m.pyideas: .* failed: .*; ${advice}`));
  for (const name of ['dist', 'node']) {
    fs.rmSync(join(host, name));
    expect(run()).toMatch(new RegExp(`ImportError: .*${host}/${name}.* moved .*; ${advice}`));
  }
});
