import { structuredPatch, type StructuredPatchHunk } from 'diff';
import { encodeSource, printable, printableLine, type Source } from '../source/index.js';
import { painter } from './paint.js';

const CONTEXT = 3;

/** The search for the fewest changed lines takes quadratic time, so it stops after this many. */
const MOST_SEARCHED_CHANGES = 2000;

/** A diff from `source` to `text` for a person to read: decoded, with control characters shown. */
export function formatDiff(
  source: Pick<Source, 'path' | 'text'>,
  text: string,
  { color }: { color?: boolean } = {},
): string {
  if (text === source.text) return '';
  const paint = painter(color);
  const show = (whole: string): string => printable(whole.replace(/\r\n?/g, '\n'));
  const diff = unifiedDiff(printableLine(source.path), show(source.text), show(text));
  return diff.replace(/(?<=^|\n)[-+][^\n]*/g, (line) =>
    paint(line.startsWith('+') ? 'added' : 'removed', line),
  );
}

/** The same diff in the file's own bytes, for `git apply -p0` and `patch -p0`. */
export function diffAsPatch(source: Source, text: string): Buffer {
  if (text === source.text) return Buffer.alloc(0);
  // Latin-1 makes one character of each byte, whatever the file's encoding is.
  const [before, after] = [source.bytes, encodeSource(text, source)].map((bytes) =>
    bytes.toString('latin1'),
  );
  return Buffer.from(unifiedDiff(nameInPatch(source.path), before!, after!), 'latin1');
}

/** As in git: a tab ends a name that has a space, and other odd names are quoted as in C. */
function nameInPatch(path: string): string {
  const name = Buffer.from(path).toString('latin1');
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  const escaped = name.replace(/[^ -~]|["\\]|^ | $/g, octal);
  if (escaped !== name) return `"${escaped}"`;
  return name.includes(' ') ? `${name}\t` : name;
}

function unifiedDiff(name: string, before: string, after: string): string {
  const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const [old, fresh] = [linesOf(before), linesOf(after)];
  const limits = { context: CONTEXT, maxEditLength: MOST_SEARCHED_CHANGES };
  const hunks =
    old.length === fresh.length
      ? pairedHunks(old, fresh)
      : (structuredPatch(name, name, before, after, '', '', limits)?.hunks ?? [
          wholeHunk(old, fresh),
        ]);
  const range = (start: number, count: number): string =>
    `${count > 0 ? start : start - 1},${count}`;
  const body = hunks.map(
    ({ oldStart, oldLines, newStart, newLines, lines }) =>
      `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@\n${lines.join('\n')}\n`,
  );
  return `--- ${name}\n+++ ${name}\n${body.join('')}`;
}

function wholeHunk(old: readonly string[], fresh: readonly string[]): StructuredPatchHunk {
  const lines = old
    .flatMap((line) => marked('-', line))
    .concat(fresh.flatMap((line) => marked('+', line)));
  return { oldStart: 1, oldLines: old.length, newStart: 1, newLines: fresh.length, lines };
}

/** Most fixes keep each line in its place, and then no search is needed. */
function pairedHunks(old: readonly string[], fresh: readonly string[]): StructuredPatchHunk[] {
  const windows: { start: number; end: number }[] = [];
  old.forEach((line, index) => {
    if (line === fresh[index]) return;
    const start = Math.max(index - CONTEXT, 0);
    const end = Math.min(index + CONTEXT + 1, old.length);
    const last = windows.at(-1);
    if (last && start <= last.end) last.end = end;
    else windows.push({ start, end });
  });
  return windows.map(({ start, end }) => {
    const lines = old.slice(start, end).flatMap((line, offset) => {
      const fixed = fresh[start + offset]!;
      return line === fixed ? marked(' ', line) : [...marked('-', line), ...marked('+', fixed)];
    });
    const [first, count] = [start + 1, end - start];
    return { oldStart: first, oldLines: count, newStart: first, newLines: count, lines };
  });
}

function marked(mark: string, line: string): string[] {
  if (line.endsWith('\n')) return [mark + line.slice(0, -1)];
  return [mark + line, '\\ No newline at end of file'];
}
