// A client can send anything, whatever the types say. These functions check what the server reads.
import {
  ErrorCodes,
  type Position,
  type Range,
  ResponseError,
  type TextDocumentContentChangeEvent,
  type TextDocumentIdentifier,
} from 'vscode-languageserver/node.js';
import type { TextEdit } from '../../../bindings/typescript/index.js';

function refuse(name: string, expected: string, value: unknown): never {
  const found = JSON.stringify(value)?.slice(0, 200) ?? 'missing';
  throw new ResponseError(ErrorCodes.InvalidParams, `${name} must be ${expected}, but is ${found}`);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function validString(value: unknown, name: string): string {
  return typeof value === 'string' ? value : refuse(name, 'a string', value);
}

export function validList<Item>(value: readonly Item[], name: string): readonly Item[] {
  return Array.isArray(value) ? (value as Item[]) : refuse(name, 'an array', value);
}

export function uriOf(params: { textDocument: TextDocumentIdentifier } | undefined): string {
  return validString(params?.textDocument?.uri, 'textDocument.uri');
}

export function validPosition(position: Position, name: string): Position {
  const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;
  if (isCount(position?.line) && isCount(position.character)) return position;
  return refuse(name, 'a line and a character, both whole numbers from 0', position);
}

export function validRange(range: Range, name: string): Range {
  const start = validPosition(range?.start, `${name}.start`);
  const end = validPosition(range.end, `${name}.end`);
  const isReversed = (start.line - end.line || start.character - end.character) > 0;
  return isReversed ? refuse(name, 'in order', range) : { start, end };
}

export function validEdits(changes: readonly TextDocumentContentChangeEvent[]): TextEdit[] {
  return validList(changes, 'contentChanges').map((change, index) => {
    const name = `contentChanges[${index}]`;
    const text = validString(change?.text, `${name}.text`);
    // Some clients write `null` for what is absent.
    const range = 'range' in change ? change.range : undefined;
    return range ? { range: validRange(range, `${name}.range`), text } : { text };
  });
}
