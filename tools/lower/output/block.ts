import type { Span } from '../../../bindings/typescript/text/index.js';
import type { Scope, Statement, SyntaxNode } from '../../syntax/index.js';
import type { Alias } from '../aliases.js';
import { tooDeep } from '../refusal.js';
import type { Site, Survey } from '../survey.js';
import { py, type Code } from './code.js';
import type { Line } from './print.js';
import { Temporaries, type Temporary } from './temporaries.js';

/** CPython's limit on loops, `try` and `with` blocks inside one another. */
export const MAX_NESTED_BLOCKS = 20;
const MAX_INDENTATION_LEVELS = 99;

/**
 * Makes the statement that uses a value, such as `x = value` or `return value`. That statement must
 * not raise, because it goes inside the `try` of an except-expression.
 */
export type Sink = (value: Code) => Code;

/**
 * The functions that choose a lowering by the kind of a node. A lowering calls them for the parts
 * of its own node. It gets them from here because importing them would make a circle.
 */
export interface Dispatch {
  /** `lowerValue`, for an expression that needs statements. */
  readonly lowerHoisting: (node: SyntaxNode, block: Block) => Code;
  readonly lowerInto: (node: SyntaxNode, sink: Sink, block: Block) => void;
  /** The new text of a site, if it changes. */
  readonly rewriteSite: (site: Site, block: Block) => Code | undefined;
  readonly lowerCompound: (statement: Statement, block: Block) => void;
}

/** The functions that may be added to a module, by their names without the prefix. */
export type HelperFunction = 'except' | 'from';

/** What all blocks of one output share. */
export interface Unit {
  readonly dispatch: Dispatch;
  readonly source: string;
  readonly survey: Survey;
  /** What every helper name starts with. */
  readonly prefix: string;
  readonly lines: Line[];
  /** The names that each scope has to declare before it runs hoisted code. */
  readonly declarations: Map<Scope, Set<string>>;
  /** The helper functions that the module has to define. */
  readonly helperFunctions: Set<HelperFunction>;
  /** When the module's namespace holds helper names, if an earlier pass has found that it does. */
  readonly moduleHelpers?: 'at times' | 'always';
  /** Whether this pass has put a temporary into the module's namespace. */
  hasModuleTemporaries: boolean;
  /** How many expressions are being lowered inside one another. */
  recursion: number;
}

/** A place in the output where statements can be added, and what holds there. */
export interface Block {
  readonly unit: Unit;
  readonly indent: string;
  /** What one more level adds to the indentation. */
  readonly step: string;
  readonly level: number;
  /** The number that `MAX_NESTED_BLOCKS` limits. */
  readonly nestedBlocks: number;
  readonly scope: Scope;
  /** The index of the line before which the scope's declarations go, once known. */
  readonly preamble: { index?: number };
  readonly temporaries: Temporaries;
  /** The aliases in force, each with the name that it has here. */
  readonly aliases: ReadonlyMap<Alias, string>;
  /** The current statement may finish without running this block. */
  readonly conditional?: boolean;
  /** The block may still be wrapped in a `try`, so its lines have to be emitted one by one. */
  readonly movable?: boolean;
  /** A helper name of an outer statement has a value here, such as the flag of a `while`. */
  readonly hasOuterHelpers?: boolean;
  /**
   * In a comprehension's function: the parameter with the outer variables that `locals()` shows.
   */
  readonly outerLocals?: string;
  /** How many calls of the helper function the code is inside. */
  readonly helperCalls?: number;
  /** Inside such a call, the object whose attributes are the variables that a lambda cannot see. */
  readonly hiddenVariables?: string;
}

export function emit(block: Block, code: Code, tail?: Code): void {
  block.unit.lines.push({ indent: block.indent, code, tail });
}

/** Emits a header and returns its body. `blocks` is what it adds towards `MAX_NESTED_BLOCKS`. */
export function open(block: Block, header: Code, blocks = 0, tail?: Code): Block {
  emit(block, header, tail);
  const [level, nestedBlocks] = [block.level + 1, block.nestedBlocks + blocks];
  if (level > MAX_INDENTATION_LEVELS || nestedBlocks > MAX_NESTED_BLOCKS) throw tooDeep(header[0]!);
  return { ...block, indent: block.indent + block.step, level, nestedBlocks, conditional: true };
}

export function declare(unit: Unit, scope: Scope, name: string): void {
  unit.declarations.set(scope, (unit.declarations.get(scope) ?? new Set<string>()).add(name));
}

/**
 * A new helper name. In a class body it is declared `global` or `nonlocal`, so that it does not
 * become a member.
 */
export function helperName(block: Block, role: string): string {
  const { unit, scope } = block;
  const name = block.temporaries.name(role);
  const host = scope.beyond('class');
  unit.hasModuleTemporaries ||= host.kind === 'module';
  if (scope.kind === 'class') {
    declare(unit, scope, name);
    if (host.kind !== 'module') declare(unit, host, name);
  }
  return name;
}

/** A new helper name that the current statement deletes. */
export function temporary(block: Block, role: string, certain = !block.conditional): string {
  const name = helperName(block, role);
  block.temporaries.all.push({ name, certain });
  return name;
}

/** Evaluates `value` now, and returns the temporary that holds the result. */
export function store(block: Block, origin: Span, role: string, value: Code): Code {
  const name = py(origin)`${temporary(block, role)}`;
  emit(block, py(origin)`${name} = ${value}`);
  return name;
}

/**
 * Deletes temporaries. `del` raises for a name without a value, so an uncertain one gets `None`.
 */
export function release(block: Block, origin: Span, temporaries: readonly Temporary[]): void {
  const unsure = temporaries.filter(({ certain }) => !certain).map(({ name }) => name);
  const names = temporaries.map(({ name }) => name);
  if (unsure.length > 0) emit(block, py(origin)`${unsure.join(' = ')} = None`);
  if (names.length > 0) emit(block, py(origin)`del ${names.join(', ')}`);
}

export function uncertain(temporaries: readonly Temporary[]): Temporary[] {
  return temporaries.map(({ name }) => ({ name, certain: false }));
}

/**
 * How a statement gets rid of its temporaries. Usually a `del` follows it. Inside a `try` it needs
 * a `finally`, because the frame goes on after an exception. A `return` needs nothing.
 */
export type Cleanup = 'after' | 'finally' | 'none';

/** Lowers one statement with temporaries of its own, and deletes those that `lower` leaves. */
export function withTemporaries(
  block: Block,
  origin: Span,
  cleanup: Cleanup,
  lower: (block: Block) => void,
): void {
  const { lines, prefix } = block.unit;
  const start = lines.length;
  const temporaries = new Temporaries(prefix, block.temporaries);
  const inner = { ...block, temporaries, conditional: false };
  if (cleanup !== 'finally') {
    lower(inner);
    if (cleanup === 'after') release(inner, origin, temporaries.take());
    return;
  }
  lower({ ...inner, movable: true, level: block.level + 1, nestedBlocks: block.nestedBlocks + 1 });
  if (temporaries.all.length === 0) return;
  const guarded = lines.splice(start);
  const body = open(block, py(origin)`try:`, 1);
  for (const line of guarded) {
    if (line.indent !== undefined)
      line.indent = body.indent + line.indent.slice(block.indent.length);
    lines.push(line);
  }
  release(open(block, py(origin)`finally:`), origin, uncertain(temporaries.all));
}
