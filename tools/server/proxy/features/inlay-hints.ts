import { InlayHintRequest, type InlayHint, type Range } from 'vscode-languageserver/node.js';
import type { Question } from '../peer.js';
import type { Translator } from '../translator.js';
import { distinct } from './shared.js';

function translate(hint: InlayHint, translator: Translator): InlayHint | [] {
  const { label, kind, paddingLeft, paddingRight, tooltip, textEdits } = hint;
  const position = translator.position(hint.position);
  const shown = typeof label === 'string' ? label : label.map(({ value }) => value).join('');
  if (!position || translator.text(shown) !== shown) return [];
  return {
    position,
    label:
      typeof label === 'string'
        ? label
        : label.map(({ value, location }) => ({
            value,
            location: location && translator.location(location),
          })),
    kind,
    paddingLeft,
    paddingRight,
    tooltip: translator.documentation(tooltip),
    textEdits: textEdits && translator.edits(textEdits),
  };
}

export function inlayHints(range: Range): Question<InlayHint[], InlayHint[]> {
  return {
    method: InlayHintRequest.method,
    capability: 'inlayHintProvider',
    params: (translator) => ({ range: translator.rangeIn(range) }),
    answer: (hints, translator) => distinct(hints.flatMap((hint) => translate(hint, translator))),
  };
}
