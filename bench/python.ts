// How fast a Python starts with `.pyideas` modules, beside one with plain modules.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { lower } from '../tools/lower/index.js';
import { packageRoot } from '../tools/source/index.js';
import { reportTarget } from './support/measure.js';

const MODULES = 30;
const FUNCTIONS = 10;
const COMMAND = join(packageRoot, 'dist/tools/cli/main.js');

const DEFINITIONS = Array.from(
  { length: FUNCTIONS },
  (_, index) => `def read_${index}(path, limits):
    with open(path) as file:
        words = file.read().split()
    except OSError:
        return None
    total = 0
    for word in words:
        number = (int(word) except ValueError: 0)
        total += min(number, limits.get(word, number))
    return f"{total!d}"
`,
);
const MODULE = DEFINITIONS.join('\n\n');

const folder = mkdtempSync(join(tmpdir(), 'pyideas-'));
// Variables such as NODE_EXTRA_CA_CERTS slow a bare start, which would flatter the ratios.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(PYTHON|NODE_)/.test(name)),
);

function execute(program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd: folder, env, encoding: 'utf8' });
}

function makeEnvironment(name: string): string {
  execute(process.env.PYTHON ?? 'python3', '-m', 'venv', '--without-pip', name);
  return join(folder, name, 'bin/python');
}

/** Writes a program that imports `count` modules, and gives its path. */
function writeProgram(name: string, count: number, text: string, suffix: string): string {
  mkdirSync(join(folder, name));
  const modules = Array.from({ length: count }, (_, index) => `module_${index}`);
  for (const module of modules) writeFileSync(join(folder, name, module + suffix), text);
  writeFileSync(join(folder, name, 'main.py'), modules.map((m) => `import ${m}\n`).join(''));
  return join(name, 'main.py');
}

/** Reports the first command's time over the sum of the others'. */
function compare(title: string, target: number, rounds: number, ...commands: string[][]): void {
  const timer = join(import.meta.dirname, 'python', 'time_commands.py');
  const answer = execute(bare, timer, String(rounds), JSON.stringify(commands));
  const [measured, ...others] = JSON.parse(answer) as [number, ...number[]];
  const reference = others.reduce((sum, time) => sum + time);
  const ratio = measured / reference;
  const times = `${measured.toFixed(1)} ms over ${reference.toFixed(1)} ms`;
  reportTarget(
    `${title}: ${times}, ${ratio.toFixed(2)} times`,
    `at most ${target}`,
    ratio <= target,
  );
}

const [bare, setUp] = [makeEnvironment('bare'), makeEnvironment('set-up')];
try {
  execute(process.execPath, COMMAND, 'setup', 'python', '--env', 'set-up');
  const twin = await lower(MODULE);
  if (!twin.ok) throw new Error('the module cannot be lowered');
  const empty = writeProgram('empty', 0, '', '.py');
  writeFileSync(join(folder, 'app.pyideas'), MODULE);

  const lines = MODULE.split('\n').length - 1;
  console.log(`${execute(bare, '--version').trim()}; the least time on the clock of many starts.`);
  console.log(`Each module has ${lines} lines with ${3 * FUNCTIONS} additions.`);
  compare(
    `warm start with ${MODULES} .pyideas modules, over their plain twins without set-up`,
    1.3,
    100,
    [setUp, writeProgram('warm', MODULES, MODULE, '.pyideas')],
    [bare, writeProgram('twins', MODULES, twin.text, '.py')],
  );
  compare(
    'start of an empty program, over the same without set-up',
    1.1,
    200,
    [setUp, empty],
    [bare, empty],
  );
  // Lowering costs in step with the additions, so this ratio depends on how many a module has.
  for (const functions of [1, FUNCTIONS]) {
    const text = DEFINITIONS.slice(0, functions).join('\n\n');
    compare(
      `cold start with ${MODULES} modules of ${3 * functions} additions, over one`,
      2,
      7,
      [setUp, '-B', writeProgram(`cold-${functions}`, MODULES, text, '.pyideas')],
      [setUp, '-B', writeProgram(`one-${functions}`, 1, text, '.pyideas')],
    );
  }
  compare(
    'warm `pyideas run`, over a bare Node and then a bare Python',
    2,
    30,
    [process.execPath, COMMAND, 'run', '--python', bare, 'app.pyideas'],
    [process.execPath, '-e', '0'],
    [bare, empty],
  );
} finally {
  rmSync(folder, { recursive: true, force: true });
}
