import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { describe, expect, onTestFinished, test } from 'vitest';
import { run } from '../../tools/run/index.js';
import { MAX_SOURCE_BYTES } from '../../tools/source/index.js';
import { ADDITION, findPython, project } from '../python/support/pythons.js';
import { COMMAND, execute, pyideas } from '../support/command.js';
import { testDeepCode, testPrograms } from './support/programs.js';

const python = findPython();

testPrograms(python);
testDeepCode(python);

describe('signals', () => {
  async function start(program: string) {
    const text = `import os, signal, sys, time\n${program}\nprint("ready", flush=True)\nsys.stdin.read()`;
    const args = [COMMAND, 'run', '--python', python.path, 'main.pyideas'];
    const child = spawn(process.execPath, args, {
      cwd: project({ 'main.pyideas': text }),
      detached: true,
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
    const nextLine = async () => (await lines.next()).value as string | undefined;
    expect(await nextLine()).toBe('ready');
    return { child, nextLine };
  }

  /** Starts a program that prints the name of each signal that it gets. */
  async function startReporter() {
    const { child, nextLine } = await start(`
for name in "SIGHUP", "SIGINT", "SIGTERM", "SIGUSR1", "SIGUSR2":
    signal.signal(signal.Signals[name], lambda *_, name=name: os.write(1, f"{name}\\n".encode()))
# Unlike a read, a short sleep cannot hold up a handler for good.
sys.stdin.read = lambda: [time.sleep(0.01) for _ in range(60_000)]`);
    const expectOnce = async (signal: NodeJS.Signals, target: number) => {
      process.kill(target, signal);
      expect(await nextLine()).toBe(signal);
    };
    return { command: child.pid!, group: -child.pid!, nextLine, expectOnce };
  }

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR1'] as const)(
    '%s arrives once, whether it is sent to the command or to its group',
    async (signal) => {
      const { command, group, expectOnce } = await startReporter();
      for (const target of [command, group, group, command]) {
        await expectOnce(signal, target);
        // A second copy would arrive before one of these.
        await expectOnce('SIGUSR2', command);
        await expectOnce('SIGUSR2', command);
      }
    },
  );

  test('signals that the command handles late and out of order are told apart', async () => {
    const { command, group, nextLine, expectOnce } = await startReporter();
    await expectOnce('SIGUSR2', command);
    process.kill(command, 'SIGSTOP');
    await expectOnce('SIGTERM', group);
    await expectOnce('SIGINT', group);
    process.kill(command, 'SIGHUP');
    process.kill(command, 'SIGCONT');
    expect(await nextLine()).toBe('SIGHUP');
    await expectOnce('SIGUSR2', command);
    await expectOnce('SIGUSR2', command);
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGUSR1'] as const)(
    'an unhandled %s ends the command',
    async (signal) => {
      const { child } = await start('');
      child.kill(signal);
      expect(await once(child, 'exit')).toEqual([null, signal]);
    },
  );

  test('killing the command kills the program', async () => {
    const { child, nextLine } = await start('sys.stdin.read = lambda: time.sleep(600)');
    child.kill('SIGKILL');
    expect(await nextLine()).toBeUndefined();
  });
});

describe('the choice of Python', () => {
  const WHICH = { 'main.pyideas': 'import sys; print(sys.prefix)' };
  const runWith = (cwd: string, env: NodeJS.ProcessEnv, ...options: string[]) =>
    pyideas(['run', ...options, 'main.pyideas'], { cwd, env: { VIRTUAL_ENV: undefined, ...env } });

  test('is --python, then the virtual environment, then the PATH', () => {
    const cwd = project(WHICH);
    const [PATH, VIRTUAL_ENV] = [dirname(python.path), join(cwd, 'venv')];
    execute(python.path, ['-m', 'venv', '--without-pip', VIRTUAL_ENV]);
    const base = runWith(cwd, { PATH }).stdout;
    expect(base).not.toBe('');
    expect(runWith(cwd, { PATH, VIRTUAL_ENV }).stdout).toBe(`${VIRTUAL_ENV}\n`);
    expect(runWith(cwd, { PATH, VIRTUAL_ENV }, '--python', 'python3').stdout).toBe(base);
  });

  test.each([
    [{ PATH: '/nowhere' }, [], 'no Python found'],
    [{ VIRTUAL_ENV: '/nowhere' }, [], 'no Python in /nowhere/bin'],
    [{}, ['--python', './missing'], 'cannot start the Python ./missing: no such file'],
    [{}, ['--python', './mute'], './mute does not behave like a Python'],
    [{}, ['--python', './old'], './old is too old'],
  ])('fails clearly with %j %j', (env, options, message) => {
    const cwd = project({
      ...WHICH,
      mute: '#!/bin/sh\n',
      old: `#!/bin/sh\nexec ${python.path} -S -c "import sys; sys.version_info = (3, 8); import sitecustomize"\n`,
    });
    for (const name of ['mute', 'old']) chmodSync(join(cwd, name), 0o755);
    const outcome = runWith(cwd, env, ...options);
    expect(outcome).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

test.each([
  ['print("started")\nx = a except E -> b\n', 'main.pyideas:2:'],
  ['\ufeff# coding: latin-1\nprint("started")\n', 'main.pyideas:1:'],
])('the program %j has errors and does not start', (text, place) => {
  const outcome = pyideas(['run', 'main.pyideas'], { cwd: project({ 'main.pyideas': text }) });
  expect(outcome).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(place) });
});

test('the function reports how the program ended', async () => {
  const cwd = project({
    'a.pyideas': 'import sys\nsys.exit(int(sys.argv[1]) except ValueError: 9)',
  });
  const result = await run(join(cwd, 'a.pyideas'), ['x'], { python: python.path });
  expect(result).toEqual({ ok: true, status: 9, signal: null });
});

test('a warning does not stop a program', () => {
  const cwd = project({ 'main.py': `${ADDITION}print(x)` });
  expect(pyideas(['run', 'main.py'], { cwd })).toEqual({ status: 0, stdout: '1\n', stderr: '' });
});

test.each(['tmp', 'missing'])('TMPDIR may be the relative folder %s', (TMPDIR) => {
  const cwd = project({
    'main.pyideas': 'import os\nos.chdir("tmp")\nimport late\nprint(late.x)',
    'late.pyideas': ADDITION,
    'tmp/.keep': '',
  });
  const outcome = pyideas(['run', '--python', python.path, 'main.pyideas'], {
    cwd,
    env: { TMPDIR },
  });
  expect(outcome).toEqual({ status: 0, stdout: '1\n', stderr: '' });
});

test.each([
  [['missing.pyideas'], 'missing.pyideas: no such file or directory'],
  [['binary.pyideas'], 'binary.pyideas:1:3: a NUL byte'],
  [['huge.pyideas'], 'huge.pyideas: too large'],
  [['-I', 'a'], "option '-I' would keep the import hook out"],
  [['-Z', 'a'], "unknown option '-Z'"],
  [['-m'], 'argument missing'],
])('run %j fails with status 2', (args, message) => {
  const huge = ADDITION + '#'.repeat(MAX_SOURCE_BYTES);
  const cwd = project({ 'binary.pyideas': 'ab\0', 'huge.pyideas': huge });
  const outcome = pyideas(['run', ...args], { cwd });
  expect(outcome).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('bytecode is written for the program and for its modules of both kinds', () => {
  const cwd = project({ 'main.pyideas': 'import a, b', 'a.pyideas': ADDITION, 'b.py': '' });
  pyideas(['run', '--python', python.path, 'main.pyideas'], { cwd });
  expect(readdirSync(join(cwd, '__pycache__')).sort()).toEqual(
    ['a.pyideas', 'b', 'main.pyideas'].map((name) => `${name}.cpython-3${python.minor}.pyc`),
  );
});
