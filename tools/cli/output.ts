import type { Writable } from 'node:stream';
import { Option } from 'commander';
import { reportFailure } from './status.js';

const CHUNK_LENGTH = 1 << 16;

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

/** Writes to standard output or to `stream`, and waits for a slow reader. */
export function print(data: string | Uint8Array, stream: Writable = process.stdout): Promise<void> {
  return new Promise((resolve) => stream.write(data, () => resolve()));
}

/** Prints many small pieces in few writes, without ever holding them all. */
export async function printPieces(pieces: Iterable<string>, stream?: Writable): Promise<void> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    await print(chunk, stream);
    chunk = '';
  }
  if (chunk) await print(chunk, stream);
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
