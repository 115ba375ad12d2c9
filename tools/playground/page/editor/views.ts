import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import {
  drawSelection,
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import type { Document } from '../../../../bindings/typescript/index.js';
import { indentation } from './indentation.js';
import { syntax } from './syntax.js';
import { tabKey } from './tab-key.js';

const common: Extension = [
  lineNumbers(),
  highlightSpecialChars(),
  drawSelection(),
  EditorState.tabSize.of(8),
  keymap.of([...defaultKeymap, ...searchKeymap]),
];

/** What makes an editor fit for typing this language. */
export function editing(document: Document): Extension {
  return [
    common,
    history(),
    keymap.of(historyKeymap),
    EditorState.allowMultipleSelections.of(true),
    tabKey,
    indentation(document),
    bracketMatching(),
    highlightActiveLineGutter(),
    EditorState.languageData.of(() => [{ commentTokens: { line: '#' } }]),
  ];
}

/** Highlighted code that can be selected and searched, but not changed. */
export function createViewer(parent: HTMLElement, document: Document, label: string): EditorView {
  const extensions = [
    common,
    syntax(document),
    EditorState.readOnly.of(true),
    EditorView.contentAttributes.of({ 'aria-label': label, inputmode: 'none' }),
  ];
  return new EditorView({ parent, extensions });
}
