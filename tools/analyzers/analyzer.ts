import type { Position, Range, Text } from '../../bindings/typescript/text/index.js';
import type { Mirror, ToolOutput } from '../shadow/index.js';

/** One finding in a tool's output. Its places need the text that the tool read, to be converted. */
export interface Report {
  /** The file in the mirror, absolute or relative to the folder that the tool ran in. */
  readonly path: string;
  readonly code: string;
  readonly message: string;
  /** A note, such as a revealed type, never fails a run. */
  readonly level: 'error' | 'warning' | 'note';
  /** Whether it only says that the text is not Python. */
  readonly isSyntax?: boolean;
  range(text: Text): Range;
  readonly fix?: {
    readonly title: string;
    readonly isSafe: boolean;
    edits(text: Text): { range: Range; text: string }[];
  };
}

export interface Job {
  readonly mirror: Mirror;
  /** The files and folders to check, relative to the folder that the tool runs in. */
  readonly targets: readonly string[];
  /** Runs the tool. `env` is added to its variables. */
  readonly run: (args: readonly string[], env?: NodeJS.ProcessEnv) => Promise<ToolOutput>;
}

/** Runs one tool once. It gives no `reports` if the tool did not do its work. */
export type Analyzer = (job: Job) => Promise<{ output: ToolOutput; reports?: Report[] }>;

/** What `read` makes of the JSON in a tool's output, or nothing if that is not as expected. */
export function readJson<Shape>(
  json: string,
  read: (value: Shape) => Report[],
): Report[] | undefined {
  try {
    return read(JSON.parse(json) as Shape);
  } catch {
    return undefined;
  }
}

export function lineOf(text: Text, line: number): string {
  return text.content.slice(text.lineStart(line), text.lineEnd(line));
}

/** A place as ruff and ty give it: from 1, and in whole characters. */
export function fromCharacters(text: Text, row: number, column: number): Position {
  const line = lineOf(text, row - 1);
  let character = 0;
  for (let left = column - 1; left > 0 && character < line.length; left--) {
    character += line.codePointAt(character)! > 0xffff ? 2 : 1;
  }
  return { line: row - 1, character };
}
