import { span, type Span, type SpanIndex } from '../../../bindings/typescript/text/index.js';
import { lineEndingOf } from '../../source/index.js';
import { lineStart, type Mapping } from '../../syntax/index.js';
import type { Code, Piece } from './code.js';

/** A logical line of output, or a whole statement that is copied as it is. */
export interface Line {
  /** Missing for a line that stays as it is, such as a blank one. */
  indent?: string;
  readonly code: Code;
  /** The source's own comment and line ending, if the line has them. */
  tail?: Code;
}

const LINE_BREAK = /\r\n?|\n/g;

function indentAt(source: string, offset: number): string {
  return /^[ \t\f]*/.exec(source.slice(lineStart(source, offset), offset))![0];
}

/** Joins lines into text, and keeps track of where each part came from. */
export class Printer {
  text = '';
  readonly mappings: Mapping[] = [];
  private readonly lineEnding: string;

  constructor(
    private readonly source: string,
    private readonly strings: SpanIndex<Span>,
  ) {
    this.lineEnding = lineEndingOf(source);
  }

  print(lines: readonly Line[]): this {
    for (const line of lines) {
      this.text += line.indent ?? '';
      this.printCode(line);
      for (const piece of line.tail ?? []) this.write(piece);
      const last = (line.tail ?? line.code).at(-1)?.text ?? '';
      const isLast = line === lines.at(-1) && !/[\r\n]/.test(this.source.at(-1) ?? '');
      if (!/[\r\n]/.test(last.at(-1) ?? '') && !isLast) this.text += this.lineEnding;
    }
    return this;
  }

  private printCode({ code, indent }: Line): void {
    let sourceIndent: string | undefined;
    for (const piece of code) {
      if (indent === undefined || !piece.copied || !/[\r\n]/.test(piece.text)) {
        this.write(piece);
        continue;
      }
      sourceIndent ??= indentAt(this.source, code.find(({ copied }) => copied)!.startIndex);
      if (sourceIndent === indent) this.write(piece);
      else this.writeShifted(piece, sourceIndent, indent);
    }
  }

  /** Moves continuation lines along with their first line, except inside strings. */
  private writeShifted(piece: Piece, from: string, to: string): void {
    const writePart = (start: number, end: number): void => {
      const text = piece.text.slice(start, end);
      const startIndex = piece.startIndex + start;
      this.write({ text, startIndex, endIndex: startIndex + text.length, copied: true });
    };
    let done = 0;
    for (const match of piece.text.matchAll(LINE_BREAK)) {
      const start = match.index + match[0].length;
      if (this.strings.covers(piece.startIndex + match.index)) continue;
      if (!piece.text.startsWith(from, start) || /[\r\n]/.test(piece.text[start] ?? '')) continue;
      writePart(done, start);
      this.text += to;
      done = start + from.length;
    }
    writePart(done, piece.text.length);
  }

  private write({ text, startIndex, endIndex, copied }: Piece): void {
    if (text === '') return;
    const output = span(this.text.length, this.text.length + text.length);
    this.mappings.push({ source: span(startIndex, endIndex), output, copied });
    this.text += text;
  }
}
