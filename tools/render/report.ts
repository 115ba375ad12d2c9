import stringWidth from 'string-width';
import type { Range } from '../../bindings/typescript/index.js';
import { displayColumns } from '../../bindings/typescript/text/index.js';
import type { Diagnostic } from '../syntax/index.js';
import { printable, printableJson, printableLine } from '../source/index.js';
import { painter } from './paint.js';

interface NamedText {
  path: string;
  text: string;
}

/** `stringWidth` is slow, and most lines are ASCII. */
function width(text: string): number {
  return /[^ -~]/.test(text) ? stringWidth(text) : text.length;
}

/** How much of a long line is shown before the mark, under it, and after it. */
const CONTEXT = 100;

/** The first line of `range`, cut to a readable length, and the marks to go under it. */
function excerpt(
  line: string,
  { start, end }: Range,
): { shown: string; indent: number; marks: string } {
  const from = start.character;
  const to = Math.min(end.line === start.line ? end.character : line.length, from + CONTEXT);
  const show = (text: string): string => printable(text).replaceAll('\t', '    ');
  const before = (from > CONTEXT ? '…' : '') + show(line.slice(Math.max(from - CONTEXT, 0), from));
  const marked = show(line.slice(from, to));
  const after = show(line.slice(to, to + CONTEXT)) + (line.length > to + CONTEXT ? '…' : '');
  return {
    shown: before + marked + after,
    indent: width(before),
    marks: '^'.repeat(Math.max(width(marked), 1)),
  };
}

/** The code, with the name of the tool if another found the mistake: `ruff(F401)`. */
function codeOf({ source, code }: Diagnostic): string {
  if (!source) return code;
  return code ? `${source}(${code})` : source;
}

/** Each diagnostic as `file:line:column: code message`, with its source line marked. */
export function formatDiagnostics(
  { path, text }: NamedText,
  diagnostics: readonly Diagnostic[],
  { color }: { color?: boolean } = {},
): string {
  if (diagnostics.length === 0) return '';
  const paint = painter(color);
  const lines = text.split(/\r\n?|\n/);
  const column = displayColumns(text);
  const format = (diagnostic: Diagnostic): string => {
    const { range, severity, message, fix } = diagnostic;
    const code = printableLine(codeOf(diagnostic));
    const [headline = '', ...details] = message.split(/\r?\n/).map(printableLine);
    const number = String(range.start.line + 1);
    const margin = ' '.repeat(number.length);
    const place = `${printableLine(path)}:${number}:${column(range.start)}:`;
    const { shown, indent, marks } = excerpt(lines[range.start.line] ?? '', range);
    const label = severity === 'warning' ? `${code} warning:` : code;
    return [
      `${paint('bold', place)} ${paint(severity, label)} ${headline}`,
      paint('frame', `${margin} |`),
      `${paint('frame', `${number} |`)} ${shown}`,
      `${paint('frame', `${margin} |`)} ${' '.repeat(indent)}${paint(severity, marks)}`,
      ...details.map((detail) => `${paint('frame', `${margin} =`)} ${detail}`),
      ...(fix
        ? [
            `${paint('frame', `${margin} =`)} ${fix.certain ? 'fix' : 'suggestion'}: ${printableLine(fix.title)}`,
          ]
        : []),
      '\n',
    ].join('\n');
  };
  return diagnostics.map(format).join('');
}

/** Each diagnostic as a workflow command, which GitHub Actions shows beside the code. */
export function formatAnnotations(
  { path, text }: NamedText,
  diagnostics: readonly Diagnostic[],
): string {
  if (diagnostics.length === 0) return '';
  const column = displayColumns(text);
  const data = (value: string): string => printable(value.replace(/[%\r\n]/g, encodeURIComponent));
  const property = (value: string): string => data(value).replace(/[:,]/g, encodeURIComponent);
  const format = (diagnostic: Diagnostic): string => {
    const {
      range: { start, end },
      severity,
      message,
    } = diagnostic;
    // GitHub takes columns only for an annotation within one line.
    const columns = start.line === end.line ? `,col=${column(start)},endColumn=${column(end)}` : '';
    const place = `file=${property(path)},line=${start.line + 1}${columns},endLine=${end.line + 1}`;
    return `::${severity} ${place},title=${property(codeOf(diagnostic))}::${data(message)}\n`;
  };
  return diagnostics.map(format).join('');
}

export type Format = 'text' | 'json' | 'github';

/** Turns a run into output one file at a time, so that nothing piles up in memory. */
interface Formatter {
  file(source: NamedText, diagnostics: readonly Diagnostic[]): string;
  end(): string;
}

export function createFormatter(format: Format, color: boolean): Formatter {
  if (format === 'github') return { file: formatAnnotations, end: () => '' };
  if (format === 'text') {
    return { file: (source, found) => formatDiagnostics(source, found, { color }), end: () => '' };
  }
  let count = 0;
  const item = (value: object): string => `${count++ === 0 ? '[' : ','}\n${printableJson(value)}`;
  return {
    file: ({ path }, found) => found.map((diagnostic) => item({ path, ...diagnostic })).join(''),
    end: () => (count === 0 ? '[]\n' : '\n]\n'),
  };
}
