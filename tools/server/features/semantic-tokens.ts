import type * as lsp from 'vscode-languageserver/node.js';
import type { Document, Highlight, Range } from '../../../bindings/typescript/index.js';
import { commonEnds } from '../../../bindings/typescript/text/index.js';
import type { Legend } from './legend.js';

/** The protocol's numbers for one token: two for its place, then its length, type and modifiers. */
const TOKEN_SIZE = 5;

/** The tokens of one line, in the protocol's form. `encode` fills in the distance between lines. */
type LineTokens = number[];

/** Shared by all documents, so that an id from before a file was closed matches nothing. */
let lastResultId = 0;

function byLine(
  legend: Legend,
  highlights: Highlight[],
  firstLine: number,
  lineCount: number,
): LineTokens[] {
  const lines = Array.from({ length: lineCount }, (): LineTokens => []);
  let previous = 0;
  for (const { range, name } of highlights) {
    const kind = legend.kindOf(name);
    if (!kind) continue;
    const { line, character } = range.start;
    const tokens = lines[line - firstLine]!;
    const distance = tokens.length === 0 ? character : character - previous;
    tokens.push(0, distance, range.end.character - character, ...kind);
    previous = character;
  }
  return lines;
}

function encode(lines: readonly LineTokens[], firstLine: number): number[] {
  const data: number[] = [];
  let previous = -firstLine;
  lines.forEach((tokens, line) => {
    if (tokens.length === 0) return;
    data.push(line - previous);
    for (let at = 1; at < tokens.length; at++) data.push(tokens[at]!);
    previous = line;
  });
  return data;
}

/** At most one edit, of whole tokens, which some clients require. */
function difference(old: number[], data: number[]): lsp.SemanticTokensEdit[] {
  const { prefix, suffix } = commonEnds(old, data);
  if (prefix === old.length && prefix === data.length) return [];
  const [start, kept] = [prefix - (prefix % TOKEN_SIZE), suffix - (suffix % TOKEN_SIZE)];
  return [
    { start, deleteCount: old.length - kept - start, data: data.slice(start, data.length - kept) },
  ];
}

/** A document's semantic tokens. After edits, only the lines that changed are highlighted again. */
export class SemanticTokens {
  private lines: LineTokens[] = [];
  /** How many of `lines`, from the start and from the end, no edit has touched. */
  private intact = { leading: 0, trailing: 0 };
  private sent: Required<lsp.SemanticTokens> | undefined;

  constructor(
    private readonly document: Document,
    private readonly legend: Legend,
  ) {}

  get areInUse(): boolean {
    return this.sent !== undefined;
  }

  /** Takes the `changedRanges` of each edit. */
  invalidate(changed: readonly Range[]): void {
    const [first, last] = [changed[0], changed.at(-1)];
    if (!first || !last) return;
    this.intact = {
      leading: Math.min(this.intact.leading, first.start.line),
      trailing: Math.min(this.intact.trailing, this.document.lineCount - 1 - last.end.line),
    };
  }

  full(): Required<lsp.SemanticTokens> {
    this.refresh();
    return (this.sent = { resultId: String(++lastResultId), data: encode(this.lines, 0) });
  }

  /** What changed since the last result, or all tokens if the client has another. */
  delta(previousResultId: string): lsp.SemanticTokens | lsp.SemanticTokensDelta {
    const previous = this.sent;
    const { resultId, data } = this.full();
    if (!previous || previous.resultId !== previousResultId) return { resultId, data };
    return { resultId, edits: difference(previous.data, data) };
  }

  range(range: Range): lsp.SemanticTokens {
    const [start, end] = [this.document.clamp(range.start), this.document.clamp(range.end)];
    const highlights = this.document.highlights({ start, end });
    return {
      data: encode(
        byLine(this.legend, highlights, start.line, end.line - start.line + 1),
        start.line,
      ),
    };
  }

  private refresh(): void {
    const { document, lines } = this;
    const { leading, trailing } = this.intact;
    const end = document.lineCount - trailing;
    if (leading >= end) return;
    const highlights = document.highlights({
      start: { line: leading, character: 0 },
      end: { line: end, character: 0 },
    });
    this.lines = lines
      .slice(0, leading)
      .concat(
        byLine(this.legend, highlights, leading, end - leading),
        lines.slice(lines.length - trailing),
      );
    this.intact = { leading: document.lineCount, trailing: document.lineCount };
  }
}
