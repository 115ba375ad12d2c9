import type { SyntaxNode } from '../../bindings/typescript/index.js';
import { span } from '../../bindings/typescript/text/index.js';
import { breaksOutsideBrackets, field, parts, unparenthesize } from '../syntax/index.js';
import { printDestination, readDelivery, scopeOf, type Destination } from './destination.js';
import {
  anchorAt,
  attachComments,
  linesAt,
  excerptOf,
  printHandlerHeader,
  printExcerpt,
  type Arm,
  type Excerpt,
} from './arms.js';
import type { StatementText } from './statement-text.js';
import type { Rewrite, Subject } from './rewrite.js';

const TITLE = 'Convert to a `try` statement';

function readArms(statement: SyntaxNode, expression: SyntaxNode, text: string): Arm[] {
  const excerpt = (node: SyntaxNode): Excerpt => excerptOf(node, breaksOutsideBrackets(node, text));
  const arm = (start: SyntaxNode, value: SyntaxNode): Arm => ({
    header: anchorAt(start.startIndex),
    result: anchorAt(value.startIndex),
    value: excerpt(value),
  });
  return [
    arm(statement, field(expression, 'body')),
    ...expression.childrenForFieldName('handler').map((handler) => {
      const type = handler.childForFieldName('type');
      return {
        ...arm(handler, field(handler, 'value')),
        type: type ? excerpt(type) : undefined,
        alias: handler.childForFieldName('alias') ?? undefined,
      };
    }),
  ];
}

function printTry(
  arms: Arm[],
  destination: Destination,
  indent: string,
  source: StatementText,
): string[] {
  const inner = indent + source.step;
  return arms.flatMap((arm, index) => {
    const header = index === 0 ? 'try:' : printHandlerHeader(arm, indent, source);
    // Of `x: int = a except E: b`, only the first assignment keeps the annotation.
    const start = printDestination(index === 0 ? destination : { names: destination.names });
    return [
      ...linesAt(arm.header, indent, header),
      ...linesAt(arm.result, inner, start + printExcerpt(arm.value!, inner, source)),
    ];
  });
}

/** An assignment or a `return` of an except-expression becomes a `try` statement. */
export function expressionToTry({ node, source, aliases }: Subject): Rewrite | undefined {
  const scope = scopeOf(node);
  const delivery = scope && readDelivery(node, scope);
  const expression = delivery?.value && unparenthesize(delivery.value);
  if (!delivery || expression?.type !== 'except_expression') return undefined;

  // A `try` cannot share its line. A one-line body moves to the lines below its header.
  const block = node.parent!;
  const startsLine = source.startsLine(node.startIndex) && !source.isContinued(node.startIndex);
  const colon = block.type === 'block' && parts(block).length === 1 ? block.previousSibling : null;
  const endIndex = source.lineEnd(node.endIndex);
  if (endIndex === undefined || (!startsLine && colon?.type !== ':')) return undefined;
  if (!aliases.agree(node, expression.childrenForFieldName('handler'))) return undefined;

  const arms = readArms(node, expression, source.text);
  const below = attachComments(arms, span(node.startIndex, endIndex), source);
  const indent = startsLine
    ? source.indent
    : source.indentAt(block.parent!.startIndex) + source.step;
  const lines = [
    ...printTry(arms, delivery.destination, indent, source),
    ...below.map((comment) => indent + source.step + comment),
  ];
  return startsLine
    ? { title: TITLE, startIndex: node.startIndex, endIndex, text: source.join(lines) }
    : {
        title: TITLE,
        startIndex: colon!.endIndex,
        endIndex,
        text: ['', ...lines].join(source.lineEnding),
      };
}
