import { RangeSetBuilder, type Extension } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  ViewPlugin,
  type DecorationSet,
  type ViewUpdate,
} from '@codemirror/view';
import type { Document, Range, TextEdit } from '../../../../bindings/typescript/index.js';
import { span } from '../../../../bindings/typescript/text/index.js';
import { styleOf, STYLES } from '../../../render/index.js';
import { rangeOf, spanOf } from '../documents.js';

/** What one edit cost, and what it changed. */
export interface Parse {
  milliseconds: number;
  changedRanges: Range[];
}

/** Each edit copies the text, so a change in more places than this goes in as one. */
const MOST_EDITS = 50;

const classOf = (style: string): string => `syntax-${style}`;

const MARKS = new Map(
  Object.keys(STYLES).map((style) => [style, Decoration.mark({ class: classOf(style) })]),
);

const colors = EditorView.baseTheme(
  Object.fromEntries(
    Object.entries(STYLES).map(([style, { light, dark }]) => [
      `.${classOf(style)}`,
      { color: `light-dark(${light}, ${dark})` },
    ]),
  ),
);

function editsOf({ changes, state }: ViewUpdate, document: Document): TextEdit[] {
  const edits: TextEdit[] = [];
  changes.iterChanges((from, to, _newFrom, _newTo, inserted) => {
    edits.push({ range: rangeOf(document, span(from, to)), text: inserted.toString() });
  });
  // The places are all in the old text, and stay right if the last edit comes first.
  return edits.length > MOST_EDITS ? [{ text: state.doc.toString() }] : edits.reverse();
}

function visibleHighlights(view: EditorView, document: Document): DecorationSet {
  const marks = new RangeSetBuilder<Decoration>();
  for (const { from, to } of view.visibleRanges) {
    for (const { range, name } of document.highlights(rangeOf(document, span(from, to)))) {
      const style = styleOf(name);
      if (!style) continue;
      const { startIndex, endIndex } = spanOf(document, range);
      marks.add(startIndex, endIndex, MARKS.get(style.name)!);
    }
  }
  return marks.finish();
}

/** Keeps `document` equal to an editor's text, and colours what is in view. Both start empty. */
export function syntax(document: Document, onParse?: (parse: Parse) => void): Extension {
  const plugin = ViewPlugin.define(
    () => ({
      highlights: Decoration.none,
      update(update: ViewUpdate): void {
        if (update.docChanged) {
          const edits = editsOf(update, document);
          const start = performance.now();
          const { changedRanges } = document.edit(edits);
          onParse?.({ milliseconds: performance.now() - start, changedRanges });
        }
        if (update.docChanged || update.viewportChanged) {
          this.highlights = visibleHighlights(update.view, document);
        }
      },
    }),
    { decorations: ({ highlights }) => highlights },
  );
  return [plugin, colors];
}
