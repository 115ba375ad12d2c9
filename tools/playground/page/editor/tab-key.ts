import { indentLess, indentMore } from '@codemirror/commands';
import { getIndentUnit } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';

function indent(view: EditorView): boolean {
  const { state } = view;
  const { empty, head } = state.selection.main;
  if (!empty) return indentMore(view);
  const unit = getIndentUnit(state);
  const column = head - state.doc.lineAt(head).from;
  view.dispatch(state.replaceSelection(' '.repeat(unit - (column % unit))), { userEvent: 'input' });
  return true;
}

/**
 * Tab indents once the user works in the editor, and Escape then Tab leaves it. Until then Tab
 * moves on, so that tabbing through the page neither gets stuck nor changes the code.
 */
export const tabKey: Extension = [
  keymap.of([{ key: 'Tab', run: indent, shift: indentLess }]),
  EditorView.domEventObservers({
    focus: (_, view) => view.setTabFocusMode(true),
    click: (_, view) => view.setTabFocusMode(false),
    keydown: ({ key }, view) => {
      if (!['Tab', 'Shift', 'Escape'].includes(key)) view.setTabFocusMode(false);
    },
  }),
];
