import { access, constants, readFile, stat } from 'node:fs/promises';
import { SourceError } from './error.js';
import { describeSystemError } from './read.js';
import { encodeSource, type Source } from './source.js';

/**
 * Replaces the file of `source` with `text` in one step. It keeps the encoding, the permissions and
 * symbolic links. A failure says that the file "cannot be `action`", and leaves it as it was.
 */
export async function saveSource(source: Source, text: string, action = 'written'): Promise<void> {
  const { path } = source;
  const bytes = encodeSource(text, source);
  try {
    if (!(await stat(path)).isFile()) throw new Error('it is not a regular file');
    // Renaming a new file over the old one would get round its being read-only.
    await access(path, constants.W_OK);
    if (!source.bytes.equals(await readFile(path))) throw new Error('it changed after it was read');
    const { default: writeFileAtomic } = await import('write-file-atomic');
    await writeFileAtomic(path, bytes);
  } catch (cause) {
    throw new SourceError(`${path}: cannot be ${action}: ${describeSystemError(cause)}`, { cause });
  }
}
