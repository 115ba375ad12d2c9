import { normalizeName, type Fact } from '../facts.js';
import type { Line } from '../lines.js';

/** A fact, with the line whose offsets it is given in. */
export interface PlacedFact {
  readonly line: Line;
  readonly fact: Fact;
}

/** A module, class or function, with the facts of the lines that stand directly in it. */
export class Scope {
  readonly kind: 'module' | 'class' | 'function';
  /** An `async def`, or a top level that awaits. */
  isAsync: boolean;
  hasYield = false;
  /** At the top level, a statement that no function can hold, which shows that this is no snippet. */
  moduleOnlyStatement?: string;
  /** Whether a rule about names could be broken here. Most scopes never need theirs looked at. */
  needsNameCheck = false;
  /** The facts that a later line can make wrong, as a `yield` does `return 1` in an `async def`. */
  readonly undecided: PlacedFact[] = [];
  /** The blocks at or past the limit of nesting, which is lower if `hasYield`. */
  readonly deepBlocks: { header: Line; depth: number }[] = [];
  /** The innermost class, without leading underscores: in `class _C`, `__a` means `_C__a`. */
  readonly className: string;
  private readonly parts: { line: Line; facts: readonly Fact[] }[] = [];

  /** The module's scope, or the one that `header` opens in `parent`. */
  constructor(
    private readonly text: string,
    readonly parent?: Scope,
    header?: Line,
  ) {
    this.kind = !header ? 'module' : header.role === 'class' ? 'class' : 'function';
    this.isAsync = header?.isAsync ?? false;
    // The first fact of a definition is that it assigns to its name.
    this.className =
      header?.role === 'class'
        ? this.writtenName({ line: header, fact: header.facts[0]! }).replace(/^_+/, '')
        : (parent?.className ?? '');
  }

  add(line: Line, facts: readonly Fact[]): void {
    this.parts.push({ line, facts });
  }

  *facts(): Generator<PlacedFact> {
    for (const { line, facts } of this.parts) for (const fact of facts) yield { line, fact };
  }

  writtenName({ line: { shift }, fact }: PlacedFact): string {
    return normalizeName(this.text.slice(fact.startIndex + shift, fact.endIndex + shift));
  }

  /** The variable that a name stands for here. */
  variable(placed: PlacedFact): string {
    const name = this.writtenName(placed);
    const isPrivate = this.className !== '' && name.startsWith('__') && !name.endsWith('__');
    return isPrivate ? `_${this.className}${name}` : name;
  }
}
