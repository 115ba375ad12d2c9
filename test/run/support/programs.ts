import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ADDITION, project, type Python } from '../../python/support/pythons.js';
import { COMMAND, execute, pyideas } from '../../support/command.js';

const LOOK = `import sys
print(__name__, sys.argv, sys.path, __debug__, sorted(globals()), globals().get("__file__"))`;

/** Runs a command with a terminal as its standard input, and types its own input there. */
const TERMINAL = `import os, subprocess, sys
keyboard, terminal = os.openpty()
os.write(keyboard, sys.stdin.buffer.read())
sys.exit(subprocess.call(sys.argv[1:], stdin=terminal))`;

/** What `pyideas run` must do on every Python. */
export function testPrograms(python: Python): void {
  const runIn = (cwd: string, args = ['main.pyideas'], options = {}) =>
    pyideas(['run', '--python', python.path, ...args], { cwd, ...options });

  test('a program sees what python would show it', () => {
    const cwd = project({
      'real/main.pyideas': `"Doc."
from __future__ import annotations
import sys, os, __main__
print(__name__, __doc__, __file__, sys.getprofile(), __package__, __spec__, sys.argv, sys.path, sorted(globals()))
print(sys._getframe().f_back, sys._getframe().f_code.co_filename, vars(__main__) is globals())
print(getattr(sys, "orig_argv", [0])[1:], sorted(os.environ.items()), sys.stdin.read())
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

  test('modules and packages are imported, and with -B no file is left', () => {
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
    expect(runIn(cwd, ['-B', 'app/main.pyideas'], { env })).toEqual({
      status: 0,
      stdout: "1 1 1 1 1 1 pkg/sub.pyideas\n['sub']\n",
      stderr: '',
    });
    expect(readdirSync(cwd, { recursive: true })).toEqual(before);
  });

  test("a traceback has the source's files, lines and text", () => {
    const cwd = project({
      'main.pyideas': `${ADDITION}import other\nprint("é", other.f(0) except KeyError: 0)\n`,
      'other.pyideas': `${ADDITION}f = lambda n: (
    {}[n]
    except KeyError:
        1 / n
)
`,
    });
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
    expect(stderr).toMatch(/main.pyideas:2: \w+Warning: .*invalid escape/);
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

  test.each([
    [['-c', LOOK, 'a', '-m']],
    [['-Om', 'pkg', '-c']],
    [['pkg', 'a']],
    [['-'], LOOK],
    [[], LOOK],
  ])('case %# of -c, -m, a folder and standard input is as under python', (args, input = '') => {
    const cwd = project({ 'pkg/__main__.py': LOOK });
    const expected = execute(python.path, args, { cwd, input });
    expect(expected.stdout).toContain('__main__');
    expect(runIn(cwd, args, { input })).toEqual(expected);
  });

  test('-c, -m and a folder take the additions', () => {
    const program = `${ADDITION}print(x)`;
    const cwd = project({ 'pkg/__main__.pyideas': program });
    for (const args of [['-c', program], ['-m', 'pkg'], ['pkg']]) {
      expect(runIn(cwd, args)).toEqual({ status: 0, stdout: '1\n', stderr: '' });
    }
  });

  test('the prompt shows values, and a with block waits for its except', () => {
    const typed = `1/0 except ZeroDivisionError: "one"
0 or ({}[_] except KeyError as e:
   e.args)
with open("missing"):
    print("opened")
except OSError:
    x = 1/0 except: 5
    x + 1

for n in 0, 2: 4 // n except: None

x except E -> 1
{}[1/0 except: 7]
raise SystemExit(x)
`;
    const args = ['-c', TERMINAL, process.execPath, COMMAND, 'run', '--python', python.path, '-q'];
    const cwd = project({});
    const { status, stdout, stderr } = execute(python.path, args, {
      cwd,
      input: typed,
      env: { HOME: cwd },
    });
    expect(stdout.replace(/(>>>|\.\.\.) /g, '')).toBe("'one'\n('one',)\n6\n2\n");
    expect(stderr).toMatch(
      /SyntaxError: .*\[except-spelling\][^]*line 1, in <module>\nKeyError: 7/,
    );
    expect(status).toBe(5);
  });

  test('-i gives the prompt after the program', () => {
    const cwd = project({ 'main.pyideas': ADDITION });
    const options = { input: 'x / 0 except: x + 1\nexit(4)\n', env: { HOME: cwd } };
    const outcome = runIn(cwd, ['-i', 'main.pyideas'], options);
    expect(outcome).toEqual({ status: 4, stdout: '>>> 2\n>>> ', stderr: '' });
  });

  test('arguments, variables and file names that are not UTF-8 keep their bytes', () => {
    const cwd = project({
      main: `${ADDITION}import os, sys\nprint([*map(os.fsencode, sys.argv)], os.environb[b"V"])`,
    });
    const script = 'e=$(printf "caf\\351"); mv main "$e"; V="$e=é" exec "$@" "$e" "$e.txt" é ""';
    const command = [process.execPath, COMMAND, 'run', '--python', python.path];
    expect(execute('sh', ['-c', script, 'sh', ...command], { cwd }).stdout).toBe(
      String.raw`[b'caf\xe9', b'caf\xe9.txt', b'\xc3\xa9', b''] b'caf\xe9=\xc3\xa9'` + '\n',
    );
  });

  test("the program's own modules are neither hidden nor run unasked", () => {
    const names = ['warnings', 'ast', 'bisect', 'socket', 'subprocess', 'types', 'json'];
    const main = `import sys\nprint("start")\nimport late, ${names.join(', ')}`;
    const cwd = project({
      ...Object.fromEntries(names.map((name) => [`${name}.py`, `print("${name}")`])),
      'main.py': main,
      'main.pyideas': ADDITION + main,
      'late.py': '',
      'late.pyideas': ADDITION,
      'lib/sitecustomize.py': 'print("customized")',
    });
    const env = { PYTHONPATH: 'lib' };
    expect(runIn(cwd, undefined, { env })).toEqual(execute(python.path, ['main.py'], { cwd, env }));
  });
}

/** Python compiles deeper text than it does trees, by a margin that differs among its versions. */
export function testDeepCode(python: Python): void {
  test('deep code runs, with the right lines', () => {
    const branches = Array.from({ length: 1100 }, (_, n) => `elif x == ${n + 2}: pass\n`).join('');
    const cwd = project({
      'main.pyideas': `${ADDITION}if not x: pass\n${branches}print(1${' + 1'.repeat(1499)})
def f(): return 1 / (x - 1) except KeyError: 0
f()`,
    });
    const { stdout, stderr } = pyideas(['run', '--python', python.path, 'main.pyideas'], { cwd });
    expect(stdout).toBe('1500\n');
    expect(stderr).toMatch(/line 1105, in <module>\n[^]*main.pyideas", line 1104, in f\n/);
    if (python.minor >= 11) expect(stderr).toMatch(/\n {20}~~\^~{8}\nZeroDivisionError/);
  });
}
