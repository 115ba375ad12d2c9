import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { describe, expect, onTestFinished, test } from 'vitest';
import { run } from '../../tools/run/index.js';
import { project } from '../lower/support/programs.js';
import { NEWEST, PYTHONS } from '../lower/support/pythons.js';
import { COMMAND, execute, pyideas } from '../support/command.js';

const ADDITION = 'x = 1/0 except ZeroDivisionError: 1\n';

describe.each(PYTHONS)('on Python 3.$minor', (python) => {
  const runIn = (cwd: string, args = ['main.pyideas'], options = {}) =>
    pyideas(['run', '--python', python.path, ...args], { cwd, ...options });

  test('a program sees what python would show it', () => {
    const cwd = project({
      'real/main.pyideas': `"Doc."
from __future__ import annotations
import sys, os, __main__
print(__name__, __doc__, __file__, __package__, __spec__, sys.argv, sys.path, sorted(globals()))
print(sys._getframe().f_back, sys._getframe().f_code.co_filename, vars(__main__) is globals())
print(getattr(sys, "orig_argv", [0])[1:], sorted(os.environ), sys.stdin.read())
sys.exit(7)
`,
    });
    symlinkSync('real/main.pyideas', join(cwd, 'link'));
    const args = ['./link', '--python', 'x', '--help', '--', '', 'é *'];
    const expected = execute(python.path, args, { cwd, input: 'typed' });
    expect(expected.status).toBe(7);
    expect(runIn(cwd, args, { input: 'typed' })).toEqual(expected);
  });

  test('a program comes from standard input', () => {
    const input = `import sys, near\n${ADDITION}print(x, near.x, sys.argv, __file__)`;
    const { stdout } = runIn(project({ 'near.pyideas': ADDITION }), ['-', 'a'], { input });
    expect(stdout).toBe("1 1 ['-', 'a'] <stdin>\n");
  });

  test('modules and packages are imported, and no file is left', () => {
    const cwd = project({
      'app/main.pyideas': `import pkgutil, both, far, plain, pkg.sub, space.part, json
print(both.x, far.x, plain.x, pkg.sub.y, space.part.x, json.x, pkg.sub.__file__[-15:])
print([module.name for module in pkgutil.iter_modules(pkg.__path__)])`,
      'app/both.py': 'x = 0',
      'app/both.pyideas': ADDITION,
      'app/json.pyideas': ADDITION,
      'app/plain.py': 'from far import x',
      'app/pkg/__init__.pyideas': ADDITION,
      'app/pkg/sub.pyideas': 'from . import x\ny = z except NameError: x',
      'app/space/part.pyideas': ADDITION,
      'lib/far.pyideas': ADDITION,
      'tmp/.keep': '',
    });
    const before = readdirSync(cwd, { recursive: true });
    const env = { PYTHONPATH: 'lib', TMPDIR: join(cwd, 'tmp') };
    expect(runIn(cwd, ['app/main.pyideas'], { env })).toEqual({
      status: 0,
      stdout: "1 1 1 1 1 1 pkg/sub.pyideas\n['sub']\n",
      stderr: '',
    });
    expect(readdirSync(cwd, { recursive: true })).toEqual(before);
  });

  test("a traceback has the source's files, lines and text", () => {
    const cwd = realpathSync(
      project({
        'main.pyideas': `${ADDITION}import other\nprint("é", other.f(0) except KeyError: 0)\n`,
        'other.pyideas': `${ADDITION}f = lambda n: (
    {}[n]
    except KeyError:
        1 / n
)
`,
      }),
    );
    const { status, stderr } = runIn(cwd);
    expect(status).toBe(1);
    expect(stderr.replace(/^ +[~^]+\n/gm, '').replaceAll(`${cwd}/`, '')).toBe(`\
Traceback (most recent call last):
  File "other.pyideas", line 3, in <lambda>
    {}[n]
KeyError: 0

During handling of the above exception, another exception occurred:

Traceback (most recent call last):
  File "main.pyideas", line 3, in <module>
    print("é", other.f(0) except KeyError: 0)
  File "other.pyideas", line 5, in <lambda>
    1 / n
ZeroDivisionError: division by zero
`);
    if (python.minor >= 11) expect(stderr).toMatch(/KeyError: 0\)\n {15}[~^]{10}\n/);
  });

  test.each(['\n', '\r\n', '\r'])('tb_lineno is right in every position, with %j', (ending) => {
    const program = `${ADDITION}import sys
def here(): return sys._getframe(1).f_lineno
def failing(*args): raise ValueError
class C:
    a = [here() except: 0
         for _ in [here() except: 0]]
with open(__file__):
    print(C.a, here(), f"{here()!d}",
          1/0 except:
              here())
    (C.a
        .append(0 except: 0) or failing(0 except: 0))
except ValueError as error:
    print(error.__traceback__.tb_lineno, here.__code__.co_firstlineno, here())
`;
    const { stdout } = runIn(project({ 'main.pyideas': program.replaceAll('\n', ending) }));
    expect(stdout).toBe('[6] 9 here()=9 11\n13 3 15\n');
  });

  test('a traceback shows the text of a UTF-16 file', () => {
    const cwd = project({ 'main.pyideas': Buffer.from(`\ufeff${ADDITION}"é" + x\n`, 'utf16le') });
    expect(runIn(cwd).stderr).toContain('line 2, in <module>\n    "é" + x\n');
  });

  test("the compiler's errors and warnings have the source's line", () => {
    const cwd = project({ 'main.pyideas': `${ADDITION}"\\d"\nreturn x except: 0\n` });
    const { status, stderr } = runIn(cwd, undefined, { env: { PYTHONWARNINGS: 'default' } });
    expect(status).toBe(1);
    expect(stderr).toMatch(/main.pyideas:2: \w+Warning: invalid escape/);
    expect(stderr).toMatch(
      /main.pyideas", line 3\n {4}return x except: 0\n.*\nSyntaxError: 'return'/,
    );
  });

  test('importing a module with errors raises SyntaxError', () => {
    const cwd = project({
      'main.pyideas': `try: import bad
except SyntaxError as e: print(e.filename[-11:], e.lineno, e.text)`,
      'bad.pyideas': `${ADDITION}y = a except E -> b\n`,
    });
    expect(runIn(cwd).stdout).toBe('bad.pyideas 2 y = a except E -> b\n');
  });

  test.each(['fork', 'spawn', 'forkserver'])('multiprocessing works by %s', (method) => {
    const cwd = project({
      'main.pyideas': `import multiprocessing
def work(text):
    import late
    return int(text) except ValueError: late.x
if __name__ == "__main__":
    with multiprocessing.get_context("${method}").Pool(2) as pool:
        print(pool.map(work, "3x"))
`,
      'late.pyideas': ADDITION,
    });
    expect(runIn(cwd)).toEqual({ status: 0, stdout: '[3, 1]\n', stderr: '' });
  });
});

describe('signals', () => {
  async function start(program: string) {
    const text = `import os, signal, sys, time\n${program}\nprint("ready", flush=True)\nsys.stdin.read()`;
    const args = [COMMAND, 'run', '--python', NEWEST.path, 'main.pyideas'];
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
    const cwd = realpathSync(project(WHICH));
    const [PATH, VIRTUAL_ENV] = [dirname(NEWEST.path), join(cwd, 'venv')];
    execute(NEWEST.path, ['-m', 'venv', '--without-pip', VIRTUAL_ENV]);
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
      old: `#!/bin/sh\nexec ${NEWEST.path} -S -c "import sys; sys.version_info = (3, 8); import sitecustomize"\n`,
    });
    for (const name of ['mute', 'old']) chmodSync(join(cwd, name), 0o755);
    const outcome = runWith(cwd, env, ...options);
    expect(outcome).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

test('a program with errors does not start', () => {
  const cwd = project({ 'main.pyideas': 'print("started")\nx = a except E -> b\n' });
  const outcome = pyideas(['run', 'main.pyideas'], { cwd });
  expect(outcome).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('main.pyideas:2:'),
  });
});

test('the function reports how the program ended', async () => {
  const cwd = project({
    'a.pyideas': 'import sys\nsys.exit(int(sys.argv[1]) except ValueError: 9)',
  });
  const result = await run(join(cwd, 'a.pyideas'), ['x'], { python: NEWEST.path });
  expect(result).toEqual({ ok: true, status: 9, signal: null });
});
