// `except E as e` in a statement assigns the variable `e` of its scope, and deletes it afterwards.
// In an expression, `e` belongs to the handler's value alone. The two agree only where nothing else
// can see that variable.
import type { SyntaxNode } from '../../bindings/typescript/index.js';
import { span, SpanIndex, type Span } from '../../bindings/typescript/text/index.js';
import {
  findAll,
  HANDLERS,
  isField,
  nameOf,
  parts,
  splitAs,
  variables,
  Scopes,
  type Scope,
} from '../syntax/index.js';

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

/**
 * Decides whether a rewrite keeps the meaning of its aliases. It caches its answers for one tree.
 */
export class AliasSafety {
  private readonly scopes: Scopes;
  private readonly known = new Map<string, SpanIndex<Span> | undefined>();

  constructor(private readonly root: SyntaxNode) {
    this.scopes = new Scopes(root);
  }

  /** Whether these handlers of `statement` mean the same in a `try` and in an expression. */
  agree(statement: SyntaxNode, handlers: readonly SyntaxNode[]): boolean {
    const bindings = handlers.flatMap((handler) => bindingOf(handler) ?? []);
    return bindings.every(({ alias, body }) => {
      if (variables(body).some((variable) => INTROSPECTION.has(nameOf(variable)))) return false;
      // Inside another `except E as e:`, a new `try` would delete the `e` of that outer handler.
      return this.reaches(nameOf(alias), statement)?.covers(statement.startIndex) === false;
    });
  }

  /**
   * The handlers that bind `name` in the scope of `statement`, or nothing if other code there uses
   * that name too.
   */
  private reaches(name: string, statement: SyntaxNode): SpanIndex<Span> | undefined {
    // A syntax error could hide a use of the name, or the start of a scope.
    if (this.root.firstChildForIndex(statement.startIndex)?.hasError !== false) return undefined;
    const home = this.scopes.around(statement);
    const key = `${home.node.id} ${name}`;
    if (!this.known.has(key)) this.known.set(key, this.findReaches(name, home));
    return this.known.get(key);
  }

  private findReaches(name: string, home: Scope): SpanIndex<Span> | undefined {
    const { node } = home;
    // `import *` can bind any name.
    if (node.hasError || node.descendantsOfType('wildcard_import').length > 0) return undefined;
    const spans = findAll(node, HANDLERS).flatMap((handler) => {
      const alias = bindingOf(handler)?.alias;
      const bindsIt = alias && nameOf(alias) === name && this.scopes.around(handler) === home;
      return bindsIt ? span(alias.startIndex, handler.endIndex) : [];
    });
    const reaches = new SpanIndex([...new SpanIndex(spans).within(node)]);

    // A lambda may run after the `try` has deleted its name. In a class, the name is a member,
    // which even a comprehension does not see.
    const runsAtOnce = ({ kind }: Scope): boolean =>
      kind === 'comprehension' && home.kind !== 'class';
    const isHarmless = (use: SyntaxNode): boolean => {
      const between = scopesBetween(use, home, this.scopes);
      if (between.some((scope) => hides(scope, name))) return true;
      return between.every(runsAtOnce) && reaches.covers(use.startIndex);
    };
    return variables(node, name).every(isHarmless) ? reaches : undefined;
  }
}
