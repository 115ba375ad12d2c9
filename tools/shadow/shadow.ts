import {
  commonEnds,
  contains,
  span,
  Text,
  type Position,
  type Range,
  type Span,
} from '../../bindings/typescript/text/index.js';
import type { SourceMap } from '../syntax/index.js';
import { mentionsScaffolding } from './scaffolding.js';
import type { Spliced } from './splices.js';

export interface RangeEdit {
  range: Range;
  text: string;
}

/** Plain Python that reads the same as a source, and the way between the two. It is never run. */
export class Shadow {
  readonly text: string;
  readonly map: SourceMap;
  readonly #echoes: readonly Span[];
  readonly #indented: readonly Span[];
  #sourceLines?: Text;
  #lines?: Text;

  /**
   * `indented` has the lines of the source that the shadow indents further. `earlier` is the shadow
   * of a similar text, and only saves time.
   */
  constructor(
    readonly source: string,
    { text, map, echoes }: Spliced,
    indented: readonly Span[],
    earlier?: Shadow,
  ) {
    this.text = text;
    this.map = map;
    this.#echoes = echoes;
    this.#indented = indented;
    this.#sourceLines = earlier?.sourceLines.revisedTo(source);
    this.#lines = this.isPlain ? undefined : earlier?.lines.revisedTo(text);
  }

  /** Whether the source has no additions, and so is its own shadow. */
  get isPlain(): boolean {
    return this.map.mappings.length === 1;
  }

  get sourceLines(): Text {
    return (this.#sourceLines ??= Text.of(this.source));
  }

  get lines(): Text {
    return (this.#lines ??= this.isPlain ? this.sourceLines : Text.of(this.text));
  }

  /** Where a cursor stands in the shadow, or nothing inside a token that only the source has. */
  toShadowPosition(position: Position): Position | undefined {
    const offset = this.sourceLines.offsetAt(position);
    // Where scaffolding stands at the cursor, the cursor stays with what has just been typed.
    const startsWord = /[\p{XID_Continue}]/u.test(this.source.charAt(offset));
    const followsText = /[^\r\n]/.test(this.source.charAt(offset - 1));
    const typed = followsText && !startsWord && this.map.toOutput(span(offset - 1, offset));
    const found = typed || this.map.toOutput(span(offset, offset));
    return found && this.lines.positionAt(found.endIndex);
  }

  /** The least range of the shadow that holds all of `range`. */
  toShadowRange(range: Range): Range {
    const wanted = spanIn(this.sourceLines, range);
    return this.lines.rangeOfSpan(this.map.toOutput(wanted) ?? cover(this.map.resultsOf(wanted)));
  }

  /** Where a position of the shadow stands in the source, or nothing inside scaffolding. */
  toSourcePosition(position: Position): Position | undefined {
    const offset = this.lines.offsetAt(position);
    const found = this.map.toSource(span(offset, offset));
    return found && this.sourceLines.positionAt(found.startIndex);
  }

  /** The source that a range of the shadow stands for, or nothing if it is all scaffolding. */
  toSourceRange(range: Range): Range | undefined {
    const wanted = spanIn(this.lines, range);
    const copy = this.map.toSource(wanted);
    if (copy) return this.sourceLines.rangeOfSpan(copy);
    const origins = this.map.originsWithin(wanted).flatMap(({ startIndex, endIndex }) => {
      const text = this.source.slice(startIndex, endIndex);
      const start = endIndex - text.trimStart().length;
      return start === endIndex ? [] : span(start, startIndex + text.trimEnd().length);
    });
    return origins.length > 0 ? this.sourceLines.rangeOfSpan(cover(origins)) : undefined;
  }

  /** Whether any of a range of the shadow is scaffolding. */
  hasScaffolding(range: Range): boolean {
    return !this.map.toSource(spanIn(this.lines, range));
  }

  /** The same edits for the source, or nothing unless each of them maps exactly. */
  toSourceEdits(edits: readonly RangeEdit[]): RangeEdit[] | undefined {
    const mapped: RangeEdit[] = [];
    for (const { range, text } of edits) {
      const replaced = spanIn(this.lines, range);
      // Renaming `E` also edits the second copy of it, which the next shadow makes anew.
      if (this.#echoes.some((echo) => contains(echo, replaced))) continue;
      const edit = this.#mapEdit(replaced, text) ?? this.#mapChangedPart(replaced, text);
      if (!edit) return undefined;
      mapped.push(edit);
    }
    return mapped;
  }

  #mapEdit(replaced: Span, text: string): RangeEdit | undefined {
    const target = this.map.toSource(replaced);
    if (!target || (!this.isPlain && mentionsScaffolding(text))) return undefined;
    // The tool has indented any new line to suit the shadow, unless it adds whole lines above.
    const spansLines = /[\r\n]/.test(text + this.source.slice(target.startIndex, target.endIndex));
    const isInIndented = ({ startIndex, endIndex }: Span): boolean =>
      startIndex < target.endIndex && target.startIndex <= endIndex;
    if (spansLines && this.#indented.some(isInIndented)) return undefined;
    return { range: this.sourceLines.rangeOfSpan(target), text };
  }

  /** Tools often rewrite a whole statement or file to change one word of it. */
  #mapChangedPart({ startIndex, endIndex }: Span, text: string): RangeEdit | undefined {
    let { prefix, suffix } = commonEnds(this.text.slice(startIndex, endIndex), text);
    // No position lies inside a surrogate pair or a CRLF.
    if (/[\r\ud800-\udbff]/.test(text.charAt(prefix - 1))) prefix--;
    if (/[\n\udc00-\udfff]/.test(text.charAt(text.length - suffix))) suffix--;
    const changed = span(startIndex + prefix, endIndex - suffix);
    return this.#mapEdit(changed, text.slice(prefix, text.length - suffix));
  }
}

function cover(spans: readonly Span[]): Span {
  return spans.reduce((a, b) =>
    span(Math.min(a.startIndex, b.startIndex), Math.max(a.endIndex, b.endIndex)),
  );
}

function spanIn(text: Text, { start, end }: Range): Span {
  return span(text.offsetAt(start), text.offsetAt(end));
}
