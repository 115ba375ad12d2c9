import {
  HoverRequest,
  MarkupKind,
  type Hover,
  type MarkedString,
  type MarkupContent,
  type Position,
} from 'vscode-languageserver/node.js';
import { fenced, type TextHover } from '../../features/hover.js';
import type { Question } from '../peer.js';
import type { Asker } from '../proxy.js';
import { gather } from '../waiting.js';
import { at } from './shared.js';

function hover(position: Position, kind: MarkupKind): Question<Hover, TextHover> {
  const textOf = (part: MarkedString | MarkupContent): string => {
    if (typeof part === 'string') return part;
    const isCode = !('kind' in part) || part.kind === MarkupKind.PlainText;
    return isCode && kind === MarkupKind.Markdown ? fenced(part.value) : part.value;
  };
  return {
    method: HoverRequest.method,
    capability: 'hoverProvider',
    params: at(position),
    answer(found, translator) {
      const value = translator.text([found.contents].flat().map(textOf).join('\n\n'));
      const range = found.range && translator.range(found.range);
      return value && (range || !found.range) ? { contents: { kind, value }, range } : undefined;
    },
  };
}

/** What the other servers say about a position, followed by what we say. */
export async function mergedHover(
  asker: Asker,
  position: Position,
  kind: MarkupKind,
  own: TextHover | null,
): Promise<TextHover | null> {
  const question = hover(position, kind);
  const asked = [asker.ask('types', question), asker.ask('lint', question)];
  const hovers = [...(await gather(asked, { hasOwnAnswer: own !== null })), ...(own ? [own] : [])];
  const separator = kind === MarkupKind.Markdown ? '\n\n---\n\n' : '\n\n';
  const value = hovers.map(({ contents }) => contents.value).join(separator);
  return hovers[0] ? { contents: { kind, value }, range: hovers[0].range } : null;
}
