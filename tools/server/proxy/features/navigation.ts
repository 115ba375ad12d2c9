import {
  DeclarationRequest,
  DefinitionRequest,
  DocumentHighlightRequest,
  ImplementationRequest,
  ReferencesRequest,
  TypeDefinitionRequest,
  type DocumentHighlight,
  type Location,
  type LocationLink,
  type Position,
} from 'vscode-languageserver/node.js';
import type { Question } from '../peer.js';
import { at, distinct } from './shared.js';

type Places = Location | (Location | LocationLink)[];

/** The requests that are answered with locations, each with the capability that offers it. */
export const LOCATION_REQUESTS = {
  [DefinitionRequest.method]: 'definitionProvider',
  [DeclarationRequest.method]: 'declarationProvider',
  [TypeDefinitionRequest.method]: 'typeDefinitionProvider',
  [ImplementationRequest.method]: 'implementationProvider',
  [ReferencesRequest.method]: 'referencesProvider',
} as const;

export type LocationMethod = keyof typeof LOCATION_REQUESTS;

export function locations(
  method: LocationMethod,
  position: Position,
  { includeDeclaration }: { includeDeclaration: boolean },
): Question<Places, Location[]> {
  return {
    method,
    capability: LOCATION_REQUESTS[method],
    params: at(
      position,
      method === ReferencesRequest.method ? { context: { includeDeclaration } } : {},
    ),
    answer: (places, translator) =>
      distinct(
        [places].flat().flatMap((place) => {
          const isLink = 'targetUri' in place;
          const location = isLink
            ? { uri: place.targetUri, range: place.targetSelectionRange }
            : place;
          return translator.location(location) ?? [];
        }),
      ),
  };
}

export function highlights(position: Position): Question<DocumentHighlight[], DocumentHighlight[]> {
  return {
    method: DocumentHighlightRequest.method,
    capability: 'documentHighlightProvider',
    params: at(position),
    answer: (found, translator) =>
      distinct(
        found.flatMap(({ range, kind }) => {
          const mapped = translator.range(range);
          return mapped ? { range: mapped, kind } : [];
        }),
      ),
  };
}
