import { onTestFinished } from 'vitest';
import type { Diagnostic, InitializeParams } from 'vscode-languageserver/node.js';
import type { Position } from '../../bindings/typescript/index.js';
import { Legend } from '../../tools/server/features/legend.js';
import { OpenFile } from '../../tools/server/open-file.js';
import { rewritesIn } from '../../tools/server/statements.js';
import { Client, URI, type ClientOptions } from './client.js';

/** A server that is stopped when the test ends. */
export function spawnServer(options?: ClientOptions): Client {
  const client = new Client(options);
  onTestFinished(() => void client.process.kill());
  return client;
}

export async function startServer(params?: Partial<InitializeParams>): Promise<Client> {
  const client = spawnServer();
  await client.initialize(params);
  return client;
}

export async function openFile(text: string, pep463 = false): Promise<OpenFile> {
  const file = await OpenFile.open({ uri: URI, version: 1, text }, { pep463 }, new Legend({}));
  onTestFinished(() => file.document.dispose());
  return file;
}

export function codes(diagnostics: readonly Pick<Diagnostic, 'code'>[]): unknown[] {
  return diagnostics.map(({ code }) => code);
}

/** Where `part` first stands in `text`. */
export function positionOf(text: string, part: string): Position {
  const offset = text.indexOf(part);
  if (offset < 0) throw new Error(`${part} is not in the text`);
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length - 1, character: lines.at(-1)!.length };
}

export const TITLES = {
  toExpression: 'Convert to an except-expression',
  toTry: 'Convert to a `try` statement',
  toWith: 'Convert to `with` plus handlers',
  toTryWith: 'Convert to `try` around `with`',
};

/** The text after the first refactoring of that title, if any is on offer. */
export async function refactor(
  text: string,
  title: string,
  pep463 = false,
): Promise<string | undefined> {
  const file = await openFile(text, pep463);
  const rewrites = rewritesIn(file, { first: 0, last: file.document.lineCount - 1 });
  const rewrite = rewrites.find((each) => each.title === title);
  return rewrite && text.slice(0, rewrite.startIndex) + rewrite.text + text.slice(rewrite.endIndex);
}

/** A template's text without its first line and its margin. Backslashes stay as they are typed. */
export function code(template: TemplateStringsArray): string {
  const lines = template.raw[0]!.split('\n').slice(1);
  const margin = /^ */.exec(lines[0]!)![0].length;
  return lines.map((line) => line.slice(margin)).join('\n');
}
