import { Document } from '../../bindings/typescript/index.js';
import {
  translateDocument,
  withoutMappings,
  type Failure,
  type Lowered,
  type Translation,
} from './lower.js';

/** `lower`, with the way back to the source. */
export async function translateText(text: string): Promise<Translation | Failure> {
  const document = await Document.open(text);
  try {
    return translateDocument(document);
  } finally {
    document.dispose();
  }
}

/** Plain Python for a text. */
export async function lower(text: string): Promise<Lowered> {
  return withoutMappings(await translateText(text));
}
