import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Span } from '../../../../bindings/typescript/text/index.js';

export interface Mark extends Span {
  className: string;
}

export function decorate(marks: readonly Mark[]): DecorationSet {
  const ranges = marks
    .filter(({ startIndex, endIndex }) => startIndex < endIndex)
    .map(({ startIndex, endIndex, className }) =>
      Decoration.mark({ class: className }).range(startIndex, endIndex),
    );
  return Decoration.set(ranges, true);
}

/** Decorations of an editor that are replaced all at once, and follow edits in between. */
export class Layer {
  readonly #replace = StateEffect.define<DecorationSet>();

  constructor(private readonly view: EditorView) {
    const field = StateField.define<DecorationSet>({
      create: () => Decoration.none,
      update: (decorations, { effects, changes }) =>
        effects.find((effect) => effect.is(this.#replace))?.value ?? decorations.map(changes),
      provide: (self) => EditorView.outerDecorations.from(self),
    });
    view.dispatch({ effects: StateEffect.appendConfig.of(field) });
  }

  show(decorations: DecorationSet): void {
    this.view.dispatch({ effects: this.#replace.of(decorations) });
  }

  clear(): void {
    this.show(Decoration.none);
  }
}
