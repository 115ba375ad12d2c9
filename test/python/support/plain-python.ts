import { expect, test } from 'vitest';
import { ADDITION, project, usingSetUp, type Python } from './pythons.js';

const SHAPES = `${ADDITION}
class Box:
    """
    >>> Box().size("7")
    7
    >>> int("x") except ValueError: 0
    0
    >>> Box().size("x")
    1
    """
    def size(self, text):
        size = (int(text)
                except ValueError: 0)
        return size
`;

const CASE = `import unittest
class Case(unittest.TestCase):
    def test_it(self):
        self.assertEqual(int("x") except ValueError: -1, 5)
`;

/** What plain `python` and its standard library must do after set-up. */
export function testPlainPython(version: Python): void {
  const python = usingSetUp(version);

  test('every way to import works', () => {
    const cwd = project({
      'pkg/__init__.pyideas': ADDITION,
      'pkg/data.txt': 'data',
      'pkg/__main__.pyideas': `import importlib.resources, importlib.util, pkgutil, runpy, subprocess, sys
import pkg, space.part
from . import changing
print(space.part.x, [module.name for module in pkgutil.walk_packages(pkg.__path__)])
print(importlib.resources.files(pkg).joinpath("data.txt").read_text())
with open(changing.__file__, "w") as file: file.write("x = 1/0 except ZeroDivisionError: 2\\n")
print(changing.x, importlib.reload(changing).x)
spec = importlib.util.spec_from_file_location("loaded", "space/part.pyideas")
spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
print(module.x, runpy.run_path("space/part.pyideas")["x"], flush=True)
subprocess.run([sys.executable, "-c", "import space.part; print(space.part.x)"])`,
      'pkg/changing.pyideas': ADDITION,
      'space/part.pyideas': ADDITION,
    });
    expect(python(cwd, ['-W', 'error', '-X', 'dev', '-m', 'pkg'])).toEqual({
      status: 0,
      stdout: "1 ['__main__', 'changing']\ndata\n1 2\n1 1\n1\n",
      stderr: '',
    });
  });

  test('a folder that Python searched before our hook was installed has modules too', () => {
    const cwd = project({ 'lib/both.py': 'x = 0', 'lib/both.pyideas': ADDITION });
    const options = { env: { PYTHONPATH: 'lib' } };
    expect(python(cwd, ['-c', 'import both; print(both.x)'], options).stdout).toBe('1\n');
  });

  test('a script looks and fails as its plain twin does', () => {
    const rest = `import sys
print(__name__, __file__, __package__, __spec__, sys.argv, sys.path, sorted(globals()))
def fail(): return [x] + [x][x]
fail()`;
    const cwd = project({ 'a/app.py': `x = 1\n${rest}`, 'a/app.pyideas': ADDITION + rest });
    for (const options of [[], ['-I']]) {
      const ours = JSON.stringify(python(cwd, [...options, 'a/app.pyideas', 'b']));
      const twin = python(cwd, [...options, 'a/app.py', 'b']);
      expect(twin.stderr).toContain('IndexError');
      expect(JSON.parse(ours.replaceAll('app.pyideas', 'app.py'))).toEqual(twin);
    }
  });

  test("multiprocessing loads a script's functions by every method", () => {
    const cwd = project({
      'app.pyideas': `import multiprocessing
def work(text): return int(text) except ValueError: __import__(text).x
if __name__ == "__main__":
    for method in "fork", "spawn", "forkserver":
        with multiprocessing.get_context(method).Pool(1) as pool: print(pool.map(work, "3m"))`,
      'm.pyideas': ADDITION,
    });
    const stdout = '[3, 1]\n'.repeat(3);
    expect(python(cwd, ['app.pyideas'])).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('a module with errors raises SyntaxError with our message and position', () => {
    const cwd = project({ 'bad.pyideas': `${ADDITION}é = a except E -> b\n` });
    const place =
      /bad.pyideas", line 2\n {4}é = a except E -> b\n {19}\^+\nSyntaxError: .*spelling/;
    expect(python(cwd, ['-c', 'import bad']).stderr).toMatch(place);
    const { status, stderr } = python(cwd, ['bad.pyideas']);
    expect([status, stderr]).toEqual([1, expect.stringMatching(place)]);
    expect(stderr).not.toContain('Traceback');
  });

  test('inspect, warnings, doctest and pdb show the source', () => {
    const cwd = project({
      'shapes.pyideas': SHAPES,
      'look.pyideas': `import inspect, shapes, warnings
print(inspect.getsource(shapes.Box), inspect.getsourcelines(shapes.Box.size)[1])
warnings.warn("careful" except: 0)`,
      'debug.pyideas': 'import shapes\nx = 1 except: 0\nbreakpoint()\nshapes.Box().size("x")\n',
    });
    expect(python(cwd, ['look.pyideas'])).toEqual({
      status: 0,
      stdout: `${SHAPES.slice(ADDITION.length + 1)} 12\n`,
      stderr: `${cwd}/look.pyideas:3: UserWarning: careful\n  warnings.warn("careful" except: 0)\n`,
    });

    const doctest = python(cwd, ['-m', 'doctest', 'shapes.pyideas']);
    expect(doctest.stdout).toMatch(
      /shapes.pyideas", line 9, in shapes.Box\n[^]* 1 of +3 in shapes/,
    );
    expect(doctest.status).toBe(1);

    const input = 'break shapes.pyideas:15\ncontinue\np size\nlist\ncontinue\n';
    const session = python(cwd, ['debug.pyideas'], { input }).stdout;
    expect(session).toMatch(/shapes.pyideas\(15\)size\(\)\n-> return size\n\(Pdb\) 0\n/);
    expect(session).toMatch(/ 14\s+except ValueError: 0\)\n 15 B->\s+return size/);
  });

  test('pdb steps through the lines of the source, and the profiler runs it', () => {
    const cwd = project({
      'app.pyideas': 'if (0 except: 1):\n    x = 1\nelse:\n    x = 2\nprint(f"{x!d}")\n',
    });
    const steps = python(cwd, ['-m', 'pdb', 'app.pyideas'], { input: 'next\nnext\nquit\n' });
    expect(steps.stdout.match(/(?<=^-> ).*/gm)?.slice(0, 3)).toEqual([
      'if (0 except: 1):',
      'x = 2',
      'print(f"{x!d}")',
    ]);
    const { stdout } = python(cwd, ['-m', 'cProfile', 'app.pyideas']);
    expect(stdout).toMatch(/^x=2\n[^]* app.pyideas:1\(<module>\)/);
  });

  test('unittest runs tests by name and discovers them', () => {
    const cwd = project({ 'tests/__init__.pyideas': '', 'tests/test_it.pyideas': CASE });
    const choices = [
      ['tests.test_it'],
      ['tests/test_it.pyideas'],
      ['discover', '-s', 'tests', '-t', '.', '-p', 'test_*.pyideas'],
      [],
    ];
    for (const args of choices) {
      const { stderr } = python(cwd, ['-m', 'unittest', ...args]);
      expect(stderr).toMatch(/test_it.pyideas", line 4[^]*-1 != 5[^]*Ran 1 test/);
    }
  });
}
