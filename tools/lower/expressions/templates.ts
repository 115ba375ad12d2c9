import type { SyntaxNode } from '../../syntax/index.js';
import { store, type Block } from '../output/block.js';
import { commaSeparated, copy, py, quoted, textOf, type Code } from '../output/code.js';
import { fieldsOf, literalsOf, type Field } from './fields.js';
import { replaceIn, rewrite } from './rewrite.js';
import { hoistFields, rewriteField, specValue } from './strings.js';
import { standalone, hold } from './values.js';

// A t-string hands the source text of its fields to the program. Lowering changes that text, so
// the result goes through a function that puts the original back, along with the labels of `=`.
const RESTORE =
  'lambda t, *texts: t.__class__(*[part for i, label, text in texts for f in [t.interpolations[i]] ' +
  'for part in (t.strings[i], label, f.__class__(f.value, text, f.conversion, f.format_spec))], t.strings[-1])';

/** The expressions for a field's value and for its format specifier. */
type FieldCode = [value: Code, spec?: Code];

function rewriteTemplateField(field: Field, block: Block): FieldCode {
  const value = standalone(field.expression, rewrite(field.expression, block), block);
  return [
    value,
    specValue(
      field,
      field.nested.map((inner) => rewriteField(inner, block)),
      block,
    ),
  ];
}

function hoistTemplateField(field: Field, block: Block): FieldCode {
  const value = hold(field.expression, block);
  const spec = specValue(field, hoistFields(field.nested, block), block);
  return [value, spec && field.nested.length > 0 ? store(block, field.node, 'spec', spec) : spec];
}

/** Lowers a t-string, or several in a row. Its fields are evaluated in order, but not formatted. */
function lowerWith(node: SyntaxNode, block: Block, hoists: (field: Field) => boolean): Code {
  const { source } = block.unit;
  const fields = literalsOf(node).flatMap((literal) => fieldsOf(literal, source));
  const last = fields.findLastIndex(hoists);
  if (last < 0 && fields.every((field) => isUnchanged(field, block))) return copy(source, node);

  const replacements = fields.map((field, index) => {
    const [value, spec] = (index <= last ? hoistTemplateField : rewriteTemplateField)(field, block);
    const specText = spec ? py(field.node)`:{${spec}}` : '';
    return { place: field.node, code: py(field.node)`{ ${value}${field.conversion}${specText}}` };
  });
  const template = replaceIn(node, replacements, (gap) => copy(source, gap));
  const texts = fields.map(
    ({ label = '', text }, index) => py(node)`(${index}, ${quoted(label)}, ${quoted(text)})`,
  );
  return py(node)`(${RESTORE})(${commaSeparated(node, [template, ...texts])})`;
}

function isUnchanged({ expression, nested }: Field, block: Block): boolean {
  if (textOf(rewrite(expression, block)) !== expression.text) return false;
  return nested.every((inner) => isUnchanged(inner, block));
}

/** `rewrite` for a t-string. */
export function rewriteTemplate(node: SyntaxNode, block: Block): Code {
  return lowerWith(node, block, () => false);
}

/** `lowerValue` for a t-string. */
export function lowerTemplate(node: SyntaxNode, block: Block): Code {
  return lowerWith(node, block, (field) => block.unit.survey.hoists(field.node));
}
