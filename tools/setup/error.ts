import { describeSystemError } from '../source/index.js';

/** Setup could not do its work. Unless the message says otherwise, nothing was changed. */
export class SetupError extends Error {
  override name = 'SetupError';
}

/** Names the file and the cause of a failed system call. */
export function fileError(action: string, path: string, cause: unknown): SetupError {
  return new SetupError(`cannot ${action} ${path}: ${describeSystemError(cause)}`, { cause });
}
