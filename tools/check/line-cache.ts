import { commonEnds } from '../../bindings/typescript/text/index.js';
import type { CheckOptions } from './options.js';
import { readLine, type Line } from './lines.js';

const BYTE_ORDER_MARK = '\ufeff';

/** The logical lines of a text that changes. */
export class LineCache {
  private text = '';
  private lines: Line[] = [];

  constructor(private readonly options: CheckOptions) {}

  /** Reads from the first line that the change can affect, until a line ends where one did before. */
  update(text: string): readonly Line[] {
    const { text: oldText, lines: old } = this;
    const { prefix, suffix } = commonEnds(oldText, text);
    const growth = text.length - oldText.length;
    const touched = old.findIndex((line) => line.horizon + line.shift >= prefix);
    let lines = touched < 0 ? old.slice() : old.slice(0, touched);
    let next = lines.length;
    let from = endOf(lines.at(-1)) ?? (text.startsWith(BYTE_ORDER_MARK) ? 1 : 0);

    for (let line; (line = readLine(text, from, this.options));) {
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

function endOf(line: Line | undefined): number | undefined {
  return line && line.end + line.shift;
}
