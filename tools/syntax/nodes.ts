import type { FieldName, NodeKind, SyntaxNode } from '../../bindings/typescript/index.js';

export type { NodeKind, SyntaxNode };

/** A field that the grammar requires. */
export function field(node: SyntaxNode, name: FieldName): SyntaxNode {
  const child = node.childForFieldName(name);
  if (!child) throw new Error(`a ${node.type} node has no ${name}`);
  return child;
}

export function isField(node: SyntaxNode, parent: SyntaxNode, name: FieldName): boolean {
  return parent.childForFieldName(name)?.id === node.id;
}

/** The named children, without comments and line continuations. */
export function parts(node: SyntaxNode): SyntaxNode[] {
  return node.namedChildren.filter((child) => !child.isExtra);
}

export function firstPart(node: SyntaxNode): SyntaxNode {
  const [first] = parts(node);
  if (!first) throw new Error(`a ${node.type} node is empty`);
  return first;
}

export function token(node: SyntaxNode, text: string): SyntaxNode | undefined {
  return node.children.find((child) => !child.isNamed && child.type === text);
}

export function unparenthesize(node: SyntaxNode): SyntaxNode {
  while (node.type === 'parenthesized_expression') node = firstPart(node);
  return node;
}

/** An identifier as Python compares it. */
export function nameOf(identifier: SyntaxNode): string {
  return identifier.text.normalize('NFKC');
}

/** The identifiers under `node` that are variables, not attribute names or keywords of a call. */
export function variables(node: SyntaxNode, name?: string): SyntaxNode[] {
  return node.descendantsOfType('identifier').filter((identifier) => {
    if (name !== undefined && nameOf(identifier) !== name) return false;
    const parent = identifier.parent!;
    if (parent.type === 'attribute') return !isField(identifier, parent, 'attribute');
    return parent.type !== 'keyword_argument' || !isField(identifier, parent, 'name');
  });
}

export function isAsync(node: SyntaxNode): boolean {
  return node.firstChild?.type === 'async';
}

export function isSplat(node: SyntaxNode): boolean {
  return node.type === 'list_splat' || node.type === 'list_splat_pattern';
}

/** The items of a target that unpacks, such as `a, *b`, or nothing for a single target. */
export function unpackedItems(target: SyntaxNode): SyntaxNode[] | undefined {
  switch (target.type) {
    case 'tuple_pattern':
      return token(target, ',') || parts(target).length !== 1 ? parts(target) : undefined;
    case 'pattern_list':
    case 'list_pattern':
    case 'expression_list':
    case 'tuple':
    case 'list':
      return parts(target);
    default:
      return undefined;
  }
}

/** A target without the parentheses or the wrapper node around it. */
export function bareTarget(target: SyntaxNode): SyntaxNode {
  while (
    target.type === 'parenthesized_expression' ||
    target.type === 'as_pattern_target' ||
    (target.type === 'tuple_pattern' && !unpackedItems(target))
  ) {
    target = firstPart(target);
  }
  return target;
}

/** The names that assigning to `target` binds. */
export function targetNames(target: SyntaxNode): string[] {
  const bare = bareTarget(target);
  if (bare.type === 'identifier') return [nameOf(bare)];
  return (isSplat(bare) ? parts(bare) : (unpackedItems(bare) ?? [])).flatMap(targetNames);
}

/** The default values of a function or a lambda, in the order of their evaluation. */
export function defaults(definition: SyntaxNode): SyntaxNode[] {
  const parameters = definition.childForFieldName('parameters');
  return (parameters ? parts(parameters) : []).flatMap(
    (parameter) => parameter.childForFieldName('value') ?? [],
  );
}

/** The `for` and `if` clauses of a comprehension. */
export function comprehensionClauses(comprehension: SyntaxNode): SyntaxNode[] {
  return parts(comprehension).slice(1);
}

export function iterableOf(clause: SyntaxNode): SyntaxNode {
  return parts(clause).at(-1)!;
}

/** The one part of a comprehension that runs in the scope around it. */
export function firstIterable(comprehension: SyntaxNode): SyntaxNode {
  return iterableOf(comprehensionClauses(comprehension)[0]!);
}

/** The value and the target of a `with` item, or the type and the name of an `except` clause. */
export function splitAs(node: SyntaxNode): { value: SyntaxNode; target?: SyntaxNode } {
  const inner = unparenthesize(node);
  if (inner.type !== 'as_pattern') return { value: node };
  return { value: firstPart(inner), target: field(inner, 'alias') };
}
