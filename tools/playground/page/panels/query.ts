import { spanOf } from '../documents.js';
import { button, byId, element, setText } from '../dom.js';
import { decorate, Layer } from '../editor/marks.js';
import type { SourceEditor } from '../editor/source.js';
import { excerpt, formatCount, formatNumber, formatRange } from '../format.js';
import type { Capture, Captures, Reply } from '../jobs/jobs.js';
import { JobRunner } from '../jobs/runner.js';

const MOST_LISTED = 200;
/** As many as the style sheet has. */
const COLORS = 6;

function summarize({ matchCount, captureCount }: Captures): string {
  const counts = `${formatCount(matchCount, 'match', 'matches')}, ${formatCount(captureCount, 'capture')}`;
  if (captureCount <= MOST_LISTED) return counts;
  return `${counts}; the first ${formatNumber(MOST_LISTED)} are listed`;
}

/** A box for a tree-sitter query, whose captures are listed and marked in the code. */
export class QueryPanel {
  readonly #panel = byId('query');
  readonly #input = byId<HTMLTextAreaElement>('query-source');
  readonly #marks: Layer;
  readonly #runner: JobRunner<'query'>;

  constructor(private readonly source: SourceEditor) {
    this.#marks = new Layer(source.view);
    this.#runner = new JobRunner(
      'query',
      () => (this.#isWanted ? { code: source.document.text, query: this.text } : undefined),
      (reply) => this.#receive(reply),
    );
    source.onEdit(() => this.#runner.invalidate());
    this.onInput(() => this.refresh());
  }

  get text(): string {
    return this.#input.value;
  }

  set text(text: string) {
    this.#input.value = text;
    this.#show([], '');
    this.refresh();
  }

  onInput(listener: () => void): void {
    this.#input.addEventListener('input', listener);
  }

  refresh(): void {
    if (!this.#isWanted) this.#show([], '');
    this.#runner.invalidate();
  }

  get #isWanted(): boolean {
    return !this.#panel.hidden && this.text.trim() !== '';
  }

  #receive(reply: Reply<'query'>): void {
    if ('error' in reply) this.#show([], reply.error, true);
    else if (reply.value.ok) this.#show(reply.value.captures, summarize(reply.value));
    else this.#show([], reply.value.message, true);
  }

  #show(captures: Capture[], status: string, isInvalid = false): void {
    const { document } = this.source;
    const names = [...new Set(captures.map(({ name }) => name))].sort();
    const found = captures.map((capture) => ({
      ...capture,
      ...spanOf(document, capture.range),
      className: `capture capture-${names.indexOf(capture.name) % COLORS}`,
    }));
    const items = found.slice(0, MOST_LISTED).map((capture) => {
      const { name, range, className } = capture;
      const entry = button(
        'entry',
        () => this.source.goTo(capture),
        element('span', className, `@${name}`),
        element('span', 'excerpt', excerpt(document.text, capture)),
        element('span', 'place', formatRange(range)),
      );
      return element('li', '', entry);
    });
    this.#marks.show(decorate(found));
    byId('capture-list').replaceChildren(...items);
    setText(byId('query-status'), status);
    this.#input.ariaInvalid = String(isInvalid);
  }
}
