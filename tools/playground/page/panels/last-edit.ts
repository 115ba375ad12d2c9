import type { Span } from '../../../../bindings/typescript/text/index.js';
import { spanOf } from '../documents.js';
import { byId, element } from '../dom.js';
import type { SourceEditor } from '../editor/source.js';
import { formatNumber, formatRange } from '../format.js';

const MOST_LISTED = 3;

/** A span's place on a bar that stands for the whole text. */
function segment({ startIndex, endIndex }: Span, length: number): HTMLElement {
  const drawn = element('span', '');
  drawn.style.setProperty('--start', String(startIndex / length));
  drawn.style.setProperty('--size', String((endIndex - startIndex) / length));
  return drawn;
}

function show({ document, lastParse: { milliseconds, changedRanges } }: SourceEditor): void {
  const spans = changedRanges.map((range) => spanOf(document, range));
  const changed = spans.reduce((sum, { startIndex, endIndex }) => sum + endIndex - startIndex, 0);
  const { length } = document.text;
  const listed = changedRanges.slice(0, MOST_LISTED).map(formatRange).join(', ');
  const unlisted = changedRanges.length - MOST_LISTED;

  byId('parse-time').textContent = `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;
  byId('changed-ranges').textContent =
    unlisted > 0 ? `${listed} and ${formatNumber(unlisted)} more` : listed || 'nothing';
  byId('changed-size').textContent =
    `${formatNumber(changed)} of ${formatNumber(length)} characters`;
  byId('changed-map').replaceChildren(...spans.map((span) => segment(span, length || 1)));
}

/** Shows after each edit how long its parse took and which ranges changed. */
export function watchEdits(source: SourceEditor): void {
  source.onEdit(() => show(source));
}
