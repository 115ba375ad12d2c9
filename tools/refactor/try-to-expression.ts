import type { SyntaxNode } from '../../bindings/typescript/index.js';
import { span } from '../../bindings/typescript/text/index.js';
import { bareTarget, splitAs, token, type Clause } from '../syntax/index.js';
import {
  printDestination,
  readDelivery,
  scopeOf,
  sharedDestination,
  type Destination,
} from './destination.js';
import {
  anchorAt,
  attachComments,
  linesAt,
  pieceOf,
  printHandlerHeader,
  printPiece,
  type Anchor,
  type Branch,
} from './guard.js';
import type { Layout } from './layout.js';
import { bindsLoosely } from './parentheses.js';
import type { Rewrite, Subject } from './rewrite.js';

/** A longer result gets a line for each handler. It is the default of Black and Ruff. */
const MAX_WIDTH = 88;

/** The type and the alias of an `except` clause. */
function readCatch(clause: SyntaxNode): Pick<Branch, 'type' | 'alias'> {
  const items = clause.childrenForFieldName('value');
  if (items.length === 0) return {};
  const comma = clause.children.findLast(({ type }) => type === ',');
  if (comma) {
    const endIndex = Math.max(comma.endIndex, items.at(-1)!.endIndex);
    return { type: pieceOf(span(items[0]!.startIndex, endIndex), true) };
  }
  const { value, target } = splitAs(items[0]!);
  return { type: pieceOf(value, bindsLoosely(value)), alias: target && bareTarget(target) };
}

function readBranch(
  { node, body }: Clause,
  scope: SyntaxNode,
): (Branch & { destination: Destination }) | undefined {
  // An expression has no `else`, `finally` or `except*`.
  if (/^(else|finally)_clause$/.test(node.type) || token(node, '*')) return undefined;
  const [statement, ...others] = body.flatMap(({ nodes }) => nodes);
  const delivery = statement && others.length === 0 ? readDelivery(statement, scope) : undefined;
  if (!delivery) return undefined;
  const { destination, value } = delivery;
  return {
    ...readCatch(node),
    destination,
    header: anchorAt(node.startIndex),
    result: anchorAt(statement!.startIndex),
    value: value && pieceOf(value, bindsLoosely(value)),
  };
}

function fitsPep463([, handler, ...others]: readonly Branch[]): boolean {
  return others.length === 0 && handler?.type !== undefined && !handler.alias;
}

function hasComments({ above, beside }: Anchor): boolean {
  return above.length + beside.length > 0;
}

function fits(line: string): boolean {
  return line.length <= MAX_WIDTH && !/[\r\n]/.test(line);
}

function printValue({ value }: Branch, indent: string, layout: Layout): string {
  return value ? printPiece(value, indent, layout) : 'None';
}

function printHandler(handler: Branch, indent: string, layout: Layout): string {
  return `${printHandlerHeader(handler, indent, layout)} ${printValue(handler, indent, layout)}`;
}

/** The statement on one line, if it fits there and only its end has a comment. */
function printShort(start: string, branches: Branch[], layout: Layout): string[] | undefined {
  const { indent } = layout;
  const [body, ...handlers] = branches;
  const code = [
    printValue(body!, indent, layout),
    ...handlers.map((handler) => printHandler(handler, indent, layout)),
  ].join(' ');
  const line = `${start}(${code})`;
  const anchors = branches.flatMap(({ header, result }) => [header, result]);
  const last = anchors.pop()!;
  if (!fits(indent + line) || last.above.length > 0 || anchors.some(hasComments)) return undefined;
  return linesAt(last, indent, line);
}

function handlerLines(handler: Branch, indent: string, layout: Layout): string[] {
  const { header, result } = handler;
  const line = printHandler(handler, indent, layout);
  if (fits(indent + line) && header.beside.length + result.above.length === 0) {
    return linesAt({ ...header, beside: result.beside }, indent, line);
  }
  const deeper = indent + layout.step;
  return [
    ...linesAt(header, indent, printHandlerHeader(handler, indent, layout)),
    ...linesAt(result, deeper, printValue(handler, deeper, layout)),
  ];
}

function printLong(start: string, branches: Branch[], below: string[], layout: Layout): string[] {
  const [body, ...handlers] = branches;
  const inner = layout.indent + layout.step;
  return [
    ...linesAt(body!.header, layout.indent, `${start}(`),
    ...linesAt(body!.result, inner, printValue(body!, inner, layout)),
    ...handlers.flatMap((handler) => handlerLines(handler, inner, layout)),
    ...below.map((comment) => inner + comment),
    `${layout.indent})`,
  ];
}

/** A `try` that only assigns or returns one value becomes an except-expression. */
export function tryToExpression(subject: Subject): Rewrite | undefined {
  const { node, clauses, layout, settings, aliases } = subject;
  const scope = scopeOf(node);
  const endIndex = layout.bodyEnd(clauses.at(-1)!);
  if (!scope || endIndex === undefined) return undefined;
  const branches = clauses.flatMap((clause) => readBranch(clause, scope) ?? []);
  if (branches.length < clauses.length || !branches[0]!.value) return undefined;
  if (settings.pep463 && !fitsPep463(branches)) return undefined;
  const destination = sharedDestination(branches.map((branch) => branch.destination));
  const handlers = clauses.slice(1).map((clause) => clause.node);
  if (!destination || !aliases.agree(node, handlers)) return undefined;

  const { startIndex } = node;
  const start = printDestination(destination);
  const below = attachComments(branches, span(startIndex, endIndex), layout);
  const lines =
    (below.length === 0 ? printShort(start, branches, layout) : undefined) ??
    printLong(start, branches, below, layout);
  return {
    title: 'Convert to an except-expression',
    startIndex,
    endIndex,
    text: layout.join(lines),
  };
}
