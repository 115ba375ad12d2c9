import { windows } from '../matching.js';
import type { Snapshot } from '../snapshot.js';
import { mergeSpans, outerFirst, search, type Change, type Span } from '../text/index.js';
import { capturesIn, type Capture } from './captures.js';
import { withContext } from './context.js';
import { findLocals, replaceLocals, shiftLocals, type Definition, type Locals } from './locals.js';
import { paint, type Highlight } from './paint.js';
import { reboundSpans } from './rebinding.js';
import { Resolver } from './resolver.js';

/**
 * Knowing the highlights of edited definitions lets an edit report fewer ranges as changed. When the
 * definitions are spread over more text than this, the query that finds them is not worth its cost.
 */
const LONGEST_LOOKUP = 4096;

function highlightAt(captures: readonly Capture[], span: Span): string | null {
  const found = captures[search(captures, (capture) => outerFirst(capture, span) >= 0)];
  return found && outerFirst(found, span) === 0 ? found.name : null;
}

function definitionsIn({ definitions }: Locals, span: Span): Definition[] {
  return definitions.slice(
    search(definitions, ({ endIndex }) => endIndex > span.startIndex),
    search(definitions, ({ startIndex }) => startIndex >= span.endIndex),
  );
}

/** Fills in the `highlight` of each definition that lacks it. The definitions must be in order. */
function lookUp(snapshot: Snapshot, definitions: readonly Definition[]): void {
  const unknown = definitions.filter(({ highlight }) => highlight === undefined);
  const span = { startIndex: unknown[0]?.startIndex ?? 0, endIndex: unknown.at(-1)?.endIndex ?? 0 };
  if (unknown.length > 1 && span.endIndex - span.startIndex > LONGEST_LOOKUP) return;
  const captures = capturesIn(snapshot, span);
  for (const definition of unknown) definition.highlight = highlightAt(captures, definition);
}

/** The captures that overlap `span`, outer before inner. A reference gets its definition's highlight. */
function* resolvedCaptures(snapshot: Snapshot, locals: Locals, span: Span): Generator<Capture> {
  const { text } = snapshot;
  const resolver = new Resolver(locals);
  for (const window of windows(text, span)) {
    const captures = capturesIn(snapshot, window);
    for (const definition of definitionsIn(locals, window)) {
      definition.highlight = highlightAt(captures, definition);
    }
    for (const capture of captures) {
      const cameEarlier =
        capture.startIndex < window.startIndex && window.startIndex > span.startIndex;
      if (cameEarlier) continue;
      if (capture.isReference) {
        const name = text.content.slice(capture.startIndex, capture.endIndex);
        const definition = resolver.resolve(name, capture.startIndex);
        if (definition && definition.highlight === undefined) lookUp(snapshot, [definition]);
        capture.name = definition?.highlight ?? capture.name;
      }
      yield capture;
    }
  }
}

/**
 * Highlights any part of a document at a cost in step with that part. A reference takes the
 * highlight of its definition, which may lie anywhere before it, so the scopes and definitions of
 * the whole text are found once and then kept up with the edits.
 */
export class Highlighter {
  private locals: Locals | undefined;

  highlights(snapshot: Snapshot, span: Span): Highlight[] {
    return paint(snapshot.text, resolvedCaptures(snapshot, this.localsOf(snapshot), span), span);
  }

  /** Call this before an edit of `span`. It notes the definitions there, for `update` to compare. */
  prepare(snapshot: Snapshot, span: Span): void {
    lookUp(snapshot, definitionsIn(this.localsOf(snapshot), withContext(snapshot, span)));
  }

  follow(change: Change): void {
    if (this.locals) shiftLocals(this.locals, change);
  }

  /** Catches up with a new tree. Returns `changed`, widened to wherever highlights may differ. */
  update(snapshot: Snapshot, changed: readonly Span[]): Span[] {
    const { text } = snapshot;
    if (!this.locals) return [{ startIndex: 0, endIndex: text.length }];
    const stale = mergeSpans(mergeSpans(changed).map((span) => withContext(snapshot, span)));
    const added = findLocals(snapshot, stale);
    const removed = replaceLocals(this.locals, stale, added);
    lookUp(snapshot, added.definitions);
    return mergeSpans(stale.concat(reboundSpans(text.content, this.locals, removed, added)));
  }

  private localsOf(snapshot: Snapshot): Locals {
    return (this.locals ??= findLocals(snapshot, [
      { startIndex: 0, endIndex: snapshot.text.length },
    ]));
  }
}
