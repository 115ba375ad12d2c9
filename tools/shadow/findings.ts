// Decides what a tool's finding about a shadow means for the source.
import { span, type Range } from '../../bindings/typescript/text/index.js';
import { CAUGHT, FIRST, mentionsScaffolding, RAISES, restoreNames } from './scaffolding.js';
import type { Shadow } from './shadow.js';

/** What a tool says about a range. */
export interface Finding {
  range: Range;
  /** The tool's own name for the rule, such as `F401` or `reportArgumentType`. */
  code: string;
  message: string;
}

/**
 * Rules about the form of a conditional expression, comprehension, `try` statement or field, or
 * about indentation. If their range holds any scaffolding, that is the form that they have seen.
 */
const RULES_OF_FORM = new Set([
  ...['SIM105', 'SIM210', 'SIM211', 'SIM212', 'SIM401', 'FURB110', 'FURB136', 'RUF034', 'PLR1706'],
  ...['C416', 'UP034', 'E101', 'E111', 'E112', 'E113', 'E117', 'W191'],
]);

const WRONG_ARGUMENT = new Set(['arg-type', 'invalid-argument-type', 'reportArgumentType']);

/** A finding about a shadow as one about its source, or nothing if scaffolding has caused it. */
export function toSourceFinding(shadow: Shadow, finding: Finding): Finding | undefined {
  if (shadow.isPlain) return finding;
  if (finding.code === 'E501') return remeasure(shadow, finding);
  const range = shadow.toSourceRange(finding.range);
  if (!range || isArtefact(shadow, finding)) return undefined;
  const message = restoreNames(reword(shadow, finding));
  return mentionsScaffolding(message) ? undefined : { code: finding.code, range, message };
}

function isArtefact(shadow: Shadow, { range, code, message }: Finding): boolean {
  if (RULES_OF_FORM.has(code)) return shadow.hasScaffolding(range);
  // `# noqa: BLE001` is in order beside `except Exception: 0`, though ruff sees no handler there.
  if (code === 'RUF100') return shadow.hasScaffolding(wholeLine(shadow, range.start.line));
  const { before, marked, after } = textAround(shadow, range);
  // In `save() except OSError as e: log(e)`, only the comprehension uses the value of `log(e)`.
  if (code === 'func-returns-value') return before.endsWith(`${FIRST}([(`);
  // A rule about calls, such as one against calls in a default value, has met one of ours.
  if (marked.startsWith(`${RAISES}(`)) return !WRONG_ARGUMENT.has(code);
  if (marked.startsWith(`${CAUGHT}(`)) return true;
  // An alias that is bound by `:=` is no attribute of its class, and mypy looks it up too early.
  const isRenamedAlias = /^\S+$/.test(marked) && restoreNames(marked) !== marked;
  const isUnresolved = code === 'name-defined' || message === 'Expression has type "Any"';
  return isRenamedAlias && (after.startsWith(' :=') || isUnresolved);
}

function reword(shadow: Shadow, { range, code, message }: Finding): string {
  if (WRONG_ARGUMENT.has(code) && message.includes(RAISES)) {
    return '`except` needs an exception class, or a tuple of them';
  }
  if (textAround(shadow, range).before.endsWith(`${FIRST}([(`)) {
    const mismatch =
      /^List comprehension has incompatible type List\[(.*)\]; expected List\[(.*)\]/;
    return message.replace(mismatch, 'Handler has incompatible type "$1"; expected "$2"');
  }
  return message.replace(/; did you mean .*\?/, (hint) => (mentionsScaffolding(hint) ? '' : hint));
}

/** Scaffolding only ever lengthens a line, so the lines that are too long are among those reported. */
function remeasure(shadow: Shadow, { range, code, message }: Finding): Finding | undefined {
  const [measures = '', width, limit] = /\((\d+) > (\d+)\)/.exec(message) ?? [];
  const measured = span(shadow.lines.lineStart(range.end.line), shadow.lines.offsetAt(range.end));
  const { sourceLines, map } = shadow;
  const line = sourceLines.lineAt(map.originOf(measured.startIndex));
  // A pragma at the end of the line does not count, and is the same on both sides.
  const pragma = shadow.lines.lineEnd(range.end.line) - measured.endIndex;
  const length = sourceLines.lineEnd(line) - pragma - sourceLines.lineStart(line);
  const added = measured.endIndex - measured.startIndex - length;
  if (added === 0) return { code, message, range: shadow.toSourceRange(range)! };
  const excess = Number(width) - added - Number(limit);
  if (!(excess > 0)) return undefined;
  const start = { line, character: Math.max(length - excess, 0) };
  return {
    code,
    range: { start, end: { line, character: length } },
    message: message.replace(measures, `(${Number(width) - added} > ${limit})`),
  };
}

function wholeLine({ lines }: Shadow, line: number): Range {
  return lines.rangeOfSpan(span(lines.lineStart(line), lines.lineEnd(line)));
}

/** Enough text to hold any added name. */
const CONTEXT = 32;

function textAround(
  { text, lines }: Shadow,
  range: Range,
): { before: string; marked: string; after: string } {
  const [start, end] = [lines.offsetAt(range.start), lines.offsetAt(range.end)];
  return {
    before: text.slice(Math.max(start - CONTEXT, 0), start),
    marked: text.slice(start, end),
    after: text.slice(end, end + CONTEXT),
  };
}
