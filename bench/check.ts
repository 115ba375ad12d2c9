// What `check` costs: beside parsing alone, per keystroke, at ten times the input, and beside ruff.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Document, type BackendName } from '../bindings/typescript/index.js';
import { pythonEnvironment } from '../scripts/programs.js';
import { Random } from '../test/support/random.js';
import { readStdlib, stdlibFiles } from '../test/support/stdlib.js';
import { Checker } from '../tools/check/index.js';
import { MAX_SOURCE_BYTES } from '../tools/source/index.js';
import { bestTime, cpuTime, reportTarget } from './support/measure.js';
import { keystrokes, realCode } from './support/typing.js';

const RUFF_VERSION = '0.17.8';
const COMMAND = 'dist/tools/cli/main.js';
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

/** The processor time in milliseconds and the peak memory in MiB of a command on one file. */
function commandCost(args: string, path: string, text: string): { time: number; memory: number } {
  writeFileSync(path, text);
  const probe = `data:text/javascript,process.on('exit',()=>console.error(JSON.stringify(process.resourceUsage())))`;
  const command = ['--import', probe, COMMAND, ...args.split(' '), path];
  const { stderr } = spawnSync(process.execPath, command, {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  const usage = JSON.parse(stderr.slice(stderr.lastIndexOf('{'))) as NodeJS.ResourceUsage;
  return { time: (usage.userCPUTime + usage.systemCPUTime) / 1000, memory: usage.maxRSS / 1024 };
}

const fill = (piece: string, size: number): string => piece.repeat(size / Buffer.byteLength(piece));

/** Texts of about a given size in bytes, and never more. */
const SHAPES = {
  'real code': (size) => fill(realCode(2000), size),
  'a list on one line': (size) => `x = [${fill('1,', size - 8)}]\n`,
  'misspelt handlers on one line': (size) => `x = [${fill('a except E -> b,', size - 8)}]\n`,
  'an unclosed bracket on each line': (size) => fill('x = f(a, b\n', size),
} satisfies Record<string, (size: number) => string>;

/** A command, a shape, and the size to which that shape grows from a tenth of it. */
const GROWTH: [string, keyof typeof SHAPES, number][] = [
  ['check', 'real code', MAX_SOURCE_BYTES],
  ['check', 'a list on one line', MAX_SOURCE_BYTES],
  ['check', 'misspelt handlers on one line', 2 ** 20],
  ['check', 'an unclosed bracket on each line', 2 ** 20],
  ['parse', 'a list on one line', 2 ** 21],
  ['highlight --html', 'a list on one line', 2 ** 20],
];

function growth(path: string): void {
  for (const [command, name, size] of GROWTH) {
    const cost = (text: string): ReturnType<typeof commandCost> => commandCost(command, path, text);
    const [idle, small, large] = [
      cost('a\n'),
      cost(SHAPES[name](size / 10)),
      cost(SHAPES[name](size)),
    ];
    const time = (large.time - idle.time) / (small.time - idle.time);
    const memory = (large.memory - idle.memory) / (small.memory - idle.memory);
    reportTarget(
      `${command}, ${name}, ${size / 2 ** 20} MiB beside a tenth: ${times(time)} the time (${ms(large.time)}), ${times(memory)} the memory (${large.memory.toFixed(0)} MiB)`,
      'at most 15 times, and 4,096 MiB',
      time <= 15 && memory <= 15 && large.memory <= 4096,
    );
  }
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
  const ruff = elapsed(join(pythonEnvironment('ruff', [`ruff==${RUFF_VERSION}`]), 'ruff'), [
    'check',
    '--isolated',
    '--no-cache',
    '--select=E902',
    '--target-version=py314',
  ]);
  const ours = elapsed(process.execPath, [COMMAND, 'check']);
  console.log(
    `${files.length} modules, whole command, one thread: ruff ${RUFF_VERSION} ${ms(ruff)}, pyideas ${ms(ours)}: ${times(ours / ruff)}`,
  );
}

await besideParsing('native');
await besideParsing('wasm');
await perKeystroke();
const folder = mkdtempSync(join(tmpdir(), 'pyideas-bench-'));
try {
  growth(join(folder, 'input.pyideas'));
} finally {
  rmSync(folder, { recursive: true });
}
besideRuff();
