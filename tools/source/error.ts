/** A file cannot be read or written as source text. The message names the file and the cause. */
export class SourceError extends Error {
  override readonly name = 'SourceError';
}
