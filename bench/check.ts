// What `check` costs: beside parsing alone, per keystroke, at ten times the input, and beside ruff.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Document, type BackendName } from '../bindings/typescript/index.js';
import { cachePath } from '../scripts/cache.js';
import { PYTHON } from '../test/check/support/cpython.js';
import { Random } from '../test/support/random.js';
import { readStdlib, stdlibFiles } from '../test/support/stdlib.js';
import { Checker } from '../tools/check/index.js';
import { bestTime, cpuTime, reportTarget } from './support/measure.js';
import { keystrokes, realCode } from './support/typing.js';

const RUFF_VERSION = '0.17.8';
const COMMAND = ['dist/tools/cli/main.js', 'check'];
const KEYSTROKES = 1000;

const ms = (time: number): string => `${time.toFixed(time < 10 ? 2 : 0)} ms`;
const times = (ratio: number): string => `${ratio.toFixed(2)} times`;

async function besideParsing(backend: BackendName): Promise<void> {
  const texts = new Random(1).sample(stdlibFiles(), 200).map((path) => readStdlib(path));
  const timeAll = (use: (document: Document) => unknown): Promise<number> =>
    bestTime(3, async () => {
      for (const text of texts) {
        const document = await Document.open(text, { backend });
        use(document);
        document.dispose();
      }
    });
  const parsing = await timeAll((document) => document.tree);
  const checking = await timeAll((document) => new Checker().check(document));
  reportTarget(
    `${backend}, ${texts.length} modules: parse ${ms(parsing)}, parse and check ${ms(checking)}: ${times(checking / parsing)}`,
    'at most 3',
    checking <= 3 * parsing,
  );
}

async function perKeystroke(): Promise<void> {
  const document = await Document.open(realCode(5000));
  const whole = await bestTime(5, () => new Checker().check(document));
  const checker = new Checker();
  checker.check(document);
  const edits = keystrokes(document);
  let total = 0;
  for (let count = 0; count < KEYSTROKES; count++) {
    document.edit([edits.next().value]);
    total += await cpuTime(() => checker.check(document));
  }
  console.log(
    `${document.lineCount} lines, without parsing: a first check ${ms(whole)}, after a keystroke ${ms(total / KEYSTROKES)}`,
  );
  document.dispose();
}

/** The processor time in milliseconds and the peak memory in MiB of the command on one file. */
function commandCost(folder: string, text: string): { time: number; memory: number } {
  const path = join(folder, 'input.py');
  writeFileSync(path, text);
  const probe = `data:text/javascript,process.on('exit',()=>console.error(JSON.stringify(process.resourceUsage())))`;
  const runs = Array.from({ length: 3 }, () => {
    const { stderr } = spawnSync(process.execPath, ['--import', probe, ...COMMAND, path], {
      stdio: ['ignore', 'ignore', 'pipe'],
      encoding: 'utf8',
    });
    return JSON.parse(stderr.slice(stderr.indexOf('{'))) as NodeJS.ResourceUsage;
  });
  return {
    time: Math.min(...runs.map((run) => run.userCPUTime + run.systemCPUTime)) / 1000,
    memory: Math.min(...runs.map((run) => run.maxRSS)) / 1024,
  };
}

function growth(folder: string): void {
  const shapes: Record<string, (lines: number) => string> = {
    'real code': (lines) => realCode(20_000).repeat(lines / 20_000),
    'one dictionary': (lines) => `table = {\n${'    "key": (1, "value"),\n'.repeat(lines)}}\n`,
    'a misspelt handler on each line': (lines) => 'x = f(a) except E -> b\n'.repeat(lines),
    'an unclosed bracket on each line': (lines) => 'x = f(a, b\n'.repeat(lines),
  };
  const idle = commandCost(folder, '');
  for (const [name, shape] of Object.entries(shapes)) {
    const [small, large] = [
      commandCost(folder, shape(20_000)),
      commandCost(folder, shape(200_000)),
    ];
    const time = (large.time - idle.time) / (small.time - idle.time);
    const memory = (large.memory - idle.memory) / (small.memory - idle.memory);
    reportTarget(
      `${name}, 10 times the lines: ${times(time)} the time (${ms(large.time)}), ${times(memory)} the memory (${large.memory.toFixed(0)} MiB)`,
      'at most 15',
      time <= 15 && memory <= 15,
    );
  }
}

function installedRuff(): string {
  const folder = cachePath(`ruff-${RUFF_VERSION}`);
  const ruff = join(folder, 'bin', 'ruff');
  if (!existsSync(ruff)) {
    execFileSync(PYTHON, [
      '-m',
      'pip',
      'install',
      '--quiet',
      '--target',
      folder,
      `ruff==${RUFF_VERSION}`,
    ]);
  }
  return ruff;
}

function besideRuff(): void {
  const files = stdlibFiles();
  const elapsed = (command: string, args: string[]): number => {
    const runs = Array.from({ length: 3 }, () => {
      const start = performance.now();
      execFileSync(command, [...args, ...files], {
        env: { ...process.env, RAYON_NUM_THREADS: '1' },
      });
      return performance.now() - start;
    });
    return Math.min(...runs);
  };
  // With only the rule for unreadable files selected, ruff reports nothing but syntax errors.
  const ruff = elapsed(installedRuff(), [
    'check',
    '--isolated',
    '--no-cache',
    '--select=E902',
    '--target-version=py314',
  ]);
  const ours = elapsed(process.execPath, COMMAND);
  console.log(
    `${files.length} modules, whole command, one thread: ruff ${RUFF_VERSION} ${ms(ruff)}, pyideas ${ms(ours)}: ${times(ours / ruff)}`,
  );
}

await besideParsing('native');
await besideParsing('wasm');
await perKeystroke();
const folder = mkdtempSync(join(tmpdir(), 'pyideas-bench-'));
try {
  growth(folder);
} finally {
  rmSync(folder, { recursive: true });
}
besideRuff();
