import { span, type Span } from '../../../bindings/typescript/text/index.js';

/** Output text, and the source that it is a copy of or stands for. */
export interface Piece extends Span {
  readonly text: string;
  readonly copied: boolean;
}

export type Code = readonly Piece[];

export function copy(source: string, { startIndex, endIndex }: Span): Code {
  if (startIndex === endIndex) return [];
  return [{ startIndex, endIndex, text: source.slice(startIndex, endIndex), copied: true }];
}

/** A template tag for new Python that stands for `origin`: py(node)`return ${value}`. */
export function py(origin: Span) {
  const place = span(origin.startIndex, origin.endIndex);
  const toCode = (part: Code | string | number): Code => {
    if (typeof part === 'object') return part;
    return part === '' ? [] : [{ ...place, text: String(part), copied: false }];
  };
  return (strings: TemplateStringsArray, ...parts: (Code | string | number)[]): Code =>
    strings.flatMap((text, index) => [...toCode(text), ...toCode(parts[index] ?? '')]);
}

export function commaSeparated(origin: Span, items: readonly Code[]): Code {
  const comma = py(origin)`, `;
  return items.flatMap((item, index) => (index === 0 ? item : [...comma, ...item]));
}

export function textOf(code: Code): string {
  return code.map((piece) => piece.text).join('');
}

/** A Python string literal. JSON's escapes are all Python's too. */
export function quoted(text: string): string {
  return JSON.stringify(text);
}
