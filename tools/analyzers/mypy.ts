import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import {
  search,
  type Position,
  type Range,
  type Text,
} from '../../bindings/typescript/text/index.js';
import { ancestry } from '../shadow/index.js';
import { lineOf, readJson, type Analyzer, type Report } from './analyzer.js';

interface Entry {
  file: string;
  line: number;
  column: number;
  end_line?: number | null;
  end_column?: number | null;
  message: string;
  hint: string | null;
  code: string | null;
  severity: string;
}

/** The column that mypy gives to each place in a line, from before its first character to its end. */
type Measure = (characters: readonly string[]) => number[];

const inCharacters: Measure = (characters) => [...characters.keys(), characters.length];
const inBytes: Measure = (characters) => {
  let bytes = 0;
  return [0, ...characters.map((character) => (bytes += Buffer.byteLength(character)))];
};
/** The native parser of mypy 2 counts characters, and then converts them as if they were bytes. */
const convertedTwice: Measure = (characters) => {
  const offsets = inBytes(characters);
  return inCharacters(characters).map((index) => {
    const count = search(offsets, (offset) => offset >= index);
    return index - (offsets[count]! - count);
  });
};

/** How mypy counts columns depends on its version and settings, so each run checks this line too. */
const PROBE = { path: '.pyideas/_columns.py', before: '_ = "éé"; reveal_type(', after: '_)\n' };

export const mypy: Analyzer = async ({ mirror, targets, run }) => {
  await mirror.override(PROBE.path, PROBE.before + PROBE.after);
  // mypy refuses a file that it meets twice.
  const named = new Set(targets.map((target) => resolve(target)));
  const outermost = targets.filter(
    (target) =>
      !ancestry(resolve(target))
        .slice(1)
        .some((folder) => named.has(folder)),
  );
  const flags = ['--output=json', '--no-error-summary', `--cache-dir=${cacheFolder()}`];
  // When it finds nothing, mypy prints nothing. This report shows that it has run.
  const receipt = `${mirror.toMirror(PROBE.path)}.xml`;
  // The next tool must not find the probe.
  const output = await run([
    ...flags,
    `--junit-xml=${receipt}`,
    ...outermost,
    `./${PROBE.path}`,
  ]).finally(() => mirror.release(PROBE.path));
  const lines = output.stdout.split('\n').filter((line) => line.startsWith('{'));
  if (lines.length === 0 && (output.stdout.trim() || !existsSync(receipt))) return { output };
  const reports = readJson(`[${lines.join()}]`, toReports);
  // With JSON output, mypy counts a note as an error, so the probe alone makes its status 1.
  if (output.status === 1 && reports?.length === 0) {
    return { output: { ...output, status: 0 }, reports };
  }
  const wasBlocked = output.status === 2 && reports?.some(({ code }) => code === 'syntax');
  if (!wasBlocked) return { output, reports: output.status > 1 ? undefined : reports };
  const note = '\nmypy checks nothing else until this is put right';
  return { output, reports: reports!.map((each) => ({ ...each, message: each.message + note })) };
};

/** A cold mypy takes many seconds, so its cache is kept, though not among the sources. */
function cacheFolder(): string {
  const project = createHash('sha256').update(process.cwd()).digest('hex').slice(0, 16);
  const root = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
  return resolve(root, 'pyideas', 'mypy', project);
}

function toReports(entries: Entry[]): Report[] {
  const isProbe = ({ file }: Entry): boolean => file.replaceAll('\\', '/').endsWith(PROBE.path);
  const probed = entries.find((entry) => isProbe(entry) && entry.severity === 'note');
  const fits = (measure: Measure): boolean => measure([...PROBE.before]).at(-1) === probed?.column;
  const measure = [inCharacters, convertedTwice].find(fits) ?? inBytes;
  return entries
    .filter((entry) => !isProbe(entry))
    .map((entry) => ({
      path: entry.file,
      code: entry.code ?? 'misc',
      message: entry.hint ? `${entry.message}\n${entry.hint}` : entry.message,
      level: entry.severity === 'note' ? 'note' : 'error',
      range: (text) => rangeOf(text, entry, measure),
    }));
}

function rangeOf(text: Text, entry: Entry, measure: Measure): Range {
  const line = Math.max(entry.line - 1, 0);
  const content = lineOf(text, line);
  const endLine = (entry.end_line ?? entry.line) - 1;
  const endColumn = entry.end_column ?? entry.column + 1;
  // mypy marks an import or an unused `type: ignore` by its line alone.
  if (entry.column < 0 || (entry.column === 0 && endLine === line && endColumn <= 1)) {
    const start = { line, character: content.length - content.trimStart().length };
    return { start, end: { line, character: content.length } };
  }
  const start = positionOf(text, line, entry.column, measure);
  const end = positionOf(text, endLine, endColumn, measure);
  return { start, end: text.offsetAt(end) < text.offsetAt(start) ? start : end };
}

function positionOf(text: Text, line: number, column: number, measure: Measure): Position {
  const content = lineOf(text, line);
  if (Buffer.byteLength(content) === content.length) return { line, character: column };
  const characters = [...content];
  const fitting = measure(characters).flatMap((each, index) => (each === column ? index : []));
  // Converting twice can give two places one column. A finding never ends inside a word.
  const isInWord = (index: number): boolean =>
    /^[\p{XID_Continue}]{2}$/u.test(characters.slice(Math.max(index - 1, 0), index + 1).join(''));
  const index = fitting.find((each) => !isInWord(each)) ?? fitting[0] ?? characters.length;
  return { line, character: characters.slice(0, index).join('').length };
}
