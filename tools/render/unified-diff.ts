import { FILE_HEADERS_ONLY, formatPatch, structuredPatch, type StructuredPatchHunk } from 'diff';

const CONTEXT = 3;

export function unifiedDiff(name: string, before: string, after: string): string {
  const [old, fresh] = [before.split(/(?<=\n)/), after.split(/(?<=\n)/)];
  const hunks =
    old.length === fresh.length
      ? pairedHunks(old, fresh)
      : structuredPatch(name, name, before, after, '', '', { context: CONTEXT }).hunks;
  const headers = { oldHeader: undefined, newHeader: undefined };
  return formatPatch(
    { oldFileName: name, newFileName: name, ...headers, hunks },
    FILE_HEADERS_ONLY,
  );
}

/** Most fixes keep each line in its place. Searching for moved lines takes quadratic time. */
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
