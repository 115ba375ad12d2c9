import {
  MarkupKind,
  type ClientCapabilities,
  type Hover,
  type MarkupContent,
} from 'vscode-languageserver/node.js';
import type { Document, Position, SyntaxNode } from '../../../bindings/typescript/index.js';
import { contains, span, type Span } from '../../../bindings/typescript/text/index.js';
import { lowerStatementAt } from '../../lower/index.js';
import { ADDITIONS, parts, token, type AdditionKind } from '../../syntax/index.js';
import type { OpenFile } from '../open-file.js';
import { isSound, statementAround } from '../statements.js';

/** Plain Python past this many lines is left out. */
const MAX_LINES = 60;
/** Lowering a longer statement would keep the editor waiting. */
const MAX_STATEMENT_LENGTH = 50_000;

export type TextHover = Hover & { contents: MarkupContent };

interface Topic {
  title: string;
  meaning: string;
  /** The places where a hover is about this addition. */
  places(node: SyntaxNode): Span[];
}

/** A clause's header, up to its colon. */
function headerOf(clause: SyntaxNode): Span {
  return span(clause.startIndex, (token(clause, ':') ?? clause).endIndex);
}

const TOPICS: Record<AdditionKind, Topic> = {
  except_expression: {
    title: 'Except-expression (PEP 463)',
    meaning:
      'Gives the value before `except`. If that raises, it gives the value of the first handler ' +
      'whose type matches; with no match, the exception propagates. ' +
      "A name after `as` exists only in its handler's value.",
    places: (node) => [node],
  },
  with_except_statement: {
    title: '`with` followed by handlers',
    meaning:
      'Means `try:` around the `with` statement. The handlers cover the context expressions, ' +
      '`__enter__`, the block and `__exit__`, and run after `__exit__`.',
    places: (node) => parts(node).map(headerOf),
  },
  debug_conversion: {
    title: 'The `!d` conversion',
    meaning:
      "Gives the expression's source text, then `=`, then the `repr` of its value. " +
      'A format specifier applies to that whole string, unlike in `f"{x=}"`.',
    places: (node) => [node.parent!],
  },
};

/** The innermost addition at `position`, with the part of it that is there. */
function additionAt(
  document: Document,
  position: Position,
): { node: SyntaxNode; topic: Topic; place: Span } | undefined {
  const { line: row, character: column } = document.clamp(position);
  const offset = document.offsetAt(position);
  const around = document.tree.rootNode.descendantsOfType(
    [...ADDITIONS, 'interpolation', 'format_expression'],
    { row, column },
    { row, column: column + 1 },
  );
  for (const each of around.reverse()) {
    // A hover anywhere in a field is about its conversion.
    const node = each.childForFieldName('type_conversion') ?? each;
    const topic = TOPICS[node.type as AdditionKind] as Topic | undefined;
    if (!topic) continue;
    const place = topic.places(node).find((part) => contains(part, span(offset, offset + 1)));
    if (place) return { node, topic, place };
  }
  return undefined;
}

function shorten(code: string): string {
  const lines = code.split(/\r\n?|\n/);
  const rest = lines.splice(MAX_LINES);
  return [...lines, ...(rest.length > 0 ? [`# … and ${rest.length} more`] : [])].join('\n');
}

/** A code block whose fence is longer than any in the code. */
export function fenced(code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}python\n${code}\n${fence}`;
}

function plainPython(file: OpenFile, addition: SyntaxNode, isMarkdown: boolean): string {
  const statement = statementAround(addition);
  if (statement.endIndex - statement.startIndex > MAX_STATEMENT_LENGTH) {
    return 'This statement is too long to show here; `pyideas lower` gives its plain Python.';
  }
  const lowered = isSound(file, statement) && lowerStatementAt(file.document, statement.startIndex);
  if (!lowered) return 'The plain Python is shown once this statement has no errors.';
  if (!lowered.ok) return `There is no plain Python for this: ${lowered.diagnostics[0]!.message}.`;
  const code = shorten(lowered.text);
  return `In plain Python:\n\n${isMarkdown ? fenced(code) : code}`;
}

/** The format that the client prefers for a hover. Every client can show plain text. */
export function hoverFormat(client: ClientCapabilities): MarkupKind {
  return client.textDocument?.hover?.contentFormat?.find(MarkupKind.is) ?? MarkupKind.PlainText;
}

/** What the addition at `position` means, and the plain Python for its statement. */
export function hover(file: OpenFile, position: Position, kind: MarkupKind): TextHover | null {
  const { document } = file;
  const found = additionAt(document, position);
  if (!found) return null;
  const { node, topic, place } = found;
  const { title, meaning } = topic;
  const isMarkdown = kind === MarkupKind.Markdown;
  const heading = isMarkdown ? `**${title}**` : title;
  return {
    contents: { kind, value: [heading, meaning, plainPython(file, node, isMarkdown)].join('\n\n') },
    range: {
      start: document.positionAt(place.startIndex),
      end: document.positionAt(place.endIndex),
    },
  };
}
