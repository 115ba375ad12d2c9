import type { SyntaxNode } from '../../bindings/typescript/index.js';
import { span } from '../../bindings/typescript/text/index.js';
import { field, parts, unparenthesize } from '../syntax/index.js';
import { printDestination, readDelivery, scopeOf, type Destination } from './destination.js';
import {
  anchorAt,
  attachComments,
  linesAt,
  pieceOf,
  printHandlerHeader,
  printPiece,
  type Branch,
  type Piece,
} from './guard.js';
import type { Layout } from './layout.js';
import { leansOnBrackets } from './parentheses.js';
import type { Rewrite, Subject } from './rewrite.js';

const TITLE = 'Convert to a `try` statement';

function readBranches(statement: SyntaxNode, expression: SyntaxNode, text: string): Branch[] {
  const piece = (node: SyntaxNode): Piece => pieceOf(node, leansOnBrackets(node, text));
  const branch = (start: SyntaxNode, value: SyntaxNode): Branch => ({
    header: anchorAt(start.startIndex),
    result: anchorAt(value.startIndex),
    value: piece(value),
  });
  return [
    branch(statement, field(expression, 'body')),
    ...expression.childrenForFieldName('handler').map((handler) => {
      const type = handler.childForFieldName('type');
      return {
        ...branch(handler, field(handler, 'value')),
        type: type ? piece(type) : undefined,
        alias: handler.childForFieldName('alias') ?? undefined,
      };
    }),
  ];
}

function printTry(
  branches: Branch[],
  destination: Destination,
  indent: string,
  layout: Layout,
): string[] {
  const inner = indent + layout.step;
  return branches.flatMap((branch, index) => {
    const header = index === 0 ? 'try:' : printHandlerHeader(branch, indent, layout);
    // One annotation declares the variable.
    const start = printDestination(index === 0 ? destination : { names: destination.names });
    return [
      ...linesAt(branch.header, indent, header),
      ...linesAt(branch.result, inner, start + printPiece(branch.value!, inner, layout)),
    ];
  });
}

/** An assignment or a `return` of an except-expression becomes a `try` statement. */
export function expressionToTry({ node, layout, aliases }: Subject): Rewrite | undefined {
  const scope = scopeOf(node);
  const delivery = scope && readDelivery(node, scope);
  const expression = delivery?.value && unparenthesize(delivery.value);
  if (!delivery || expression?.type !== 'except_expression') return undefined;

  // A `try` cannot share its line. A one-line body moves to the lines below its header.
  const block = node.parent!;
  const startsLine = layout.startsLine(node.startIndex) && !layout.isContinued(node.startIndex);
  const colon = block.type === 'block' && parts(block).length === 1 ? block.previousSibling : null;
  const endIndex = layout.lineEnd(node.endIndex);
  if (endIndex === undefined || (!startsLine && colon?.type !== ':')) return undefined;
  if (!aliases.agree(node, expression.childrenForFieldName('handler'))) return undefined;

  const branches = readBranches(node, expression, layout.text);
  const below = attachComments(branches, span(node.startIndex, endIndex), layout);
  const indent = startsLine
    ? layout.indent
    : layout.indentAt(block.parent!.startIndex) + layout.step;
  const lines = [
    ...printTry(branches, delivery.destination, indent, layout),
    ...below.map((comment) => indent + layout.step + comment),
  ];
  return startsLine
    ? { title: TITLE, startIndex: node.startIndex, endIndex, text: layout.join(lines) }
    : {
        title: TITLE,
        startIndex: colon!.endIndex,
        endIndex,
        text: ['', ...lines].join(layout.lineEnding),
      };
}
