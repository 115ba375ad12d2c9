import { printable } from '../source/index.js';

/** The exit statuses that all commands share. */
export const Status = {
  ok: 0,
  /** The command ran, and found errors in the code. */
  errorsFound: 1,
  /** Wrong usage, an unreadable file, or anything else that kept the command from its work. */
  failed: 2,
} as const;

export type Status = (typeof Status)[keyof typeof Status];

/** The last line of the help of the commands that only parse. */
export const STATUS_HELP =
  '\nExit status: 0 fine, 1 a syntax error, 2 wrong usage or an unreadable file.';

/** Sets the exit status, unless a graver one is set already. */
export function raiseStatus(status: Status): void {
  process.exitCode = Math.max(Number(process.exitCode ?? Status.ok), status);
}

/** Prints `pyideas: message` and sets status 2. The command may go on with its other files. */
export function reportFailure(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  process.stderr.write(`pyideas: ${printable(message)}\n`);
  raiseStatus(Status.failed);
}
