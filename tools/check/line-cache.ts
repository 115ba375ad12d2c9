import { commonEnds } from '../../bindings/typescript/text/index.js';

const BYTE_ORDER_MARK = '\ufeff';

/** What is kept of a logical line. */
export interface CachedLine {
  /** How far edits have moved the line since it was read. Add this to each of its offsets. */
  shift: number;
  /** The offset of its line break, from which the next line is sought. */
  readonly end: number;
  /** No edit past this offset can change the line. */
  readonly horizon: number;
}

/** The logical lines of a text that changes. `read` must not look at the text before `from`. */
export class LineCache<Line extends CachedLine> {
  private text = '';
  private lines: Line[] = [];

  constructor(private readonly read: (text: string, from: number) => Line | undefined) {}

  /**
   * Reads again from the first line that the change can affect. Once a line ends where an old one
   * did, in the unchanged end of the text, the remaining old lines are kept.
   */
  update(text: string): readonly Line[] {
    const { text: oldText, lines: old } = this;
    const { prefix, suffix } = commonEnds(oldText, text);
    const growth = text.length - oldText.length;
    const touched = old.findIndex((line) => line.horizon + line.shift >= prefix);
    let lines = touched < 0 ? old.slice() : old.slice(0, touched);
    let next = lines.length;
    let from = endOf(lines.at(-1)) ?? (text.startsWith(BYTE_ORDER_MARK) ? 1 : 0);

    for (let line; (line = this.read(text, from));) {
      lines.push(line);
      from = line.end;
      if (from < text.length - suffix) continue;
      while ((endOf(old[next]) ?? Infinity) + growth < from) next++;
      if (endOf(old[next]) !== from - growth) continue;
      const kept = old.slice(next + 1);
      for (const each of kept) each.shift += growth;
      lines = lines.concat(kept);
      break;
    }
    this.text = text;
    return (this.lines = lines);
  }
}

function endOf(line: CachedLine | undefined): number | undefined {
  return line && line.end + line.shift;
}
