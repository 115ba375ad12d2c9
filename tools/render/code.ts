import type { Document, Range } from '../../bindings/typescript/index.js';
import { printable, printableLine } from '../source/index.js';
import { styleOf, STYLES, type Style } from './theme.js';

/** The text is highlighted in batches, so that few of a huge file's highlights are kept at once. */
const BATCH_LENGTH = 1 << 16;

/** Each batch also steps over the statements around it, so past this number the batches grow. */
const MOST_BATCHES = 32;

/** A batch goes on to the end of its line if that is near, and never splits a surrogate pair. */
const REST_OF_BATCH = /[^\n]{0,1000}\n?/uy;

function* batches(document: Document): Generator<Range> {
  const { text } = document;
  const length = Math.max(BATCH_LENGTH, Math.ceil(text.length / MOST_BATCHES));
  for (let start = 0, end; start < text.length; start = end) {
    REST_OF_BATCH.lastIndex = start + length;
    end = REST_OF_BATCH.test(text) ? REST_OF_BATCH.lastIndex : text.length;
    yield { start: document.positionAt(start), end: document.positionAt(end) };
  }
}

/**
 * Tree-sitter balances a list only 65,535 items at a time, so in a far longer one each step of a
 * query is slower than the last. Colouring three million items takes minutes.
 */
const MOST_CHILDREN = 2_000_000;

/** Whether the code holds a list so long that it is printed without colour. */
function isTooLongToColor({ tree }: Document): boolean {
  const pending = [tree.rootNode];
  for (let node; (node = pending.pop());) {
    if (node.childCount > MOST_CHILDREN) return true;
    if (node.descendantCount <= MOST_CHILDREN) continue;
    for (const child of node.children)
      if (child.descendantCount > MOST_CHILDREN) pending.push(child);
  }
  return false;
}

type Marker = (text: string, style?: Style) => string;

function* markUp(document: Document, mark: Marker): Generator<string> {
  const text = printable(document.text);
  let written = 0;
  for (const batch of isTooLongToColor(document) ? [] : batches(document)) {
    for (const { range, name } of document.highlights(batch)) {
      const style = styleOf(name);
      if (!style) continue;
      const start = document.offsetAt(range.start);
      yield mark(text.slice(written, start));
      written = document.offsetAt(range.end);
      yield mark(text.slice(start, written), style);
    }
  }
  yield mark(text.slice(written));
}

export function codeForTerminal(document: Document, color: boolean): Iterable<string> {
  if (!color) return [printable(document.text)];
  return markUp(document, (text, style) => (style ? `\x1b[${style.sgr}m${text}\x1b[0m` : text));
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (mark) => ENTITIES[mark]!);

function styleRules(scheme: 'light' | 'dark'): string {
  return Object.entries(STYLES)
    .map(([name, style]) => `.${name} { color: ${style[scheme]} }`)
    .join('\n');
}

/** The start of a page that loads nothing, and follows the reader's light or dark setting. */
export function pageStart(title: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(printableLine(title))}</title>
<style>
body { margin: 2rem; color-scheme: light dark; background: #fff; color: #24292f }
h2 { font: 600 1rem system-ui, sans-serif }
pre { overflow-x: auto; line-height: 1.45; tab-size: 8 }
code { font-family: ui-monospace, monospace; font-size: 0.9rem }
${styleRules('light')}
@media (prefers-color-scheme: dark) {
body { background: #1b1e24; color: #d8dee9 }
${styleRules('dark')}
}
</style>
</head>
<body>
`;
}

export const PAGE_END = '</body>\n</html>\n';

export function* codeForPage(document: Document, heading?: string): Generator<string> {
  if (heading !== undefined) yield `<h2>${escapeHtml(printableLine(heading))}</h2>\n`;
  yield '<pre><code>';
  yield* markUp(document, (text, style) =>
    style ? `<span class="${style.name}">${escapeHtml(text)}</span>` : escapeHtml(text),
  );
  yield '</code></pre>\n';
}
