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

/** The columns that `text` fills. `stringWidth` is slow, and most lines do not need it. */
function width(text: string): number {
  return /[^ -~…]/.test(text) ? stringWidth(text) : text.length;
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

type DiagnosticPrinter = (diagnostic: Diagnostic) => string;

/** `file:line:column: code message`, and the source line with the place marked. */
function asText({ path, text }: NamedText, color?: boolean): DiagnosticPrinter {
  const paint = painter(color);
  const lines = text.split(/\r\n?|\n/);
  const column = displayColumns(text);
  return (diagnostic) => {
    const { range, severity, message, fix } = diagnostic;
    const code = printableLine(codeOf(diagnostic));
    const [headline = '', ...notes] = message.split(/\r?\n/);
    if (fix) notes.push(`${fix.certain ? 'fix' : 'suggestion'}: ${fix.title}`);
    const number = String(range.start.line + 1);
    const margin = ' '.repeat(number.length);
    const place = `${printableLine(path)}:${number}:${column(range.start)}:`;
    const { shown, indent, marks } = excerpt(lines[range.start.line] ?? '', range);
    const label = severity === 'warning' ? `${code} warning:` : code;
    return [
      `${paint('bold', place)} ${paint(severity, label)} ${printableLine(headline)}`,
      paint('frame', `${margin} |`),
      `${paint('frame', `${number} |`)} ${shown}`,
      `${paint('frame', `${margin} |`)} ${' '.repeat(indent)}${paint(severity, marks)}`,
      ...notes.map((note) => `${paint('frame', `${margin} =`)} ${printableLine(note)}`),
      '\n',
    ].join('\n');
  };
}

/** A workflow command, which GitHub Actions shows beside the code. */
function asAnnotation({ path, text }: NamedText): DiagnosticPrinter {
  const column = displayColumns(text);
  const data = (value: string): string => printable(value.replace(/[%\r\n]/g, encodeURIComponent));
  const property = (value: string): string => data(value).replace(/[:,]/g, encodeURIComponent);
  return (diagnostic) => {
    const { range, severity, message } = diagnostic;
    const { start, end } = range;
    // GitHub takes columns only for an annotation within one line.
    const columns = start.line === end.line ? `,col=${column(start)},endColumn=${column(end)}` : '';
    const place = `file=${property(path)},line=${start.line + 1}${columns},endLine=${end.line + 1}`;
    return `::${severity} ${place},title=${property(codeOf(diagnostic))}::${data(message)}\n`;
  };
}

export type Format = 'text' | 'json' | 'github';

/** The output of a run. It comes one diagnostic at a time, since a file may have a million. */
export class Report {
  private count = 0;

  constructor(
    private readonly format: Format,
    private readonly color?: boolean,
  ) {}

  *file(file: NamedText, diagnostics: readonly Diagnostic[]): Generator<string> {
    let print: DiagnosticPrinter | undefined;
    for (const diagnostic of diagnostics) {
      yield (print ??= this.printerFor(file))(diagnostic);
      this.count++;
    }
  }

  /** What follows the last file. */
  end(): string {
    if (this.format !== 'json') return '';
    return this.count === 0 ? '[]\n' : '\n]\n';
  }

  private printerFor(file: NamedText): DiagnosticPrinter {
    if (this.format === 'text') return asText(file, this.color);
    if (this.format === 'github') return asAnnotation(file);
    return (diagnostic) =>
      `${this.count === 0 ? '[' : ','}\n${printableJson({ path: file.path, ...diagnostic })}`;
  }
}

/** The diagnostics of one file, as `pyideas check` prints them. */
export function formatDiagnostics(
  file: NamedText,
  diagnostics: readonly Diagnostic[],
  { color }: { color?: boolean } = {},
): string {
  return [...new Report('text', color).file(file, diagnostics)].join('');
}
