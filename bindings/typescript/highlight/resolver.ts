import type { Definition, Locals, Scope } from './locals.js';

interface OpenScope {
  scope: Scope;
  names: Map<string, Definition>;
}

const MODULE: Scope = { startIndex: 0, endIndex: Infinity, isClass: false, headerLength: 0 };

/** Finds the definition of each reference, in one sweep: offsets must be asked in rising order. */
export class Resolver {
  private readonly open: OpenScope[] = [{ scope: MODULE, names: new Map() }];
  private nextScope = 0;
  private nextDefinition = 0;

  constructor(private readonly locals: Locals) {}

  /** The latest definition of `name`, at or before `offset`, in the innermost scope that has one. */
  resolve(name: string, offset: number): Definition | undefined {
    this.advance(offset);
    let isNested = false;
    for (let depth = this.open.length - 1; depth >= 0; depth--) {
      const { scope, names } = this.open[depth]!;
      const isInHeader = offset < scope.startIndex + scope.headerLength;
      if (isInHeader || (scope.isClass && isNested)) continue;
      isNested = true;
      const definition = names.get(name);
      if (definition) return definition;
    }
    return undefined;
  }

  private advance(offset: number): void {
    const { definitions } = this.locals;
    for (
      ;
      (definitions[this.nextDefinition]?.startIndex ?? Infinity) <= offset;
      this.nextDefinition++
    ) {
      const definition = definitions[this.nextDefinition]!;
      const { scope, names } = this.enter(definition.startIndex);
      if (scope.endIndex > offset) names.set(definition.name, definition);
    }
    this.enter(offset);
  }

  /** Makes `open` the scopes around `offset`, and returns the innermost. */
  private enter(offset: number): OpenScope {
    const { scopes } = this.locals;
    while (this.open.at(-1)!.scope.endIndex <= offset) this.open.pop();
    for (; (scopes[this.nextScope]?.startIndex ?? Infinity) <= offset; this.nextScope++) {
      const scope = scopes[this.nextScope]!;
      if (scope.endIndex > offset) this.open.push({ scope, names: new Map() });
    }
    return this.open.at(-1)!;
  }
}
