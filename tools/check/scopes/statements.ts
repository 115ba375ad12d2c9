import { finding, isClause, type Finding } from '../clauses.js';
import { notAllowed, type Fact } from '../facts.js';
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
  /** Those of its latest statement, for the clauses that follow. */
  guards?: Guards;
  /** In a `match`, what is wrong with the latest `case` if another follows. */
  catchAll?: Finding;
}

/**
 * Judges the facts of each line by where the line stands. `lines` are whole statements with a sound
 * layout. The top level allows all that a module or the body of a function would.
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
      this.checkWholeScope(scope);
      if (scope.needsNameCheck) declarations.check(scope);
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
        if (kind === 'yield from' && scope.isAsync)
          return notAllowed(kind, fact, 'in an `async def`');
        scope.hasYield = true;
        break;
      case 'await':
      case 'async for':
      case 'async with':
      case 'async comprehension':
        if (inClass) return notAllowed(kind, fact, IN_CLASS);
        if (scope.kind === 'function' && !scope.isAsync) {
          return notAllowed(kind, fact, 'in a function that is not `async`');
        }
        break;
      case 'return':
      case 'return with a value':
        if (inClass) return notAllowed(kind, fact, IN_CLASS);
        if (context.inExceptStar) return notAllowed(kind, fact, IN_EXCEPT_STAR);
        if (kind !== 'return' && scope.isAsync) scope.valueReturns.push({ line, fact });
        break;
      case 'break':
      case 'continue':
        if (context.breakLeaves === 'an except*') return notAllowed(kind, fact, IN_EXCEPT_STAR);
        if (context.breakLeaves === 'its scope') return notAllowed(kind, fact, 'outside a loop');
        break;
      case 'import *':
      case 'lazy import':
        if (scope.kind !== 'module') return notAllowed(kind, fact, `in a ${scope.kind}`);
        if (kind === 'lazy import' && context.inTry) {
          return notAllowed(kind, fact, 'in a statement with `except` or `finally`');
        }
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
        break;
      case 'other statement':
        this.preamble = 'nothing';
    }
    return undefined;
  }

  /** The rules that depend on whether the function has a `yield` anywhere. */
  private checkWholeScope(scope: Scope): void {
    for (const { line, fact } of scope.hasYield ? scope.valueReturns : []) {
      const message = '`return` cannot have a value in an `async def` that has a `yield`';
      this.findings.push({ line, problem: problem('misplaced-jump', fact, message) });
    }
    const limit = scope.isAsync || scope.hasYield ? MAX_DEPTH - 1 : MAX_DEPTH;
    const tooDeep = scope.deepBlocks.find(({ depth }) => depth > limit);
    if (!tooDeep) return;
    const message = `loops, context managers and handlers are nested more than ${limit} deep`;
    this.findings.push(finding(tooDeep.header, 'too-deep', message));
  }
}
