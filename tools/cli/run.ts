// main.ts loads this file before any other, so that a warm start is quick. Keep its imports light.
import { constants } from 'node:os';
import type { Command } from 'commander';
import { exactArguments, exactEnvironment, run, type Program } from '../run/index.js';

interface Invocation {
  program: Program;
  args: string[];
  python: string | undefined;
  pythonOptions: string[];
}

/**
 * A word of Python's options: any flags, then perhaps one that takes a value, and that value.
 * `-E`, `-I` and `-S` are missing because they would keep the import hook out.
 */
const SHORT_OPTIONS = /^-(?=.)([bBdiOPqRsuv]*)(?:([cmWX])(.*))?$/s;

/** Reads the arguments as `python` does. Nothing if they ask for help or are wrong. */
function parse(words: string[]): Invocation | undefined {
  const args = [...words];
  const pythonOptions: string[] = [];
  let python: string | undefined;
  while (args[0]?.startsWith('-') && args[0] !== '-') {
    const word = args.shift()!;
    if (word === '--') break;
    if (/^--python(=|$)/.test(word)) {
      python = word.includes('=') ? word.slice('--python='.length) : args.shift();
      if (python === undefined) return undefined;
      continue;
    }
    const [isKnown, flags, option, attached] = SHORT_OPTIONS.exec(word) ?? [];
    if (!isKnown) return undefined;
    if (flags) pythonOptions.push(`-${flags}`);
    if (!option) continue;
    const value = attached || args.shift();
    if (value === undefined) return undefined;
    if (option === 'c') return { program: { code: value }, args, python, pythonOptions };
    if (option === 'm') return { program: { module: value }, args, python, pythonOptions };
    pythonOptions.push(`-${option}`, value);
  }
  return { program: args.shift(), args, python, pythonOptions };
}

/** Ends this process as the program ended, so that a shell sees the signal. */
function dieBy(signal: NodeJS.Signals): void {
  process.exitCode = 128 + constants.signals[signal];
  if (signal !== 'SIGKILL') {
    // Node ignores or uses some signals. Removing a last listener restores the default action.
    const listener = (): void => undefined;
    process.on(signal, listener).off(signal, listener);
  }
  process.kill(process.pid, signal);
}

/** Runs the program that `words`, the arguments after `run`, name. False if they name none. */
export async function runDirectly(words: string[]): Promise<boolean> {
  const invocation = parse(exactArguments(words));
  if (!invocation) return false;
  const { program, args, ...options } = invocation;
  try {
    const env = exactEnvironment();
    const result = await run(program, args, { ...options, env, forwardSignals: true });
    if (!result.ok) await (await import('./lower.js')).reportDiagnostics(result);
    else if (result.signal) dieBy(result.signal);
    else process.exitCode = result.status ?? undefined;
  } catch (error) {
    (await import('./status.js')).reportFailure(error);
  }
  return true;
}

/** Commander prints the help and reports wrong usage. It cannot read options as `python` does. */
export function register(program: Command): void {
  program
    .command('run')
    .description('run a program, as python would')
    .argument('[file]', 'a file, a folder, or - for standard input; none for a prompt')
    .argument('[args...]', "the program's arguments, options included")
    .option('-m <module>', 'run a module or package')
    .option('-c <code>', 'run the code')
    .option('--python <exe>', "the Python to use (default: the virtual environment's, else PATH's)")
    .allowUnknownOption()
    .passThroughOptions()
    .addHelpText(
      'after',
      "\nPython's options -b, -B, -d, -i, -O, -P, -q, -R, -s, -u, -v, -W and -X are passed on to it." +
        "\nExit status: the program's; 1 if it has errors, 2 if it could not start.",
    )
    .action(async (_file, _args, _flags, command: Command) => {
      const words = process.argv.slice(process.argv.indexOf('run', 2) + 1);
      if (await runDirectly(words)) return;
      const wrong = words.find((word) => /^-(?!-python)./.test(word) && !parse([word, '']));
      if (!wrong) command.error('error: an option lacks its value');
      command.error(
        /^-[A-Za-z]*[EIS]/.test(wrong)
          ? `error: option '${wrong}' would keep the import hook out; after \`pyideas setup python\`, python itself takes -E and -I`
          : `error: unknown option '${wrong}'`,
      );
    });
}
