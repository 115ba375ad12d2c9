// A real Helix, in a terminal, after `pyideas setup helix`.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { helixProgram } from '../../scripts/programs.js';
import { LANGUAGES } from '../setup/fixture.js';
import { Home } from '../setup/home.js';
import { installReleased } from '../setup/released.js';
import { Helix } from './helix/editor.js';
import { runSetup } from './setup.js';

const PROGRAM = `def load(path, retries):
    with open(path) as file:
        port = int(file.read()) except ValueError as error: 80
    except OSError:
        print(f"{path!d} {path!r}")
    return port
`;

const MISSPELT = 'a = f() except E -> 0\n';
const OUR_DIAGNOSTIC = 'is not how an except-expression is spelt';

/** Runs one Helix for the tests of a group, in a home that `prepare` has set up. */
function withHelix(prepare: (home: Home) => void): () => Helix {
  const home = new Home();
  let helix: Helix;
  beforeAll(async () => {
    prepare(home);
    helix = await Helix.start(home);
  });
  afterAll(async () => {
    await helix.close();
    home.remove();
  });
  return () => helix;
}

/** Types each line without its indent. A `«` stands for Backspace, which ends a block. */
async function expectTypedAsShown(helix: Helix, name: string, code: string): Promise<void> {
  await helix.open(name, '\n');
  await helix.type(`i${code.replace(/^ +/gm, '').replaceAll('«', '<backspace>')}`);
  expect(await helix.text()).toBe(`${code.replaceAll('«', '')}\n`);
}

const PLAIN_PYTHON = `class A:
    def f(self, b):
        if b:
            return 1
        for c in b:
            print(c)
            continue
        while b:
            b.pop()
        «return 2`;

describe('a .pyideas file', () => {
  const helix = withHelix((home) => runSetup(home, 'helix'));

  test('is highlighted', async () => {
    await helix().open('a.pyideas', `\n${PROGRAM}`);
    const expected = {
      load: 'function',
      retries: 'variable.parameter',
      'except ValueError': 'keyword.control.exception',
      ValueError: 'type.builtin',
      '80': 'constant.numeric',
      'except OSError': 'keyword.control.exception',
      '!d': 'function.macro',
    };
    const drawn = Object.keys(expected).map((text) => [text, helix().scopeAt(text)]);
    expect(Object.fromEntries(drawn)).toEqual(expected);
  });

  test.each([
    ['plain Python', PLAIN_PYTHON],
    ['with and its clauses', 'with a:\n    b\n«except C:\n    d\n«else:\n    e\n«finally:\n    f'],
    ['an except-expression', 'def f():\n    a = b except C: d\n    e'],
    ['try', 'try:\n    a\n«except B:\n    raise\nfinally:\n    c'],
  ])('is indented as it is typed: %s', (_, code) => expectTypedAsShown(helix(), 'b.pyideas', code));

  test.each([
    ['retries', 'mia', 'retries'],
    ['80', 'mae', 'except ValueError as error: 80'],
    ['80', 'mie', '80'],
    ['print', 'maf', PROGRAM.trimEnd()],
  ])('at %s, has the text object %s', async (place, keys, selected) => {
    await helix().open('c.pyideas', PROGRAM);
    await helix().type(`/${place}\n;${keys}`);
    expect(await helix().selection()).toBe(selected);
  });

  test("has the server's diagnostics and fixes", async () => {
    await helix().open('d.pyideas', MISSPELT);
    await helix().waitFor(OUR_DIAGNOSTIC);
    helix().press('f-; a');
    await helix().waitFor('Use the colon form');
    helix().press('\n');
    await helix().waitFor('a = f() except E: 0');
  });
});

describe('with --python', () => {
  const helix = withHelix((home) => runSetup(home, 'helix', '--python'));

  test('a .py file is the language python, with the additions and our diagnostics', async () => {
    await helix().open('a.py', `\n${PROGRAM}${MISSPELT}`);
    helix().press(':set-language\n');
    await helix().waitFor(/^python$/m);
    expect(helix().scopeAt('except ValueError')).toBe('keyword.control.exception');
    expect(helix().scopeAt('except OSError')).toBe('keyword.control.exception');
    expect(helix().scopeAt('!d')).toBe(helix().scopeAt('!r'));
    await helix().waitFor(OUR_DIAGNOSTIC);
  });

  test('a .py file has our tree', async () => {
    await helix().open('b.py', 'f(a except B: c, d)\n');
    await helix().type('fcmia');
    expect(await helix().selection()).toBe('a except B: c');
  });

  test('a .py file is indented as it is typed', () =>
    expectTypedAsShown(helix(), 'c.py', PLAIN_PYTHON));

  test.each(['a.bzl', 'a.sage', 'Snakefile'])(
    '%s keeps the queries that it inherits',
    async (name) => {
      await helix().open(name, '\ndef load():\n    return 80\n');
      expect(helix().scopeAt('return')).toBe('keyword.control.return');
    },
  );
});

describe("with --python, over release 0.1.0 and the user's own settings for python", () => {
  const helix = withHelix((home) => {
    const server = new URL('helix/stand-in-server.js', import.meta.url);
    home.write(
      LANGUAGES,
      `[language-server.mine]
       command = ${JSON.stringify(process.execPath)}
       args = [${JSON.stringify(fileURLToPath(server))}]

       [[language]]
       name = "python"
       language-servers = ["mine"]
       formatter = { command = "tr", args = ["a-z", "A-Z"] }
       indent = { tab-width = 2, unit = "  " }

       [language.debugger]
       name = "mine"
       transport = "stdio"
       command = "cat"
       templates = []\n`,
    );
    installReleased(home, 'helix', true);
    runSetup(home, 'helix', '--python');
  });

  test("the user's server runs beside ours", async () => {
    await helix().open('a.py', `first\n${MISSPELT}`);
    await helix().waitFor('the stand-in has seen python');
    await helix().waitFor(OUR_DIAGNOSTIC);
  });

  test('the formatter and the indent apply', async () => {
    await helix().open('b.py', '\n');
    await helix().type('iif a:\nb');
    await helix().command('format');
    // A diagnostic may already stand at the end of the first line.
    await helix().waitFor(/^IF A:.*\n {2}B\b/m);
  });

  test('the debugger is still there', () => {
    const { env, root } = helix().home;
    const report = execFileSync(helixProgram(), ['--health', 'python'], { env, cwd: root });
    expect(String(report)).toMatch(/debug adapter:\n.*\/cat/);
  });
});
