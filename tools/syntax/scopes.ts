import { contains, span, type Span } from '../../bindings/typescript/text/index.js';
import { Bindings } from './bindings.js';
import { COMPREHENSIONS, isKind } from './kinds.js';
import { defaults, field, firstIterable, nameOf, type NodeKind, type SyntaxNode } from './nodes.js';

/** A `comprehension` runs at once; a `generator` is a generator expression. */
export type ScopeKind = 'module' | 'class' | 'function' | 'lambda' | 'comprehension' | 'generator';

const KINDS: Partial<Record<NodeKind, ScopeKind>> = {
  class_definition: 'class',
  function_definition: 'function',
  lambda: 'lambda',
  list_comprehension: 'comprehension',
  set_comprehension: 'comprehension',
  dictionary_comprehension: 'comprehension',
  generator_expression: 'generator',
};

export class Scope {
  readonly kind: ScopeKind;
  private knownBindings?: Bindings;

  constructor(
    readonly node: SyntaxNode,
    readonly parent?: Scope,
  ) {
    this.kind = KINDS[node.type] ?? 'module';
  }

  get bindings(): Bindings {
    return (this.knownBindings ??= new Bindings(this.node));
  }

  /** Whether its variables are a function's, as opposed to the entries of a namespace. */
  get hasFastLocals(): boolean {
    return this.kind !== 'module' && this.kind !== 'class';
  }

  /** What `__qualname__` starts with, for a function made in this scope. */
  get qualifier(): string {
    const { kind, node, parent } = this;
    if (!parent) return '';
    if (kind === 'comprehension') return parent.qualifier;
    if (kind === 'generator') return `${parent.qualifier}<genexpr>.`;
    if (kind === 'lambda') return `${parent.qualifier}<lambda>.<locals>.`;
    const name = nameOf(field(node, 'name'));
    const isGlobal = parent.parent && parent.declarationOf(name) === 'global';
    return `${isGlobal ? '' : parent.qualifier}${name}.${kind === 'class' ? '' : '<locals>.'}`;
  }

  /** This scope, or the nearest around it that is of none of these kinds. */
  beyond(...kinds: ScopeKind[]): Scope {
    return kinds.includes(this.kind) && this.parent ? this.parent.beyond(...kinds) : this;
  }

  /**
   * Whether `name` is declared `global` or `nonlocal` here. In `class C`, `_C__x` also declares
   * `__x`.
   */
  declarationOf(name: string): 'global' | 'nonlocal' | undefined {
    const mangled = this.mangle(name);
    return [...this.bindings.declared].find(([other]) => this.mangle(other) === mangled)?.[1];
  }

  private mangle(name: string): string {
    if (!name.startsWith('__') || name.endsWith('__')) return name;
    if (this.kind !== 'class') return this.parent?.mangle(name) ?? name;
    const owner = nameOf(field(this.node, 'name')).replace(/^_+/, '');
    return owner ? `_${owner}${name}` : name;
  }

  /** Whether `name` refers here to a variable that the program binds, rather than to a builtin. */
  resolves(name: string): boolean {
    return this.bindings.has(name) || (this.parent?.beyond('class').resolves(name) ?? false);
  }
}

function runsInside(scope: SyntaxNode, node: Span): boolean {
  if (isKind(scope, COMPREHENSIONS)) return !contains(firstIterable(scope), node);
  if (scope.type === 'lambda') return !defaults(scope).some((value) => contains(value, node));
  return contains(field(scope, 'body'), node);
}

/** The scopes of one tree, found on demand. */
export class Scopes {
  private readonly known = new Map<number, Scope>();
  private readonly module: Scope;

  constructor(root: SyntaxNode) {
    this.module = new Scope(root);
  }

  /** The scope in which `node` is evaluated. */
  around(node: SyntaxNode): Scope {
    const place = span(node.startIndex, node.endIndex);
    let scope = this.module;
    // This walks down, because each `node.parent` would search from the root again.
    let above = scope.node.firstChildForIndex(place.startIndex);
    while (above && above.id !== node.id && contains(above, place)) {
      if (above.type in KINDS && runsInside(above, place)) scope = this.scopeOf(above, scope);
      above = above.firstChildForIndex(place.startIndex);
    }
    return scope;
  }

  /** The scope of a definition, a lambda or a comprehension. */
  openedBy(node: SyntaxNode): Scope {
    return this.known.get(node.id) ?? this.scopeOf(node, this.around(node));
  }

  private scopeOf(node: SyntaxNode, parent: Scope): Scope {
    let scope = this.known.get(node.id);
    if (!scope) this.known.set(node.id, (scope = new Scope(node, parent)));
    return scope;
  }
}
