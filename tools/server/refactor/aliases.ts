// `except E as e` in a statement assigns the variable `e` of its scope, and deletes it afterwards.
// In an expression, `e` belongs to the handler's value alone. The two agree only where nothing else
// can see that variable.
import type { SyntaxNode } from '../../../bindings/typescript/index.js';
import { isField, nameOf, parts, splitAs, variables } from '../../lower/analysis/nodes.js';
import { Scopes, type Scope } from '../../lower/analysis/scopes.js';
import { contains, span, type Span } from '../../lower/analysis/spans.js';

/** Builtins that reach variables without naming them. */
const INTROSPECTION = new Set(['dir', 'eval', 'exec', 'globals', 'locals', 'vars']);

/** A handler's alias, and the code that runs while it is bound. */
interface Binding {
  readonly alias: SyntaxNode;
  readonly body: SyntaxNode;
}

function bindingOf(handler: SyntaxNode): Binding | undefined {
  const [first, ...rest] = parts(handler);
  const body = rest.at(-1);
  const alias =
    handler.type === 'except_clause'
      ? first && splitAs(first).target
      : handler.childForFieldName('alias');
  return alias && body ? { alias, body } : undefined;
}

/** The function whose parameter this identifier declares. */
function parameterOwner(identifier: SyntaxNode): SyntaxNode | undefined {
  let node = identifier;
  for (let parent = node.parent!; parent.type !== 'parameters'; parent = node.parent!) {
    const isItsName =
      /_splat_pattern$|_parameter$/.test(parent.type) && !isField(node, parent, 'value');
    if (!isItsName) return undefined;
    node = parent;
  }
  return node.parent!.parent!;
}

/** The scopes from that of `use` out to `home`, which is not included. */
function scopesBetween(use: SyntaxNode, home: Scope, scopes: Scopes): Scope[] {
  const owner = parameterOwner(use);
  const between: Scope[] = [];
  let scope: Scope | undefined = owner ? scopes.openedBy(owner) : scopes.around(use);
  for (; scope && scope !== home; scope = scope.parent) between.push(scope);
  // The name, bases and defaults of `home` itself are evaluated outside it.
  return scope ? between : [];
}

/** Whether `name` is a variable of `scope` alone. The methods of a class do not see its members. */
function hides(scope: Scope, name: string): boolean {
  return scope.kind !== 'class' && scope.bindings.has(name) && !scope.bindings.declared.has(name);
}

/** Whether every use of the variable `name` lies in a handler that binds it, and ends with it. */
function isPrivate(name: string, statement: SyntaxNode, scopes: Scopes): boolean {
  const home = scopes.around(statement);
  const handlers = home.node.descendantsOfType(['except_clause', 'inline_except_clause']);
  const reaches: Span[] = handlers.flatMap((handler) => {
    const binding = bindingOf(handler);
    // A handler around the statement would lose its exception to the inner one.
    if (!binding || nameOf(binding.alias) !== name || contains(handler, statement)) return [];
    return scopes.around(handler) === home ? span(binding.alias.startIndex, handler.endIndex) : [];
  });
  return variables(home.node, name).every((use) => {
    const between = scopesBetween(use, home, scopes);
    if (between.some((scope) => hides(scope, name))) return true;
    // A closure can outlive its handler, and in a class even a comprehension does not see it.
    const runsAtOnce = (scope: Scope): boolean =>
      scope.kind === 'comprehension' && home.kind !== 'class';
    return between.every(runsAtOnce) && reaches.some((reach) => contains(reach, use));
  });
}

/** Whether these handlers of `statement` mean the same in a `try` and in an expression. */
export function aliasesAgree(
  statement: SyntaxNode,
  handlers: readonly SyntaxNode[],
  scope: SyntaxNode,
  root: SyntaxNode,
): boolean {
  const bindings = handlers.flatMap((handler) => bindingOf(handler) ?? []);
  if (bindings.length === 0) return true;
  const outermost = scope.id === root.id ? root : root.firstChildForIndex(scope.startIndex)!;
  // An error could hide a use, and `import *` can bind any name.
  if (outermost.hasError || scope.descendantsOfType('wildcard_import').length > 0) return false;

  const scopes = new Scopes(root);
  return bindings.every(
    ({ alias, body }) =>
      !variables(body).some((variable) => INTROSPECTION.has(nameOf(variable))) &&
      isPrivate(nameOf(alias), statement, scopes),
  );
}
