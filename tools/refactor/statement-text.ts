import type { Document, SyntaxNode } from '../../bindings/typescript/index.js';
import { SpanIndex, type Span } from '../../bindings/typescript/text/index.js';
import { lineEndingOf } from '../source/index.js';
import { lineStart, parts, type Clause } from '../syntax/index.js';

const DEFAULT_STEP = '    ';
const BYTE_ORDER_MARK = '\ufeff';

/** The start of a line that is not blank. */
const LINE_START = /(?<=\n|\r(?!\n))[ \t]*(?=[^ \t\r\n])/g;
const COMMENT_LINE = /\s*?[\r\n]([ \t]*)#[^\r\n]*/y;
const LINE_REST = /[ \t\f;]*(?:#[^\r\n]*)?/y;

/** The lines and the indentation of one statement, and the means to move its parts. */
export class StatementText {
  readonly text: string;
  /** The indentation of the line where the statement starts. */
  readonly indent: string;
  readonly lineEnding: string;
  private readonly strings: SpanIndex<Span>;
  private knownStep?: string;

  constructor(
    private readonly document: Document,
    private readonly node: SyntaxNode,
  ) {
    const text = (this.text = document.text);
    this.indent = this.indentAt(node.startIndex);
    const rest = text.slice(node.startIndex);
    this.lineEnding = lineEndingOf(/[\r\n]/.test(rest) ? rest : text);
    const outermost = new SpanIndex<Span>(node.descendantsOfType('string')).within(node);
    this.strings = new SpanIndex([...outermost]);
  }

  /** One level of indentation, as this statement, the block around it or the file has it. */
  get step(): string {
    return (this.knownStep ??= this.findStep());
  }

  private findStep(): string {
    const firstStep = (blocks: SyntaxNode[]): string | undefined => {
      for (const block of blocks) {
        const [first] = parts(block);
        if (!first || !this.startsLine(first.startIndex)) continue;
        const outer = this.indentAt(block.parent!.startIndex);
        const inner = this.indentAt(first.startIndex);
        if (inner !== outer && inner.startsWith(outer)) return inner.slice(outer.length);
      }
      return undefined;
    };
    const around = this.node.parent!.type === 'block' ? [this.node.parent!] : [];
    return (
      firstStep([...this.node.descendantsOfType('block'), ...around]) ??
      firstStep(this.document.tree.rootNode.descendantsOfType('block')) ??
      DEFAULT_STEP
    );
  }

  slice({ startIndex, endIndex }: Span): string {
    return this.text.slice(startIndex, endIndex);
  }

  /** The text between the start of its line and `offset`. */
  before(offset: number): string {
    const start = lineStart(this.text, offset, this.text.startsWith(BYTE_ORDER_MARK) ? 1 : 0);
    return this.text.slice(start, offset);
  }

  indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.before(offset))![0];
  }

  startsLine(offset: number): boolean {
    return /^[ \t]*$/.test(this.before(offset));
  }

  /** Whether the line above that of `offset` ends with a backslash. */
  isContinued(offset: number): boolean {
    const start = offset - this.before(offset).length;
    return /\\(?:\r\n?|\n)$/.test(this.text.slice(Math.max(start - 3, 0), start));
  }

  /** The end of the line whose code ends at `offset`, or nothing if more code follows. */
  lineEnd(offset: number): number | undefined {
    LINE_REST.lastIndex = offset;
    const end = offset + LINE_REST.exec(this.text)![0].length;
    return /^[\r\n]?$/.test(this.text.charAt(end)) ? end : undefined;
  }

  /** The end of a clause's last line, or of the comments below that are indented into its body. */
  bodyEnd({ body }: Clause): number | undefined {
    let offset = body.length > 0 ? this.lineEnd(body.at(-1)!.endIndex) : undefined;
    if (offset === undefined) return undefined;
    COMMENT_LINE.lastIndex = offset;
    while ((COMMENT_LINE.exec(this.text)?.[1]?.length ?? 0) > this.indent.length) {
      offset = COMMENT_LINE.lastIndex;
    }
    return offset;
  }

  comments({ startIndex, endIndex }: Span): Span[] {
    const [start, end] = [startIndex, endIndex].map((offset) => {
      const { line, character } = this.document.positionAt(offset);
      return { row: line, column: character };
    });
    return this.document.tree.rootNode.descendantsOfType('comment', start, end);
  }

  /**
   * The text of `excerpt` for a line that is indented by `to`. Its later lines move along with its
   * first, except those in a string, whose value would change.
   */
  moved(excerpt: Span, to: string): string {
    const from = this.indentAt(excerpt.startIndex);
    return this.slice(excerpt).replace(LINE_START, (indent: string, at: number) =>
      this.strings.covers(excerpt.startIndex + at - 1) || !indent.startsWith(from)
        ? indent
        : to + indent.slice(from.length),
    );
  }

  /** Joins indented lines into text that starts where the statement does, after its indentation. */
  join(lines: readonly string[]): string {
    return lines.join(this.lineEnding).slice(this.indent.length);
  }
}
