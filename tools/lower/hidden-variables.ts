// Where no `try` fits, the parts of an except-expression become lambdas. A lambda sees the
// variables of functions and of the module, but two other kinds of variable are hidden from it:
//
// - those of a class, such as `T` in `class C: T = int; x: (T except E: str)`;
// - those that `typing.get_type_hints` or pydantic give to `eval` along with a postponed
//   annotation, which may be any name at all.
import { contains, SpanIndex, type Span } from '../../bindings/typescript/text/index.js';
import {
  ADDED_EXPRESSIONS,
  COMPREHENSIONS,
  findAll,
  isKind,
  nameOf,
  parts,
  variables,
  type NodeKind,
  type Scope,
  type Scopes,
  type SyntaxNode,
} from '../syntax/index.js';

const ANNOTATED: NodeKind[] = [
  'assignment',
  'function_definition',
  'typed_default_parameter',
  'typed_parameter',
];

/** What Python puts into the namespace of a class by itself. */
const IMPLICIT_MEMBERS = ['__annotations__', '__doc__', '__module__', '__qualname__'];

function outermost(nodes: SyntaxNode[], range: SyntaxNode): SyntaxNode[] {
  const spans = nodes.map((node) => ({
    startIndex: node.startIndex,
    endIndex: node.endIndex,
    node,
  }));
  return [...new SpanIndex(spans).within(range)].map(({ node }) => node);
}

function postponesAnnotations(module: SyntaxNode): boolean {
  return parts(module).some(
    (statement) =>
      statement.type === 'future_import_statement' &&
      statement
        .childrenForFieldName('name')
        .some((name) => name.firstChild?.text === 'annotations'),
  );
}

/**
 * The parts of postponed annotations that need lambdas: each except-expression, or else the
 * outermost lambda or comprehension around it.
 */
export function postponedParts(module: SyntaxNode, root: SyntaxNode): SyntaxNode[] {
  if (!postponesAnnotations(module)) return [];
  const hasAddition = (node: SyntaxNode): boolean => findAll(node, ADDED_EXPRESSIONS).length > 0;
  return outermost(findAll(root, ['type']), root)
    .filter((type) => hasAddition(type) && isKind(type.parent, ANNOTATED))
    .flatMap((type) =>
      outermost(findAll(type, [...ADDED_EXPRESSIONS, 'lambda', ...COMPREHENSIONS]), type),
    )
    .filter(hasAddition);
}

/** The variables that `part` of a postponed annotation takes from the namespaces of `eval`. */
export function postponedVariables(part: SyntaxNode, scopes: Scopes): SyntaxNode[] {
  return variables(part).filter((variable) => {
    for (let scope = scopes.around(variable); contains(part, scope.node); scope = scope.parent!) {
      if (scope.kind !== 'comprehension' || scope.bindings.has(nameOf(variable))) return false;
    }
    return true;
  });
}

/** Whether `name` is a variable of a function around the class, or a type parameter. */
function isEnclosed(name: string, { node, parent }: Scope): boolean {
  const typeParameters = node.childForFieldName('type_parameters');
  if (typeParameters && variables(typeParameters, name).length > 0) return true;
  if (!parent) return false;
  return (parent.hasFastLocals && parent.bindings.has(name)) || isEnclosed(name, parent);
}

function isMember(name: string, scope: Scope, isOpen: boolean): boolean {
  if (scope.declarationOf(name) === 'nonlocal') return false;
  if (scope.bindings.has(name) || IMPLICIT_MEMBERS.includes(name)) return true;
  return isOpen && name !== '__class__' && !isEnclosed(name, scope);
}

/** The variables in these except-expressions that Python looks up in the namespace of a class. */
export function classVariables(
  expressions: SyntaxNode[],
  root: SyntaxNode,
  scopes: Scopes,
  frameCalls: SpanIndex<Span>,
): SyntaxNode[] {
  return outermost(expressions, root).flatMap((expression) => {
    const scope = scopes.around(expression);
    if (scope.kind !== 'class') return [];
    // A metaclass, or `locals().update(more)`, can add members that the class does not name.
    const isOpen =
      !!scope.node.childForFieldName('superclasses') || frameCalls.anyWithin(scope.node);
    return variables(expression).filter(
      (it) => isMember(nameOf(it), scope, isOpen) && scopes.around(it) === scope,
    );
  });
}
