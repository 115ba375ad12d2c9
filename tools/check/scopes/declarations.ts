import type { Finding } from '../clauses.js';
import type { Fact } from '../facts.js';
import { problem } from '../problem.js';
import type { PlacedFact, Scope } from './scope.js';

// The rules of `global` and `nonlocal`.

type Uses = Set<Fact['kind']>;

/** The uses that cannot come before a declaration of the name, and what to say of each. */
const CONFLICTS = new Map<Fact['kind'], string>([
  ['parameter', 'it is a parameter'],
  ['annotate', 'it has an annotation'],
  ['assign', 'it is assigned before this declaration'],
  [':=', 'it is assigned before this declaration'],
  [':= in a comprehension', 'it is assigned before this declaration'],
  ['read', 'it is used before this declaration'],
]);

const BINDINGS: Fact['kind'][] = [
  'parameter',
  'annotate',
  'assign',
  ':=',
  ':= in a comprehension',
  'import',
];
const NAME_USES = new Set<Fact['kind']>([
  ...BINDINGS,
  'read',
  'type parameter',
  'global',
  'nonlocal',
]);

/** The variables that Python itself makes for each class, and lets the methods see. */
const CLASS_CELLS = new Set(['__class__', '__classdict__', '__conditional_annotations__']);

/** Checks the names of the scopes that need it, once all their lines are known. */
export class Declarations {
  readonly findings: Finding[] = [];
  private readonly tables = new Map<Scope, Map<string, Uses>>();

  check(scope: Scope): void {
    const reported = new Set<string>();
    tabulate(scope, (variable, placed, earlier) => {
      const { line, fact } = placed;
      const name = `\`${scope.writtenName(placed)}\``;
      if (fact.kind === 'parameter' && earlier.has('parameter')) {
        // The line's own check has seen every repeated name but those such as `__a` and `_C__a`.
        if (line.problems.length > 0) return;
        const message = `the parameter ${name} is repeated: in this class it means \`${variable}\``;
        this.findings.push({ line, problem: problem('invalid-parameter', fact, message) });
      }
      const mistake = reported.has(variable)
        ? undefined
        : this.mistake(scope, variable, fact, earlier);
      if (!mistake) return;
      reported.add(variable);
      this.findings.push({
        line,
        problem: problem('invalid-declaration', fact, `${name} ${mistake}`),
      });
    });
  }

  /** What is wrong with this use of a variable, after the `earlier` ones in its scope. */
  private mistake(
    scope: Scope,
    variable: string,
    { kind }: Fact,
    earlier: Uses,
  ): string | undefined {
    const isModule = scope.kind === 'module';
    if (kind === 'annotate') {
      if (earlier.has('nonlocal')) return 'cannot have an annotation: it is `nonlocal`';
      if (!earlier.has('global')) return undefined;
      if (!isModule) return 'cannot have an annotation: it is `global`';
      scope.moduleOnlyStatement ??= 'an annotated `global`';
    }
    if (kind !== 'global' && kind !== 'nonlocal') return undefined;
    if (earlier.has(kind === 'global' ? 'nonlocal' : 'global')) {
      return 'cannot be both `global` and `nonlocal`';
    }
    for (const [use, why] of CONFLICTS) {
      // In a module, `[(a := 1) for b in c]` counts as a `global a` of its own.
      if (isModule && use === ':= in a comprehension') continue;
      if (earlier.has(use)) return `cannot be \`${kind}\`: ${why}`;
    }
    const mayBeSnippet = isModule && !scope.moduleOnlyStatement;
    const why = kind === 'nonlocal' && !mayBeSnippet && this.whyUnbound(scope, variable);
    return why ? `cannot be \`nonlocal\`: ${why}` : undefined;
  }

  /** The top level counts as an enclosing function, as long as it may be the body of one. */
  private whyUnbound(start: Scope, variable: string): string | undefined {
    let isShadowed = false;
    for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
      const uses = this.tableOf(scope).get(variable) ?? new Set();
      const binds = BINDINGS.some((use) => uses.has(use));
      if (scope !== start && scope.kind === 'class') {
        if (CLASS_CELLS.has(variable)) return undefined;
        isShadowed ||= binds && !uses.has('global') && !uses.has('nonlocal');
      } else if (scope !== start) {
        if (uses.has('global') || scope.moduleOnlyStatement) break;
        if (binds || uses.has('nonlocal')) return undefined;
      }
      if (uses.has('type parameter')) return isShadowed ? undefined : 'it is a type parameter';
    }
    return 'no enclosing function has such a variable';
  }

  private tableOf(scope: Scope): Map<string, Uses> {
    if (!this.tables.has(scope)) this.tables.set(scope, tabulate(scope));
    return this.tables.get(scope)!;
  }
}

/** The uses of each variable in `scope`. `visit` sees each use in turn, with the earlier ones. */
function tabulate(
  scope: Scope,
  visit?: (variable: string, placed: PlacedFact, earlier: Uses) => void,
): Map<string, Uses> {
  const table = new Map<string, Uses>();
  for (const placed of scope.facts()) {
    if (!NAME_USES.has(placed.fact.kind)) continue;
    const variable = scope.variable(placed);
    const uses = table.get(variable) ?? new Set();
    visit?.(variable, placed, uses);
    table.set(variable, uses.add(placed.fact.kind));
  }
  return table;
}
