// `pyideas lower src -o src` puts `a.py` beside `a.pyideas`, where a later run finds both. That
// run has to tell the output from a module that someone wrote, even if the source has changed
// since. So such output ends with a comment that holds a digest of the rest.
import { createHash } from 'node:crypto';
import { readSource, SourceError } from '../../source/index.js';
import { lowerSource } from './lower-source.js';

const STAMP = /# Written by `pyideas lower`; edit the source instead\. \[(\w+)\]\s*$/;

/** Line endings do not count, because git may convert them. */
function digest(bytes: string): string {
  const normal = bytes.replace(/\r\n?/g, '\n');
  return createHash('sha256').update(normal, 'latin1').digest('hex').slice(0, 12);
}

/** `output` with the comment that marks it as such. */
export function stamped(output: Buffer, lineEnding: string): Buffer {
  const bytes = output.toString('latin1') + lineEnding;
  const stamp = `# Written by \`pyideas lower\`; edit the source instead. [${digest(bytes)}]`;
  return Buffer.from(bytes + stamp + lineEnding, 'latin1');
}

function hasIntactStamp(output: Buffer): boolean {
  const bytes = output.toString('latin1');
  const stamp = STAMP.exec(bytes);
  return stamp !== null && stamp[1] === digest(bytes.slice(0, stamp.index));
}

/** Whether the file at `path` holds nothing but plain Python for `sourcePath`, new or old. */
export async function isOutputOf(path: string, sourcePath: string): Promise<boolean> {
  try {
    const { bytes } = await readSource(path);
    if (hasIntactStamp(bytes)) return true;
    // `pyideas lower a.pyideas > a.py` leaves no stamp.
    const result = await lowerSource(await readSource(sourcePath));
    return result.ok && result.bytes.equals(bytes);
  } catch (error) {
    if (error instanceof SourceError) return false;
    throw error;
  }
}
