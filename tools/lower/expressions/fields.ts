import { span, type Span } from '../../../bindings/typescript/text/index.js';
import { field, parts, token, type SyntaxNode } from '../../syntax/index.js';
import { py, type Code } from '../output/code.js';

/** A field that yields the empty string. Unlike `{""}`, it is valid between any quotes. */
export const EMPTY_FIELD = '{0!s:.0}';

/** A replacement field of an f-string, or one nested in a format specifier. */
export interface Field {
  readonly node: SyntaxNode;
  /** The literal that it is in. */
  readonly string: SyntaxNode;
  readonly expression: SyntaxNode;
  /** The expression's text, as a t-string gives it. */
  readonly text: string;
  /** The `!d`, if it has one. */
  readonly debug?: SyntaxNode;
  /** The text that `!d` or `=` shows before the value. */
  readonly label?: string;
  /** `!r`, `!s`, `!a` or nothing, including the `!r` that a label implies. */
  readonly conversion: string;
  /** The format specifier, without its colon. */
  readonly spec?: Span;
  readonly nested: Field[];
}

/** A field's text up to `end` as Python itself reports it, which is without comments. */
function reportedText(node: SyntaxNode, end: number, source: string): string {
  let label = '';
  let done = node.startIndex + 1;
  for (const comment of node.descendantsOfType('comment')) {
    if (comment.startIndex > end) break;
    label += source.slice(done, comment.startIndex);
    done = comment.endIndex;
  }
  return label + source.slice(done, end);
}

function readField(node: SyntaxNode, string: SyntaxNode, source: string): Field {
  const conversion = node.childForFieldName('type_conversion');
  const specifier = node.childForFieldName('format_specifier');
  const debug = conversion?.type === 'debug_conversion' ? conversion : undefined;
  const end = (conversion ?? specifier)?.startIndex ?? node.endIndex - 1;
  const equals = token(node, '=');
  let label = equals && reportedText(node, end, source);
  if (debug) label = `${source.slice(node.startIndex + 1, end)}=`;
  return {
    node,
    string,
    expression: field(node, 'expression'),
    text: reportedText(node, equals?.startIndex ?? end, source)
      .replace(/\r\n?/g, '\n')
      .trimEnd(),
    debug,
    label: label?.replace(/\r\n?/g, '\n'),
    conversion: debug || (label && !conversion && !specifier) ? '!r' : (conversion?.text ?? ''),
    spec: specifier ? span(specifier.startIndex + 1, node.endIndex - 1) : undefined,
    nested: (specifier ? parts(specifier) : [])
      .filter((part) => part.type === 'format_expression')
      .map((part) => readField(part, string, source)),
  };
}

export function isTemplate(node: SyntaxNode): boolean {
  return /t/i.test(literalsOf(node)[0]!.firstChild!.text);
}

export function literalsOf(node: SyntaxNode): SyntaxNode[] {
  return node.type === 'string' ? [node] : parts(node);
}

export function fieldsOf(string: SyntaxNode, source: string): Field[] {
  const fields = parts(string).filter((part) => part.type === 'interpolation');
  return fields.map((node) => readField(node, string, source));
}

/** The text between a literal's quotes. */
export function contentOf(string: SyntaxNode): Span {
  return span(string.firstChild!.endIndex, string.lastChild!.startIndex);
}

/** `content` as an f-string with the quotes of `string`, in which it is known to be valid. */
export function enclose(string: SyntaxNode, content: Code): Code {
  // A final backslash or quote would merge with the closing quote, so an empty field goes between.
  const buffer = /[\\'"]$/.test(content.at(-1)?.text ?? '') ? EMPTY_FIELD : '';
  const start = string.firstChild!.text.replace(/t/i, 'f');
  return py(string)`${start}${content}${buffer}${string.lastChild!.text}`;
}
