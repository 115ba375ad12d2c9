import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { pyideas } from '../support/command.js';
import {
  ADDITION,
  findPython,
  makeEnvironment,
  project,
  testTools,
  THOROUGH,
  usingSetUp,
} from './support/pythons.js';

const SUITE = {
  'conftest.pyideas': `import pytest
def pytest_addoption(parser): parser.addoption("--size", default=1/0 except: 1)
@pytest.fixture
def size(request): return request.config.getoption("size")`,
  'tests/__init__.pyideas': `${ADDITION}def setup_module(): global x; x = 2`,
  'tests/test_a.pyideas': `import tests
def test_passes(size):
    assert (size, tests.x, __name__) == (1, 2, "tests.test_a")
def test_fails():
    assert (int("x") except ValueError: -1) == (
        5)
`,
  'tests/deep/__init__.pyideas': ADDITION,
  'tests/deep/conftest.pyideas': 'import pytest\n@pytest.fixture\ndef size(): return 1/0 except: 9',
  'tests/deep/test_a.py': 'from . import x\ndef test_inner(size): assert size == 9',
  'tests/z_test.py': 'def test_earlier_output(): assert False',
  'tests/z_test.pyideas': 'def test_outer(size): assert size == 1',
  'tests/helper.pyideas': '"""\n>>> 1/0 except: 2\n2\n"""\ndef test_unasked(): assert 1 == 2',
};

const MEASURED = readFileSync(join(import.meta.dirname, 'fixtures/measured.pyideas'), 'utf8');

/** The same statements in plain Python. The padding stands for the handled IndexError. */
function plainTwin(text: string): string {
  return text
    .replace(/t(\[\d\]\s+except IndexError: 0)/g, '(t + [0, 0])$1')
    .replace(/except (\w+): (\w+\))/g, 'if $1 else $2');
}

const HANDLED = `def read(path):
    with open(path) as file:
        text = file.read()
        if not text:
            return None
    except OSError:
        text = None
    else:
        text += "."
    return text
read(__file__)
`;

describe.each(THOROUGH)('on Python %s', (series) => {
  const version = findPython(series);
  const python = usingSetUp(version, testTools(version));

  test.each([[[]], [['-n', '2']], [['--import-mode=importlib']]])('pytest %j', (args) => {
    const { stdout, stderr } = python(project(SUITE), ['-m', 'pytest', '-W', 'error', ...args]);
    expect(stdout + stderr).toMatch(/ 1 failed, 3 passed in /);
    expect(stdout).toContain(`\
>       assert (int("x") except ValueError: -1) == (
            5)
E           assert -1 == 5

tests/test_a.pyideas:5: AssertionError`);
  });

  test('pytest takes named files and doctests, and its bytecode is not that of an import', () => {
    const cwd = project(SUITE);
    const pytest = (...args: string[]) => python(cwd, ['-m', 'pytest', ...args]).stdout;
    const imported = () => python(cwd, ['-c', 'import tests.helper as h; h.test_unasked()']).stderr;
    expect(imported()).toMatch(/AssertionError\n$/);
    expect(pytest('--doctest-modules', 'tests/helper.pyideas')).toMatch(
      /E +assert 1 == 2[^]* 1 failed, 1 passed in /,
    );
    expect(imported()).toMatch(/AssertionError\n$/);
    expect(pytest('--assert=plain', 'tests/helper.pyideas')).toMatch(/E +AssertionError\n/);
  });

  test('run -m pytest needs no set-up', () => {
    const path = makeEnvironment(join(project({}), 'env'), version, testTools(version));
    const { stdout } = pyideas(['run', '--python', path, '-m', 'pytest'], { cwd: project(SUITE) });
    expect(stdout).toMatch(/assert -1 == 5[^]* 1 failed, 3 passed in /);
  });

  function measure(files: Record<string, string>, ...reports: string[]) {
    const cwd = project({ '.coveragerc': '[run]\nplugins = python_ideas.coverage\n', ...files });
    const run = ['run', '--branch', '--source=.', 'main.pyideas'];
    for (const args of [run, ...['json', ...reports].map((report) => [report, '--quiet'])]) {
      expect(python(cwd, ['-m', 'coverage', ...args])).toMatchObject({ status: 0, stderr: '' });
    }
    return JSON.parse(readFileSync(join(cwd, 'coverage.json'), 'utf8')).files;
  }

  test.each(['[], [0], [1], [0, 1], [9], [1, 5], [0, 0], [2, 3]', '[0, 1]', '[9]'])(
    'coverage reports the lines and branches of the plain twin, for %s',
    (inputs) => {
      const text = version.minor < 10 ? MEASURED.split('def matching')[0]! : MEASURED;
      const files = measure({
        'main.pyideas': `import inspect, measured, twin
for module in measured, twin:
    for _, function in inspect.getmembers(module, inspect.isfunction):
        for items in [${inputs}]: function(items)`,
        'measured.pyideas': text,
        'twin.py': plainTwin(text),
      });
      expect(files['twin.py'].summary.num_branches).toBeGreaterThan(25);
      expect(files['measured.pyideas']).toEqual(files['twin.py']);
    },
  );

  test('coverage reports handlers that never ran, and files too', () => {
    const main = `${ADDITION}import handled\nf"{x!d}"\n[1/0 except (KeyError) as e: 0 except: 1]`;
    const files = measure(
      { 'main.pyideas': main, 'handled.pyideas': HANDLED, 'unused.pyideas': ADDITION },
      'html',
      'xml',
      'lcov',
    );
    expect(files['handled.pyideas']).toMatchObject({
      missing_lines: [5, 6, 7],
      executed_branches: [[4, 9]],
      missing_branches: [[4, 5]],
    });
    expect(files['unused.pyideas'].missing_lines).toEqual([1]);
    expect(files['main.pyideas'].executed_lines).toEqual([1, 2, 3, 4]);
  });

  test('IPython takes the additions in cells', () => {
    const cwd = project({
      'session.py': `from IPython.core.interactiveshell import InteractiveShell
shell = InteractiveShell.instance(colors="nocolor")
for cell in [
    "%load_ext python_ideas",
    "n = 0\\nn or (1/n except ZeroDivisionError: f'{n!d}')",
    "1/n except: 'silent';",
    "import asyncio\\nawait asyncio.sleep(0.001, 2) except: 0",
    "with open('missing'): pass\\nexcept OSError: print('handled')",
    "y = 1/n except: 0\\n[][y]",
]: shell.run_cell(cell, store_history=True)
block = "def f():\\n    return a except E: b"
print([shell.check_complete(cell)[0] for cell in (block, block + "\\n", "a except E: b", "a except")])
shell.run_cell("%unload_ext python_ideas")
print(shell.run_cell("1 except: 0").success)`,
    });
    const { stdout } = python(cwd, ['session.py'], { env: { IPYTHONDIR: cwd } });
    expect(stdout).toMatch(/^Out\[2\]: 'n=0'\nOut\[4\]: 2\nhandled\n/);
    expect(stdout).toMatch(/1 y = 1\/n except: 0\n-+> 2 \[\]\[y\]/);
    expect(stdout).toMatch(/\['incomplete', 'complete', 'complete', 'invalid'\][^]*False\n$/);
  });
});

describe('Jupyter', () => {
  const python = usingSetUp(findPython('3.13'), ['ipykernel==7.4.0', 'nbclient==0.11.0']);

  test('a notebook takes the additions', () => {
    const cwd = project({
      'notebook.py': `from nbclient import execute
from nbformat.v4 import new_code_cell, new_notebook
cells = "%load_ext python_ideas", "import asyncio; 1 / await asyncio.sleep(0.001, 0) except: 'none'"
notebook = execute(new_notebook(cells=[*map(new_code_cell, cells)]), kernel_name="python3")
print(notebook.cells[1].outputs[0].data)`,
    });
    const { stdout } = python(cwd, ['notebook.py'], { env: { HOME: cwd } });
    expect(stdout).toBe(`{'text/plain': "'none'"}\n`);
  });
});
