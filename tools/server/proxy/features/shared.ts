import type { Position } from 'vscode-languageserver/node.js';
import type { Translator } from '../translator.js';

/** The parameters of a question about a position. There is none about a keyword of an addition. */
export function at(position: Position, others: object = {}) {
  return (translator: Translator): object | undefined => {
    const mapped = translator.positionIn(position);
    return mapped && { ...others, position: mapped };
  };
}

/** A shadow can hold a piece of the source twice, and a server then reports it twice. */
export function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}
