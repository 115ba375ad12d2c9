import { isolateHistory } from '@codemirror/commands';
import {
  lintGutter,
  nextDiagnostic,
  previousDiagnostic,
  setDiagnostics,
  type Diagnostic as EditorDiagnostic,
} from '@codemirror/lint';
import { keymap } from '@codemirror/view';
import { span } from '../../../../bindings/typescript/text/index.js';
import { Checker, type Diagnostic, type Fix } from '../../../check/index.js';
import { spanOf } from '../documents.js';
import { button, byId, element, prose, setText } from '../dom.js';
import type { SourceEditor } from '../editor/source.js';
import { formatCount, formatNumber, formatPosition } from '../format.js';
import { paced } from '../pacing.js';

const MOST_SHOWN = 100;

/** The checker's diagnostics with their fixes, in a list and in the editor. */
export class ProblemsPanel {
  #checker = new Checker();
  #diagnostics: Diagnostic[] = [];
  /** False between an edit and the next check, while the diagnostics' places are wrong. */
  #isCurrent = false;
  readonly #checkSoon = paced(() => this.#check());

  constructor(private readonly source: SourceEditor) {
    source.extend([
      lintGutter(),
      keymap.of([
        { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic },
        { key: 'Mod-.', run: () => this.#fixCursorLine() },
      ]),
    ]);
    source.onEdit(() => {
      this.#isCurrent = false;
      this.#checkSoon();
    });
  }

  setPep463(pep463: boolean): void {
    this.#checker = new Checker({ pep463 });
    this.#checkSoon();
  }

  #check(): void {
    const { document, view } = this.source;
    const hadNone = this.#diagnostics.length === 0;
    this.#diagnostics = this.#checker.check(document);
    this.#isCurrent = true;
    const count = this.#diagnostics.length;
    if (hadNone && count === 0) return;

    const shown = this.#diagnostics.slice(0, MOST_SHOWN);
    const marks = shown.map((diagnostic) => this.#forEditor(diagnostic));
    view.dispatch(setDiagnostics(view.state, marks));
    byId('problem-list').replaceChildren(...shown.map((diagnostic) => this.#item(diagnostic)));
    byId('problems').classList.toggle('clean', count === 0);
    const limit = count > MOST_SHOWN ? `; the first ${formatNumber(MOST_SHOWN)} are shown` : '';
    setText(byId('problem-count'), count > 0 ? formatCount(count, 'problem') + limit : 'None');
  }

  #forEditor({ range, severity, message, code, fix }: Diagnostic): EditorDiagnostic {
    const actions = fix ? [{ name: labelOf(fix), apply: () => this.#apply(fix) }] : [];
    const renderMessage = (): Node => element('span', 'message', ...prose(message));
    const { startIndex: from, endIndex: to } = spanOf(this.source.document, range);
    return { from, to, severity, message, renderMessage, source: code, actions };
  }

  #item({ range, severity, message, code, fix }: Diagnostic): HTMLElement {
    const item = element(
      'li',
      severity,
      button(
        'entry',
        () => this.source.goTo(spanOf(this.source.document, range)),
        element('span', 'place', formatPosition(range.start)),
        element('span', 'message', ...prose(message), ' ', element('small', '', code)),
      ),
    );
    if (fix) item.append(button('fix', () => this.#apply(fix), labelOf(fix)));
    return item;
  }

  #fixCursorLine(): boolean {
    if (!this.#isCurrent) this.#check();
    const { document, view } = this.source;
    const { line } = document.positionAt(view.state.selection.main.head);
    const found = this.#diagnostics.find(
      ({ range, fix }) => fix && range.start.line <= line && line <= range.end.line,
    );
    if (found?.fix) this.#apply(found.fix);
    return true;
  }

  #apply(fix: Fix): void {
    if (!this.#isCurrent) return;
    const { document, view } = this.source;
    // Insertions at one place keep the order in which they are given.
    const edits = fix.edits.toReversed().map(({ range, text }) => ({
      from: document.offsetAt(range.start),
      to: document.offsetAt(range.end),
      insert: text,
    }));
    const changes = view.state.changes(edits);
    view.dispatch({ changes, userEvent: 'input.fix', annotations: isolateHistory.of('full') });
    const end = changes.mapPos(edits.at(-1)!.to, 1);
    this.source.goTo(span(end, end));
    this.#check();
  }
}

function labelOf({ title, certain }: Fix): string {
  return `${certain ? 'Fix' : 'Suggestion'}: ${title.replaceAll('`', '')}`;
}
