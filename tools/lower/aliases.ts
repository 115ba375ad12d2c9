import {
  field,
  isField,
  nameOf,
  variables,
  type SyntaxNode,
  type Scope,
  type Scopes,
} from '../syntax/index.js';
import { Refusal } from './refusal.js';

/** The `e` of `a except E as e: b`. */
export interface Alias {
  readonly name: string;
  readonly handler: SyntaxNode;
  readonly uses: SyntaxNode[];
  /** The outermost lambdas and generator expressions that use it, and may outlive the handler. */
  readonly captors: Map<number, SyntaxNode>;
  /** Whether `:=` assigns to it. */
  rebound: boolean;
}

/**
 * Finds out which identifiers refer to an alias, such as the second `e` in `a except E as e: f(e)`.
 */
export class AliasResolver {
  readonly all: Alias[] = [];
  /** By the offset of each identifier that binds or uses an alias. */
  private readonly byOffset = new Map<number, Alias>();
  private readonly otherNames = new Map<Scope, Set<string>>();

  constructor(
    handlers: SyntaxNode[],
    private readonly scopes: Scopes,
  ) {
    // Inner handlers go first, because their aliases hide outer ones.
    for (const handler of handlers.toReversed()) {
      const identifier = handler.childForFieldName('alias');
      if (identifier) this.resolve(handler, identifier);
    }
  }

  at(identifier: SyntaxNode): Alias | undefined {
    return this.byOffset.get(identifier.startIndex);
  }

  /** Whether anything in `scope` but an alias has this name. */
  isOtherwiseUsed(name: string, scope: Scope): boolean {
    let names = this.otherNames.get(scope);
    if (!names) {
      const others = variables(scope.node).filter((identifier) => !this.at(identifier));
      this.otherNames.set(scope, (names = new Set(others.map(nameOf))));
    }
    return names.has(name);
  }

  private resolve(handler: SyntaxNode, identifier: SyntaxNode): void {
    const alias: Alias = {
      name: nameOf(identifier),
      handler,
      uses: [],
      captors: new Map(),
      rebound: false,
    };
    this.all.push(alias);
    this.byOffset.set(identifier.startIndex, alias);
    const home = this.scopes.around(handler);

    for (const use of variables(field(handler, 'value'), alias.name)) {
      const between: Scope[] = [];
      for (let scope = this.scopes.around(use); scope !== home; scope = scope.parent!) {
        between.push(scope);
      }
      if (this.at(use) || between.some((scope) => scope.bindings.has(alias.name))) continue;
      alias.uses.push(use);
      this.byOffset.set(use.startIndex, alias);
      const captor = between.findLast((scope) => scope.kind !== 'comprehension')?.node;
      if (captor) alias.captors.set(captor.id, captor);
      const parent = use.parent!;
      alias.rebound ||= parent.type === 'named_expression' && isField(use, parent, 'name');
    }
    if (alias.rebound && alias.captors.size > 0) {
      throw new Refusal(
        identifier,
        `\`${alias.name}\` is both assigned with \`:=\` and used by a lambda or a generator expression; assign to another name`,
      );
    }
  }
}
