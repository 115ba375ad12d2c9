import type { SyntaxNode } from '../../bindings/typescript/index.js';
import { span } from '../../bindings/typescript/text/index.js';
import { bareTarget, isKind, splitAs, token, type Clause } from '../syntax/index.js';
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
  excerptOf,
  printHandlerHeader,
  printExcerpt,
  type Anchor,
  type Arm,
} from './arms.js';
import type { StatementText } from './statement-text.js';
import { bindsLoosely } from './parentheses.js';
import type { Rewrite, Subject } from './rewrite.js';

/** A longer result gets a line for each handler. It is the default of Black and Ruff. */
const MAX_WIDTH = 88;

/** The type and the alias of an `except` clause. */
function readCatch(clause: SyntaxNode): Pick<Arm, 'type' | 'alias'> {
  const items = clause.childrenForFieldName('value');
  if (items.length === 0) return {};
  const comma = clause.children.findLast(({ type }) => type === ',');
  if (comma) {
    const endIndex = Math.max(comma.endIndex, items.at(-1)!.endIndex);
    return { type: excerptOf(span(items[0]!.startIndex, endIndex), true) };
  }
  const { value, target } = splitAs(items[0]!);
  return { type: excerptOf(value, bindsLoosely(value)), alias: target && bareTarget(target) };
}

function readArm(
  { node, body }: Clause,
  scope: SyntaxNode,
): (Arm & { destination: Destination }) | undefined {
  // An expression has no `else`, `finally` or `except*`.
  if (isKind(node, ['else_clause', 'finally_clause']) || token(node, '*')) return undefined;
  const [statement, ...others] = body.flatMap(({ nodes }) => nodes);
  const delivery = statement && others.length === 0 ? readDelivery(statement, scope) : undefined;
  if (!delivery) return undefined;
  const { destination, value } = delivery;
  return {
    ...readCatch(node),
    destination,
    header: anchorAt(node.startIndex),
    result: anchorAt(statement!.startIndex),
    value: value && excerptOf(value, bindsLoosely(value)),
  };
}

function fitsPep463([, handler, ...others]: readonly Arm[]): boolean {
  return others.length === 0 && handler?.type !== undefined && !handler.alias;
}

function hasComments({ above, beside }: Anchor): boolean {
  return above.length + beside.length > 0;
}

function fits(line: string): boolean {
  return line.length <= MAX_WIDTH && !/[\r\n]/.test(line);
}

function printValue({ value }: Arm, indent: string, source: StatementText): string {
  return value ? printExcerpt(value, indent, source) : 'None';
}

function printHandler(handler: Arm, indent: string, source: StatementText): string {
  return `${printHandlerHeader(handler, indent, source)} ${printValue(handler, indent, source)}`;
}

/** The statement on one line, if it fits there and only its end has a comment. */
function printShort(start: string, arms: Arm[], source: StatementText): string[] | undefined {
  const { indent } = source;
  const [body, ...handlers] = arms;
  const code = [
    printValue(body!, indent, source),
    ...handlers.map((handler) => printHandler(handler, indent, source)),
  ].join(' ');
  const line = `${start}(${code})`;
  const anchors = arms.flatMap(({ header, result }) => [header, result]);
  const last = anchors.pop()!;
  if (!fits(indent + line) || last.above.length > 0 || anchors.some(hasComments)) return undefined;
  return linesAt(last, indent, line);
}

function handlerLines(handler: Arm, indent: string, source: StatementText): string[] {
  const { header, result } = handler;
  const line = printHandler(handler, indent, source);
  if (fits(indent + line) && header.beside.length + result.above.length === 0) {
    return linesAt({ ...header, beside: result.beside }, indent, line);
  }
  const deeper = indent + source.step;
  return [
    ...linesAt(header, indent, printHandlerHeader(handler, indent, source)),
    ...linesAt(result, deeper, printValue(handler, deeper, source)),
  ];
}

function printLong(start: string, arms: Arm[], below: string[], source: StatementText): string[] {
  const [body, ...handlers] = arms;
  const inner = source.indent + source.step;
  return [
    ...linesAt(body!.header, source.indent, `${start}(`),
    ...linesAt(body!.result, inner, printValue(body!, inner, source)),
    ...handlers.flatMap((handler) => handlerLines(handler, inner, source)),
    ...below.map((comment) => inner + comment),
    `${source.indent})`,
  ];
}

/** A `try` that only assigns or returns one value becomes an except-expression. */
export function tryToExpression(subject: Subject): Rewrite | undefined {
  const { node, clauses, source, settings, aliases } = subject;
  const scope = scopeOf(node);
  const endIndex = source.bodyEnd(clauses.at(-1)!);
  if (!scope || endIndex === undefined) return undefined;
  const arms = clauses.flatMap((clause) => readArm(clause, scope) ?? []);
  if (arms.length < clauses.length || !arms[0]!.value) return undefined;
  if (settings.pep463 && !fitsPep463(arms)) return undefined;
  const destination = sharedDestination(arms.map((arm) => arm.destination));
  const handlers = clauses.slice(1).map((clause) => clause.node);
  if (!destination || !aliases.agree(node, handlers)) return undefined;

  const { startIndex } = node;
  const start = printDestination(destination);
  const below = attachComments(arms, span(startIndex, endIndex), source);
  const lines =
    (below.length === 0 ? printShort(start, arms, source) : undefined) ??
    printLong(start, arms, below, source);
  return {
    title: 'Convert to an except-expression',
    startIndex,
    endIndex,
    text: source.join(lines),
  };
}
