import { windows, type Snapshot } from '../snapshot.js';
import { mergeSpans, search, type Change, type Span } from '../spans.js';
import { capturesIn, type Capture } from './captures.js';
import { withContext } from './context.js';
import {
  findLocals,
  replaceLocals,
  shiftLocals,
  touchesAny,
  type Definition,
  type Locals,
} from './locals.js';
import { paint, type Highlight } from './paint.js';
import { reboundSpans } from './rebinding.js';
import { Resolver } from './resolver.js';

/** A change to more definitions than this is not worth narrowing down. */
const MOST_LOOKUPS = 32;

function highlightAt(captures: readonly Capture[], { start, end }: Span): string | null {
  const found =
    captures[search(captures, (c) => c.start > start || (c.start === start && c.end <= end))];
  return found?.start === start && found.end === end ? found.name : null;
}

function highlightOf(snapshot: Snapshot, definition: Definition): string | null {
  if (definition.highlight === undefined) {
    definition.highlight = highlightAt(capturesIn(snapshot, definition), definition);
  }
  return definition.highlight;
}

/**
 * Highlights any part of a document at a cost in step with that part. A reference takes the
 * highlight of its definition, which may lie anywhere before it, so the scopes and definitions of
 * the whole text are found once and then kept up with the edits.
 */
export class Highlighter {
  private locals: Locals | undefined;

  highlights(snapshot: Snapshot, span: Span): Highlight[] {
    const { text } = snapshot;
    const locals = this.localsOf(snapshot);
    const resolver = new Resolver(locals);
    const highlights: Highlight[] = [];
    for (const window of windows(text, span)) {
      const captures = capturesIn(snapshot, window);
      const { definitions } = locals;
      let next = search(definitions, ({ end }) => end > window.start);
      for (; (definitions[next]?.start ?? Infinity) < window.end; next++) {
        definitions[next]!.highlight = highlightAt(captures, definitions[next]!);
      }
      for (const capture of captures) {
        if (!capture.isReference) continue;
        const name = text.content.slice(capture.start, capture.end);
        const definition = resolver.resolve(name, capture.start);
        if (definition) capture.name = highlightOf(snapshot, definition) ?? capture.name;
      }
      paint(text, captures, window, highlights);
    }
    return highlights;
  }

  /** Notes what the text around `span` defines, to tell after an edit there whether that changed. */
  prepare(snapshot: Snapshot, span: Span): void {
    const { definitions } = this.localsOf(snapshot);
    this.lookUp(snapshot, definitions.filter(touchesAny([withContext(snapshot, span)])));
  }

  follow(change: Change): void {
    if (this.locals) shiftLocals(this.locals, change);
  }

  /** Catches up with a new tree. Returns `changed`, widened to wherever highlights may differ. */
  update(snapshot: Snapshot, changed: readonly Span[]): Span[] {
    const { text } = snapshot;
    if (!this.locals) return [{ start: 0, end: text.length }];
    const stale = mergeSpans(mergeSpans(changed).map((span) => withContext(snapshot, span)));
    const added = findLocals(snapshot, stale);
    const removed = replaceLocals(this.locals, stale, added);
    this.lookUp(snapshot, added.definitions);
    return mergeSpans(stale.concat(reboundSpans(text.content, this.locals, removed, added)));
  }

  private lookUp(snapshot: Snapshot, definitions: Definition[]): void {
    if (definitions.length > MOST_LOOKUPS) return;
    for (const definition of definitions) highlightOf(snapshot, definition);
  }

  private localsOf(snapshot: Snapshot): Locals {
    return (this.locals ??= findLocals(snapshot, [{ start: 0, end: snapshot.text.length }]));
  }
}
