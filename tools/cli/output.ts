import { Option } from 'commander';
import { reportFailure } from './status.js';

export type ColorChoice = 'auto' | 'always' | 'never';

/** The `--color` option, for commands that print in colour. */
export function colorOption(): Option {
  return new Option('--color <when>', 'when to use colour')
    .choices(['auto', 'always', 'never'])
    .default('auto');
}

/** Whether to colour `stream`: the option decides, then NO_COLOR, FORCE_COLOR and the terminal. */
export function useColor(
  choice: ColorChoice = 'auto',
  stream: NodeJS.WriteStream = process.stdout,
): boolean {
  if (choice !== 'auto') return choice === 'always';
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return stream.isTTY === true && TERM !== 'dumb';
}

/** Writes to standard output, and waits for a slow reader. */
export async function print(data: string | Uint8Array): Promise<void> {
  if (process.stdout.write(data)) return;
  await new Promise((resolve) => process.stdout.once('drain', resolve));
}

/** Makes the process end quietly, with the status so far, when its reader goes away. */
export function exitOnClosedOutput(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') reportFailure(`cannot write the output: ${error.message}`);
    process.exit();
  });
  // Messages that nobody reads are no reason to stop the work.
  process.stderr.on('error', () => undefined);
}
