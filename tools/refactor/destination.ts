import type { SyntaxNode } from '../../bindings/typescript/index.js';
import { DEFINITIONS, field, isKind, nameOf, parts } from '../syntax/index.js';

/** The variables that a statement assigns its value to. A `return` has none. */
export interface Destination {
  readonly names: readonly SyntaxNode[];
  readonly annotation?: string;
}

/** A statement that only assigns or returns one value. A bare `return` has none. */
export interface Delivery {
  readonly destination: Destination;
  readonly value?: SyntaxNode;
}

/** The function, class or module whose body holds a statement. Nothing inside broken code. */
export function scopeOf(statement: SyntaxNode): SyntaxNode | undefined {
  for (let above = statement.parent; above && !above.isError; above = above.parent) {
    if (above.type === 'module' || isKind(above, DEFINITIONS)) return above;
  }
  return undefined;
}

/**
 * Whether storing the value can neither raise nor run code. Only then do the two forms agree:
 * `try: a.b = c` also catches what the setter raises, and `a.b = c except E: d` does not.
 */
function isHarmless({ names, annotation }: Destination, scope: SyntaxNode): boolean {
  // An attribute has a setter, an item has `__setitem__`, and unpacking can fail.
  if (names.some(({ type }) => type !== 'identifier')) return false;
  if (scope.type === 'function_definition') return !/[\r\n]/.test(annotation ?? '');
  // Outside a function, an annotation is evaluated.
  if (annotation !== undefined) return false;
  // A base or a metaclass can supply a namespace that refuses a member, as `Enum` does.
  const bases = scope.childForFieldName('superclasses');
  return !bases || parts(bases).length === 0;
}

function readAssignment(node: SyntaxNode): Delivery | undefined {
  const annotation = node.childForFieldName('type')?.text;
  const names: SyntaxNode[] = [];
  let value: SyntaxNode | null = node;
  for (; value?.type === 'assignment'; value = value.childForFieldName('right')) {
    names.push(field(value, 'left'));
  }
  return value && names.length > 0 ? { destination: { names, annotation }, value } : undefined;
}

/** Reads a statement of `scope`, if it can be moved into a `try` or out of one. */
export function readDelivery(statement: SyntaxNode, scope: SyntaxNode): Delivery | undefined {
  const [content] = parts(statement);
  if (statement.type === 'return_statement') return { destination: { names: [] }, value: content };
  const delivery = statement.type === 'expression_statement' ? readAssignment(content!) : undefined;
  return delivery && isHarmless(delivery.destination, scope) ? delivery : undefined;
}

/** The one destination that all of them name, if there is one. Any of them may annotate it. */
export function sharedDestination(all: readonly Destination[]): Destination | undefined {
  const names = new Set(all.map((each) => each.names.map(nameOf).join()));
  const [annotation, ...others] = new Set(all.flatMap((each) => each.annotation ?? []));
  return names.size === 1 && others.length === 0 ? { names: all[0]!.names, annotation } : undefined;
}

/** The statement up to its value. */
export function printDestination({ names, annotation }: Destination): string {
  if (names.length === 0) return 'return ';
  const targets = names.map(({ text }) => text).join(' = ');
  return annotation === undefined ? `${targets} = ` : `${targets}: ${annotation} = `;
}
