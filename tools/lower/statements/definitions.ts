import { defaults, firstPart, type SyntaxNode } from '../../syntax/index.js';
import { argumentOperands, lowerOperands, operand, type Operand } from '../expressions/operands.js';
import { splice } from '../expressions/rewrite.js';
import { emit, type Block } from '../output/block.js';
import { copy } from '../output/code.js';
import { withScope } from '../output/declarations.js';
import { joinInlineBody, lowerBody, openClause, withHeaders, type Clauses } from './clauses.js';
import { emitLead } from './suite.js';

/**
 * What a decorator or a definition evaluates on the spot. Annotations are not among that, nor are
 * the bases of a generic class, which see its type parameters.
 */
function headerOperands(node: SyntaxNode): Operand[] {
  if (node.type === 'decorator') return [operand(firstPart(node))];
  if (node.type === 'function_definition') return defaults(node).map(operand);
  const bases = node.childForFieldName('superclasses');
  return bases && !node.childForFieldName('type_parameters') ? argumentOperands(bases) : [];
}

/** Lowers a function or a class, with its decorators. */
export function lowerDefinition(clauses: Clauses, block: Block): void {
  const { source, survey, lines } = block.unit;
  const definition = clauses.at(-1)!;
  const operands = clauses.flatMap(({ node }) => headerOperands(node));
  const hoists = operands.some(({ node }) => survey.hoists(node));
  withHeaders(definition, hoists, block, (inner) => {
    const replacements = lowerOperands(operands, inner);
    for (const decorator of clauses.slice(0, -1)) {
      emitLead(decorator, inner);
      emit(inner, splice(decorator, replacements, inner), copy(source, decorator.tail));
    }
    emitLead(definition, inner);
    const start = lines.length;
    const opened = openClause(definition, splice(definition, replacements, inner), inner);
    withScope(opened, survey.scopes.openedBy(definition.node), (body) =>
      lowerBody(definition, body),
    );
    joinInlineBody(definition, start, inner);
  });
}
