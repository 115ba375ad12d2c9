import type { ChangeSpec } from '@codemirror/state';
import { Decoration, type EditorView } from '@codemirror/view';
import type { Document } from '../../../../bindings/typescript/index.js';
import { commonEnds } from '../../../../bindings/typescript/text/index.js';
import type { Diagnostic } from '../../../check/index.js';
import { byId, prose } from '../dom.js';
import { Layer } from '../editor/marks.js';
import { reveal } from '../editor/reveal.js';
import type { SourceEditor } from '../editor/source.js';
import { createViewer } from '../editor/views.js';
import { formatPosition } from '../format.js';
import type { PlainPython, Reply } from '../jobs/jobs.js';
import { JobRunner } from '../jobs/runner.js';
import { debounced } from '../pacing.js';

const NEW_LINE = Decoration.line({ class: 'lowered' });

/** One change that turns `old` into `text`. Leaving the rest alone keeps the reader's place. */
function changeBetween(old: string, text: string): ChangeSpec {
  const { prefix, suffix } = commonEnds(old, text);
  return {
    from: prefix,
    to: old.length - suffix,
    insert: text.slice(prefix, text.length - suffix),
  };
}

function explain({ range, message }: Diagnostic): string {
  return `No plain Python for this code. ${formatPosition(range.start)}: ${message}`;
}

/** The code as `pyideas lower` prints it. */
export class PythonPanel {
  readonly #panel = byId('python');
  readonly #view: EditorView;
  readonly #newLines: Layer;
  readonly #runner: JobRunner<'lower'>;
  #counterparts: number[] = [];

  /** `output` is an empty document, for highlighting the result. */
  constructor(
    private readonly source: SourceEditor,
    private readonly output: Document,
  ) {
    this.#view = createViewer(byId('python-code'), output, 'Plain Python');
    this.#newLines = new Layer(this.#view);
    this.#runner = new JobRunner(
      'lower',
      () => (this.#panel.hidden ? undefined : { code: source.document.text, query: '' }),
      (reply) => this.#receive(reply),
    );
    source.onEdit(() => {
      this.#counterparts = [];
      this.refresh();
    });
    source.onLoad(() => this.#show({ ok: true, text: '', newLines: [], counterparts: [] }));
    source.onCursorMove(debounced(() => this.#followCursor()));
  }

  refresh(): void {
    this.#runner.invalidate();
  }

  #receive(reply: Reply<'lower'>): void {
    if ('error' in reply) this.#setObstacle(reply.error);
    else if (reply.value.ok) this.#show(reply.value);
    else this.#setObstacle(explain(reply.value.diagnostics[0]!));
  }

  #show({ text, newLines, counterparts }: PlainPython): void {
    this.#view.dispatch({ changes: changeBetween(this.output.text, text) });
    const { doc } = this.#view.state;
    this.#newLines.show(
      Decoration.set(newLines.map((line) => NEW_LINE.range(doc.line(line + 1).from))),
    );
    this.#setObstacle('');
    this.#counterparts = counterparts;
    this.#followCursor();
  }

  #followCursor(): void {
    const { document, view } = this.source;
    const line = this.#counterparts[document.positionAt(view.state.selection.main.head).line];
    if (line !== undefined) reveal(this.#view, this.output.offsetAt({ line, character: 0 }));
  }

  /** The last result stays, greyed, since most code is broken for a moment while it is typed. */
  #setObstacle(message: string): void {
    byId('python-obstacle').replaceChildren(...prose(message));
    this.#panel.classList.toggle('outdated', message !== '');
  }
}
