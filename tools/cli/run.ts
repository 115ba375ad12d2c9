import { constants } from 'node:os';
import type { Command } from 'commander';
import { reportDiagnostics } from './lower.js';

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

async function runFile(file: string, args: string[], flags: { python?: string }): Promise<void> {
  const { run } = await import('../run/index.js');
  const result = await run(file, args, { python: flags.python, forwardSignals: true });
  if (!result.ok) await reportDiagnostics(result);
  else if (result.signal) dieBy(result.signal);
  else process.exitCode = result.status ?? undefined;
}

export function register(program: Command): void {
  program
    .command('run')
    .description('run a program, as python would')
    .argument('<file>', 'the program, or - for standard input')
    .argument('[args...]', "the program's arguments, options included")
    .option('--python <exe>', "the Python to use (default: the virtual environment's, else PATH's)")
    .passThroughOptions()
    .addHelpText(
      'after',
      "\nExit status: the program's; 1 if it has errors, 2 if it could not start.",
    )
    .action(runFile);
}
