import type { EditorView } from '@codemirror/view';

/**
 * Scrolls an editor to `offset`, and nothing else. CodeMirror's own way scrolls the page too, which
 * on a narrow screen takes the user away from the panel that they are working in.
 */
export function reveal(view: EditorView, offset: number): void {
  const scroller = view.scrollDOM;
  const { top } = view.lineBlockAt(offset);
  const { scrollTop, clientHeight, clientWidth } = scroller;
  if (top < scrollTop || top > scrollTop + clientHeight * 0.75) {
    scroller.scrollTop = top - clientHeight / 4;
  }
  const left = (offset - view.state.doc.lineAt(offset).from) * view.defaultCharacterWidth;
  scroller.scrollLeft = left < clientWidth * 0.75 ? 0 : left - clientWidth / 2;
}
