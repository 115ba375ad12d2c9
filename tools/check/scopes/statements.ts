import { finding, isClause, type Finding } from '../clauses.js';
import { notAllowed, type Fact, type Restricted } from '../facts.js';
import type { Line } from '../lines.js';
import { problem, type Problem } from '../problem.js';
import {
  contextOfBlock,
  contextOfScope,
  findGuards,
  type Context,
  type Guards,
} from './context.js';
import { Declarations } from './declarations.js';
import { Scope } from './scope.js';

/** CPython's limit on `Context.depth`. A generator or coroutine uses up one level itself. */
const MAX_DEPTH = 21;

const IN_CLASS = 'in the body of a class';
const IN_EXCEPT_STAR = 'to leave an `except*` block';

interface Block {
  /** The column of its header. */
  readonly column: number;
  readonly context: Context;
  /** The guards of its latest statement, which hold for that statement's later clauses too. */
  guards?: Guards;
  /** In a `match`, what is wrong with the latest `case` if another follows. */
  catchAll?: Finding;
}

/**
 * Judges the facts of each line by where the line stands. `lines` are whole statements with a sound
 * layout. The text may be a snippet, so its top level may be a module or a loop in a function.
 */
export function checkScopes(lines: readonly Line[], text: string): Finding[] {
  return new ScopeChecker(text).check(lines);
}

class ScopeChecker {
  private readonly findings: Finding[] = [];
  private readonly scopes: Scope[] = [];
  /** What may still come before the file's ordinary statements. */
  private preamble: 'a docstring' | 'future imports' | 'nothing' = 'a docstring';

  constructor(private readonly text: string) {}

  check(lines: readonly Line[]): Finding[] {
    const blocks: Block[] = [{ column: -1, context: this.openScope() }];
    for (const [index, line] of lines.entries()) {
      while (blocks.at(-1)!.column >= line.column) blocks.pop();
      const block = blocks.at(-1)!;
      if (line.role !== 'simple') this.preamble = 'nothing';
      this.judgeAll(line, line.facts, block.context);
      if (line.role === 'simple' || line.role === 'decorator') continue;
      if (line.role === 'case') this.checkCaseOrder(line, block);
      if (!isClause(line)) block.guards = findGuards(lines, index);
      const context = this.enter(line, block);
      this.judgeAll(line, line.bodyFacts, context);
      blocks.push({ column: line.column, context });
    }
    const declarations = new Declarations();
    for (const scope of this.scopes) {
      if (scope.needsNameCheck) declarations.check(scope);
      this.checkWholeScope(scope);
    }
    return this.findings.concat(declarations.findings);
  }

  private openScope(parent?: Scope, header?: Line): Context {
    const scope = new Scope(this.text, parent, header);
    this.scopes.push(scope);
    return contextOfScope(scope);
  }

  private enter(header: Line, { context: outer, guards }: Block): Context {
    if (header.role === 'def' || header.role === 'class')
      return this.openScope(outer.scope, header);
    const context = contextOfBlock(outer, header, guards);
    if (context.depth >= MAX_DEPTH) context.scope.deepBlocks.push({ header, depth: context.depth });
    return context;
  }

  private checkCaseOrder(line: Line, match: Block): void {
    if (match.catchAll) this.findings.push(match.catchAll);
    const fact = line.facts.find(({ kind }) => kind === 'pattern that always matches');
    const message = 'this pattern matches anything, so the cases after it are never tried';
    match.catchAll = fact && { line, problem: problem('invalid-pattern', fact, message) };
  }

  private judgeAll(line: Line, facts: readonly Fact[], context: Context): void {
    context.scope.add(line, facts);
    for (const fact of facts) {
      const found = this.judge(line, fact, context);
      if (found) this.findings.push({ line, problem: found });
    }
  }

  private judge(line: Line, fact: Fact, context: Context): Problem | undefined {
    const { scope } = context;
    const { kind } = fact;
    const inClass = scope.kind === 'class';
    const atTop = scope.kind === 'module';
    switch (kind) {
      case 'global':
      case 'nonlocal':
        scope.needsNameCheck = true;
        break;
      case 'parameter':
        scope.needsNameCheck ||= this.text.startsWith('__', fact.startIndex + line.shift);
        break;
      case ':= in a comprehension':
        if (inClass) return notAllowed(kind, fact, IN_CLASS);
        break;
      case 'yield':
      case 'yield from':
        if (inClass) return notAllowed(kind, fact, IN_CLASS);
        scope.hasYield = true;
        scope.undecided.push({ line, fact });
        break;
      case 'await':
      case 'async for':
      case 'async with':
      case 'async comprehension':
        if (inClass) return notAllowed(kind, fact, IN_CLASS);
        scope.isAsync ||= atTop;
        if (!scope.isAsync) return notAllowed(kind, fact, 'in a function that is not `async`');
        break;
      case 'return':
      case 'return with a value':
        if (inClass) return notAllowed(kind, fact, IN_CLASS);
        if (context.inExceptStar) return notAllowed(kind, fact, IN_EXCEPT_STAR);
        if (atTop || scope.isAsync) scope.undecided.push({ line, fact });
        break;
      case 'break':
      case 'continue':
        if (context.breakLeaves === 'a loop') break;
        if (context.breakLeaves === 'an except*') return notAllowed(kind, fact, IN_EXCEPT_STAR);
        if (!atTop) return notAllowed(kind, fact, 'outside a loop');
        scope.undecided.push({ line, fact });
        break;
      case 'import *':
      case 'lazy import':
        if (!atTop) return notAllowed(kind, fact, `in a ${scope.kind}`);
        if (kind === 'lazy import' && context.inTry) {
          return notAllowed(kind, fact, 'in a statement with `except` or `finally`');
        }
        scope.moduleOnlyStatement ??= kind === 'import *' ? '`import *`' : 'a lazy import';
        break;
      case 'docstring':
        this.preamble = this.preamble === 'a docstring' ? 'future imports' : 'nothing';
        break;
      case 'future import':
        if (this.preamble === 'nothing') {
          const message = 'an import from `__future__` must come before all other statements';
          return problem('invalid-import', fact, message);
        }
        this.preamble = 'future imports';
        scope.moduleOnlyStatement ??= 'an import from `__future__`';
        break;
      case 'other statement':
        this.preamble = 'nothing';
    }
    return undefined;
  }

  /** The rules that need all the lines of a scope, such as whether any of them has a `yield`. */
  private checkWholeScope(scope: Scope): void {
    for (const { line, fact } of scope.undecided) {
      const found = judgeAtEnd(scope, fact);
      if (found) this.findings.push({ line, problem: found });
    }
    const limit = scope.isAsync || scope.hasYield ? MAX_DEPTH - 1 : MAX_DEPTH;
    const tooDeep = scope.deepBlocks.find(({ depth }) => depth > limit);
    if (!tooDeep) return;
    const message = `loops, context managers and handlers are nested more than ${limit} deep`;
    this.findings.push(finding(tooDeep.header, 'too-deep', message));
  }
}

function judgeAtEnd(scope: Scope, fact: Fact): Problem | undefined {
  const kind = fact.kind as Restricted;
  if (scope.moduleOnlyStatement) {
    const needed = kind === 'break' || kind === 'continue' ? 'a loop' : 'a function';
    const where = `outside ${needed}; with ${scope.moduleOnlyStatement}, this is a whole module`;
    return notAllowed(kind, fact, where);
  }
  if (!scope.isAsync) return undefined;
  if (kind === 'yield from') return notAllowed(kind, fact, 'in an `async def`');
  if (kind !== 'return with a value' || !scope.hasYield) return undefined;
  const message = '`return` cannot have a value in an `async def` that has a `yield`';
  return problem('misplaced-jump', fact, message);
}
