// `locals()` and its kin would see helper names, miss a renamed alias, and run in another frame
// once a comprehension is a function. These rewrites give them the view that the source implies.
import {
  COMPREHENSIONS,
  field,
  parts,
  token,
  unparenthesize,
  type NodeKind,
  type Scope,
  type SyntaxNode,
} from '../../syntax/index.js';
import { calleeName } from '../introspection.js';
import type { Block } from '../output/block.js';
import { py, quoted, type Code } from '../output/code.js';
import { Refusal } from '../refusal.js';
import { useOf } from './namespace-use.js';
import { rewrite } from './rewrite.js';

const BUILTINS = '__import__("builtins")';

/** Python for a builtin, even in a scope such as `def f(locals):`. */
export function builtin(name: string, scope: Scope, { unit }: Block): string {
  return unit.survey.mayHide(name, scope) ? `${BUILTINS}.${name}` : name;
}

/** The nearest node of these kinds around `node`, within its statement. */
function enclosing(node: SyntaxNode, kinds: readonly NodeKind[]): SyntaxNode | undefined {
  for (let above = node.parent; above && above.type !== 'block'; above = above.parent) {
    if (kinds.includes(above.type)) return above;
  }
  return undefined;
}

/**
 * Whether helper names may have values when the call runs, or when its result is used. The second
 * holds for `zip(locals(), (a except E: b))`, where the `try` runs between the two calls.
 */
function meetsHelpers(call: SyntaxNode, block: Block): boolean {
  if (block.hasOuterHelpers || block.temporaries.used) return true;
  // The body of `for name in locals():` runs in the middle of the listing.
  const loop = enclosing(call, ['for_statement']);
  if (loop && block.unit.survey.hoists(loop)) return true;
  for (
    let user: SyntaxNode | undefined = call;
    (user = enclosing(user, ['call', ...COMPREHENSIONS]));
  ) {
    if (block.unit.survey.hoists(user)) return true;
  }
  return false;
}

/** The entries for aliases that run under another name. */
function renamedAliases(block: Block): string[] {
  const visible = new Map([...block.aliases].map(([alias, name]) => [alias.name, name]));
  return [...visible]
    .filter(([own, name]) => own !== name)
    .map(([own, name]) => `${quoted(own)}: ${name}`);
}

/** Whether the frame lacks variables that the source has here. */
function lacksVariables(block: Block): boolean {
  return block.outerLocals !== undefined || renamedAliases(block).length > 0;
}

function withoutHelpers(namespace: string, { unit: { prefix } }: Block): string {
  const [key, value] = [`${prefix}k`, `${prefix}v`];
  // A key need not be a string: `globals()[7] = 0` is allowed.
  const isHelper = `f"{${key}}".startswith(${quoted(prefix)})`;
  return `{${key}: ${value} for ${key}, ${value} in ${namespace}.items() if not ${isHelper}}`;
}

/** A new dictionary with what `locals()` would hold in the source. */
function localsView(scope: Scope, block: Block): string {
  const own = `${builtin('locals', scope, block)}()`;
  const outer = block.outerLocals ? [`**${block.outerLocals}`] : [];
  const entries = [...outer, `**${own}`, ...renamedAliases(block)];
  return withoutHelpers(entries.length > 1 ? `{${entries.join(', ')}}` : own, block);
}

/** `super()` takes the first argument of its own function, and a comprehension's has no `self`. */
function rewriteSuper(call: SyntaxNode, block: Block): Code | undefined {
  const method = block.scope.beyond('comprehension');
  if (block.scope.kind !== 'comprehension' || !method.hasFastLocals) return undefined;
  const parameters = method.node.childForFieldName('parameters');
  const first = parameters && parts(parameters)[0];
  if (!first || /^\*/.test(first.text)) return undefined;
  return py(call)`super(__class__, ${method.bindings.parameters[0]!})`;
}

function cannotShowAlias(call: SyntaxNode, name: string): Refusal {
  const advice = name === 'exec' ? 'pass it a namespace' : 'build a namespace for the purpose';
  return new Refusal(
    call,
    `\`${name}\` cannot both see the handler's alias and assign to this scope; ${advice}`,
  );
}

/** For `eval(text)` and `exec(text)`, the replacement of the closing parenthesis. */
function rewriteEvaluation(
  call: SyntaxNode,
  name: string,
  scope: Scope,
  block: Block,
): Code | undefined {
  const list = field(call, 'arguments');
  const mayWrite = name === 'exec' && !block.scope.hasFastLocals;
  if (lacksVariables(block)) {
    if (mayWrite) throw cannotShowAlias(call, name);
  } else if (mayWrite || !/\b(dir|locals|vars)\(/.test(list.text) || !meetsHelpers(call, block)) {
    return undefined;
  }
  return py(call)`${token(list, ',') ? '' : ','} None, ${localsView(scope, block)})`;
}

/** Whether a listing of the module's namespace by this call could show helper names. */
function seesModuleHelpers(call: SyntaxNode, scope: Scope, block: Block): boolean {
  const { moduleHelpers } = block.unit;
  // A function may be called in the middle of any statement of the module.
  if (moduleHelpers === 'always' || (moduleHelpers && scope.kind !== 'module')) return true;
  return scope.kind === 'module' && meetsHelpers(call, block);
}

/**
 * For `globals()`, and for `locals()` in the module. This namespace is live: writes to it count.
 */
function rewriteModuleNamespace(call: SyntaxNode, scope: Scope, block: Block): Code | undefined {
  const use = useOf(call);
  if (use === 'listed' && seesModuleHelpers(call, scope, block)) {
    return py(call)`${withoutHelpers(call.text, block)}`;
  }
  const receiver = use === 'handed on' && enclosing(call, ['argument_list']);
  if (!receiver || scope.beyond('class').kind !== 'module') return undefined;
  if (block.hasOuterHelpers || block.temporaries.used || block.unit.survey.hoists(receiver)) {
    throw new Refusal(
      call,
      `the code that receives \`${call.text}\` would find this statement's helper names in it; compute the except-expression in a statement of its own`,
    );
  }
  return undefined;
}

function rewriteLocals(
  call: SyntaxNode,
  name: string,
  scope: Scope,
  block: Block,
): Code | undefined {
  const use = useOf(call);
  if (lacksVariables(block)) {
    // What is written to the `locals()` of a function is lost anyway.
    const copyServes = scope.hasFastLocals || use === 'listed' || use === 'looked up';
    if (!copyServes) throw cannotShowAlias(call, `${name}()`);
    return py(call)`${localsView(scope, block)}`;
  }
  if (scope.kind === 'module') return rewriteModuleNamespace(call, scope, block);
  const noticesHelpers =
    use !== 'looked up' && use !== 'changed' && showsHelpers(call, scope, block);
  return noticesHelpers ? py(call)`${localsView(scope, block)}` : undefined;
}

/** Whether the caller's own frame could show helper names. Those of a class live outside it. */
function showsHelpers(call: SyntaxNode, scope: Scope, block: Block): boolean {
  if (scope.beyond('comprehension').kind === 'module' && seesModuleHelpers(call, scope, block))
    return true;
  return scope.kind !== 'class' && meetsHelpers(call, block);
}

function rewriteBuiltinCall(
  call: SyntaxNode,
  name: string,
  scope: Scope,
  block: Block,
): Code | undefined {
  if (name === 'globals') return rewriteModuleNamespace(call, scope, block);
  // A lambda or a generator expression that stays as it is has a frame without helper names.
  if (scope.beyond('comprehension') !== block.scope.beyond('comprehension')) return undefined;
  switch (name) {
    case 'super':
      return rewriteSuper(call, block);
    case 'eval':
    case 'exec':
      return rewriteEvaluation(call, name, scope, block);
    case 'dir':
      if (!lacksVariables(block) && !showsHelpers(call, scope, block)) return undefined;
      return py(call)`${builtin('sorted', scope, block)}(${localsView(scope, block)})`;
    default:
      return rewriteLocals(call, name, scope, block);
  }
}

/** The new text of a call that depends on its frame, if it needs any. */
export function rewriteFrameCall(call: SyntaxNode, block: Block): Code | undefined {
  const { survey } = block.unit;
  const [name, scope] = [calleeName(call), survey.scopes.around(call)];
  const isQualified = unparenthesize(field(call, 'function')).type === 'attribute';
  if (isQualified || !survey.mayHide(name, scope))
    return rewriteBuiltinCall(call, name, scope, block);
  // `dir()` is the builtin until a later `for dir in folders:` has run, so the output has to ask.
  const isListing = /^(dir|globals|locals|vars)$/.test(name);
  const isOnlyRead = isListing && (name === 'dir' || useOf(call) === 'listed');
  if (scope.resolves(name) && !isOnlyRead) return undefined;
  const code = rewriteBuiltinCall(call, name, scope, block);
  return code && isListing
    ? py(call)`(${code} if ${name} is ${BUILTINS}.${name} else ${name}())`
    : code;
}

/** The new text of an expression that probably shows the module's namespace, if it needs any. */
export function rewriteModuleView(view: SyntaxNode, block: Block): Code | undefined {
  const { moduleHelpers, prefix, survey } = block.unit;
  // The output has this in the iterable of a comprehension, where Python forbids `:=`.
  if (!moduleHelpers || view.text.includes(':=')) return undefined;
  const name = view.type === 'call' ? calleeName(view) : undefined;
  if (name === 'dir' || name === 'getmembers') {
    const call = py(
      view,
    )`${field(view, 'function').text}${rewrite(field(view, 'arguments'), block)}`;
    const item = `${prefix}k`;
    const test = `not ${item}${name === 'dir' ? '' : '[0]'}.startswith(${quoted(prefix)})`;
    return py(view)`[${item} for ${item} in ${call} if ${test}]`;
  }
  if (useOf(view) !== 'listed') return undefined;
  const isOwn = `${view.text} is ${builtin('globals', survey.scopes.around(view), block)}()`;
  return py(view)`(${withoutHelpers(view.text, block)} if ${isOwn} else ${view.text})`;
}
