import { contains, span, type Span } from '../../../bindings/typescript/text/index.js';
import type { SyntaxNode } from '../../syntax/index.js';
import { store, type Block } from '../output/block.js';
import { commaSeparated, copy, py, quoted, textOf, type Code } from '../output/code.js';
import { contentOf, EMPTY_FIELD, enclose, fieldsOf, literalsOf, type Field } from './fields.js';
import { replaceIn, rewrite, type Replacement } from './rewrite.js';
import { standalone, holdInTemporary } from './values.js';

// Before Python 3.12 a field cannot hold a backslash, a comment or the string's own quotes. So a
// field stays in its string only if what changes in it is harmless there. Otherwise it becomes a
// call of `str.format`, and the string is cut around it.

/** A lowered field: text for inside the string or, if `outside`, an expression for its result. */
interface Part extends Replacement {
  readonly outside?: boolean;
}

/** Text that means the same inside any string, and that every Python's `=` shows unchanged. */
const PLAIN = /^[\w .,()[\]+\-*/%<>=&|^~@]*$/;

function isHarmless(code: Code): boolean {
  return code.every(({ copied, text }) => copied || !/["'\\{}:#!]/.test(text));
}

/** Text with fields in it, as one expression for the string that it yields. */
function assemble(range: Span, parts: Part[], string: SyntaxNode, block: Block): Code[] {
  const { source } = block.unit;
  const pieces: Code[] = [];
  let start = range.startIndex;
  const addRun = (end: number): void => {
    const content = replaceIn(span(start, end), parts, (gap) => copy(source, gap));
    if (content.length > 0) pieces.push(enclose(string, content));
  };
  for (const { place, code } of parts.filter(({ outside }) => outside)) {
    addRun(place.startIndex);
    pieces.push(code);
    start = place.endIndex;
  }
  addRun(range.endIndex);
  return pieces;
}

function joined(origin: Span, pieces: Code[]): Code {
  if (pieces.length > 1) return py(origin)`"".join([${commaSeparated(origin, pieces)}])`;
  return pieces[0] ?? py(origin)`""`;
}

function formatCall({ node, label, conversion }: Field, value: Code, spec?: Code): Code {
  const template = `${label?.replace(/[{}]/g, '$&$&') ?? ''}{${conversion}${spec ? ':{}' : ''}}`;
  return py(
    node,
  )`${quoted(template)}.format(${commaSeparated(node, spec ? [value, spec] : [value])})`;
}

/**
 * In `{n!d:^10}` the specifier applies to the whole text `n=1`. This is the field that formats that
 * text.
 */
function asWholeText(field: Field): Field {
  return { ...field, debug: undefined, label: undefined, conversion: '' };
}

/** An expression for the text of a field's format specifier. */
export function specValue(field: Field, nested: Part[], block: Block): Code | undefined {
  return field.spec && joined(field.node, assemble(field.spec, nested, field.string, block));
}

function outsidePart(field: Field, value: Code, nested: Part[], block: Block): Part {
  const spec = specValue(field, nested, block);
  const code =
    field.debug && spec
      ? formatCall(asWholeText(field), formatCall(field, value), spec)
      : formatCall(field, value, spec);
  return { place: field.node, code, outside: true };
}

/** A field with a temporary for its value. */
function heldPart(field: Field, value: Code, nested: Part[], block: Block): Part {
  const { node, label = '', spec } = field;
  if (!PLAIN.test(label) || nested.some(({ outside }) => outside)) {
    return outsidePart(field, value, nested, block);
  }
  const specText = spec ? replaceIn(spec, nested, (gap) => copy(block.unit.source, gap)) : [];
  // In `f"\{n!d}"`, the backslash and the label would join into the escape `\n`.
  const before = block.unit.source.slice(Math.max(node.startIndex - 3, 0), node.startIndex);
  const buffer = label && /\\\d*$/.test(before) ? EMPTY_FIELD : '';
  const code = py(
    node,
  )`${buffer}${label}{${value}${field.conversion}${spec ? ':' : ''}${specText}}`;
  return { place: node, code };
}

/** `!d` by way of Python's own `=`, if the field is simple enough for that. */
function nativeDebugField(field: Field, nested: Part[], block: Block): Code | undefined {
  const { node, debug, label, spec, string } = field;
  const { source, survey } = block.unit;
  if (!debug || !PLAIN.test(label!) || node.type === 'format_expression') return undefined;
  const expression = copy(source, span(node.startIndex + 1, debug.startIndex));
  const labelled = py(node)`{${expression}=}`;
  if (!spec) return labelled;
  // The nested f-string needs another kind of quote, which a string around this one may be using.
  if (survey.strings.covers(string.startIndex - 1)) return undefined;
  const quote = string.text.endsWith('"') ? "'" : '"';
  const specText = replaceIn(spec, nested, (gap) => copy(source, gap));
  return py(node)`{f${quote}${labelled}${quote}:${specText}}`;
}

export function rewriteField(field: Field, block: Block): Part {
  const { node, expression } = field;
  const value = rewrite(expression, block);
  const nested = field.nested.map((inner) => rewriteField(inner, block));
  const isChanged = textOf(value) !== expression.text;

  let code: Code | undefined;
  if (nested.some(({ outside }) => outside)) code = undefined;
  else if (field.debug) code = isChanged ? undefined : nativeDebugField(field, nested, block);
  else if (!isChanged || (!field.label && isHarmless(value))) {
    const replacements = [{ place: expression, code: value }, ...nested];
    code = replaceIn(node, replacements, (gap) => copy(block.unit.source, gap));
  }
  if (code) return { place: node, code };
  return outsidePart(field, standalone(expression, value, block), nested, block);
}

/** Formats a field now, and returns a field that only inserts the result. */
function formatEarly(field: Field, part: Part, block: Block): Part {
  const text = part.outside ? part.code : enclose(field.string, part.code);
  return { place: field.node, code: py(field.node)`{${store(block, field.node, 'text', text)}}` };
}

function hoistField(field: Field, block: Block): Part {
  if (!block.unit.survey.hoists(field.node)) return rewriteField(field, block);
  let value = holdInTemporary(field.expression, block);
  if (field.debug && field.spec) {
    value = store(block, field.node, 'text', formatCall(field, value));
    field = asWholeText(field);
  }
  return heldPart(field, value, hoistFields(field.nested, block), block);
}

/** Python formats each field before it evaluates the next. */
export function hoistFields(fields: Field[], block: Block): Part[] {
  const last = fields.findLastIndex(({ node }) => block.unit.survey.hoists(node));
  return fields.map((field, index) => {
    const part = hoistField(field, block);
    return index < last ? formatEarly(field, part, block) : part;
  });
}

function lowerWith(node: SyntaxNode, block: Block, lower: (fields: Field[]) => Part[]): Code {
  const { source } = block.unit;
  const literals = literalsOf(node);
  const parts = lower(literals.flatMap((literal) => fieldsOf(literal, source)));
  if (!parts.some(({ outside }) => outside)) {
    return replaceIn(node, parts, (gap) => copy(source, gap));
  }
  const pieces = literals.flatMap((literal) => {
    const own = parts.filter(({ place }) => contains(literal, place));
    return own.length > 0
      ? assemble(contentOf(literal), own, literal, block)
      : [copy(source, literal)];
  });
  return joined(node, pieces);
}

/** `rewrite` for a string literal, or for several in a row. */
export function rewriteString(node: SyntaxNode, block: Block): Code {
  return lowerWith(node, block, (fields) => fields.map((field) => rewriteField(field, block)));
}

/** `lowerValue` for a string literal, or for several in a row. */
export function lowerString(node: SyntaxNode, block: Block): Code {
  return lowerWith(node, block, (fields) => hoistFields(fields, block));
}
