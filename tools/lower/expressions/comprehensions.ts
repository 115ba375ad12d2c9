import { span } from '../../../bindings/typescript/text/index.js';
import {
  inLambdaBody,
  comprehensionClauses,
  field,
  firstIterable,
  firstPart,
  isAsync,
  isKind,
  isSplat,
  SPLATS,
  iterableOf,
  nameOf,
  type NodeKind,
  type SyntaxNode,
  type Scope,
} from '../../syntax/index.js';
import { calleeName } from '../introspection.js';
import { declare, emit, helperName, open, temporary, type Block } from '../output/block.js';
import { commaSeparated, py, quoted, type Code } from '../output/code.js';
import { withScope } from '../output/declarations.js';
import { lowerTest } from './conditions.js';
import { builtin } from './frame-calls.js';
import { capturesOf, emitNaming } from './lambdas.js';
import { rewrite, splice } from './rewrite.js';
import { assignTarget } from './targets.js';
import { standalone, hold, holdInTemporary, lowerStandalone, releasing } from './values.js';

interface Collection {
  readonly role: string;
  readonly empty: string;
  readonly add: string;
  readonly addAll: string;
}

/** An empty set is written `{*()}`, because the program may have its own `set`. */
const COLLECTIONS: Partial<Record<NodeKind, Collection>> = {
  list_comprehension: { role: 'listcomp', empty: '[]', add: 'append', addAll: 'extend' },
  set_comprehension: { role: 'setcomp', empty: '{*()}', add: 'add', addAll: 'update' },
  dictionary_comprehension: { role: 'dictcomp', empty: '{}', add: '', addAll: 'update' },
};

/** The nodes of these kinds in a comprehension, but not in a lambda or a generator inside it. */
function ownNodes(scope: Scope, kinds: NodeKind[], block: Block): SyntaxNode[] {
  return scope.node.descendantsOfType(kinds).filter((node) => {
    let around = block.unit.survey.scopes.around(node);
    while (around !== scope && around.kind === 'comprehension') around = around.parent!;
    return around === scope;
  });
}

/** `:=` in a comprehension assigns in the scope around it. Returns the declarations for that. */
function walrusDeclarations(scope: Scope, block: Block): Set<string> {
  const { unit } = block;
  const host = scope.beyond('comprehension', 'generator');
  const declarations = new Set<string>();
  for (const walrus of scope.node.descendantsOfType('named_expression')) {
    if (inLambdaBody(walrus, scope.node)) continue;
    const target = field(walrus, 'name');
    const alias = unit.survey.aliasAt(target);
    if (alias) {
      // An alias without a name yet is bound inside the comprehension, and needs no declaration.
      const name = block.aliases.get(alias);
      const isGlobal = unit.survey.scopes.around(alias.handler).kind === 'module';
      if (name) declarations.add(`${isGlobal ? 'global' : 'nonlocal'} ${name}`);
      continue;
    }
    const name = nameOf(target);
    const declared = host.kind === 'module' ? 'global' : host.declarationOf(name);
    if (!declared) declare(unit, host, name);
    declarations.add(`${declared ?? 'nonlocal'} ${name}`);
  }
  return declarations;
}

/**
 * From Python 3.12 on, `locals()` in a comprehension also shows the variables around it. This
 * returns a real comprehension that collects them, and so gives the right ones on any version.
 */
function outerLocalsProbe(scope: Scope, block: Block): string | undefined {
  const { survey, prefix } = block.unit;
  if (scope.kind !== 'comprehension' || !scope.beyond('comprehension').hasFastLocals) return;
  const calls = [...survey.frameCalls.within(scope.node)];
  if (calls.every(({ node }) => /^(super|globals)$/.test(calleeName(node)))) return;
  const probe = `[{**${builtin('locals', block.scope, block)}()} for ${prefix}_ in (0,)][0]`;
  return block.outerLocals ? `{**${block.outerLocals}, **${probe}}` : probe;
}

/** Opens the loops and conditions, and returns the block for the element. */
function openClauses(node: SyntaxNode, items: string, block: Block): Block {
  for (const [index, clause] of comprehensionClauses(node).entries()) {
    if (clause.type === 'if_clause') {
      block = open(block, py(clause)`if ${lowerTest(firstPart(clause), block)}:`);
      continue;
    }
    const [target, source] = [field(clause, 'left'), iterableOf(clause)];
    const iterable = index === 0 ? py(source)`${items}` : lowerStandalone(source, block);
    const item = block.unit.survey.hoists(target) && py(target)`${helperName(block, 'item')}`;
    const variable = item || standalone(target, rewrite(target, block), block);
    const keyword = isAsync(clause) ? 'async for' : 'for';
    block = open(block, py(source)`${keyword} ${variable} in ${iterable}:`, 1);
    if (item) assignTarget(target, item, block);
  }
  return block;
}

function emitYield(element: SyntaxNode, block: Block): void {
  if (isSplat(element)) {
    const item = helperName(block, 'item');
    const header = py(element)`for ${item} in ${lowerStandalone(firstPart(element), block)}:`;
    emit(open(block, header, 1), py(element)`yield ${item}`);
  } else {
    const value = releasing(element, block, () => lowerStandalone(element, block));
    emit(block, py(element)`yield ${value}`);
  }
}

function addElement(
  element: SyntaxNode,
  result: string,
  collection: Collection,
  block: Block,
): Code {
  if (element.type === 'pair') {
    const key = hold(field(element, 'key'), block);
    return py(element)`${result}[${key}] = ${lowerStandalone(field(element, 'value'), block)}`;
  }
  if (!isKind(element, SPLATS)) {
    return py(element)`${result}.${collection.add}(${lowerStandalone(element, block)})`;
  }
  const items = lowerStandalone(firstPart(element), block);
  const argument = isSplat(element) ? items : py(element)`{**(${items})}`;
  return py(element)`${result}.${collection.addAll}(${argument})`;
}

function emitBody(node: SyntaxNode, items: string, body: Block): void {
  const element = field(node, 'body');
  const collection = COLLECTIONS[node.type];
  if (!collection) return emitYield(element, openClauses(node, items, body));
  const result = helperName(body, 'result');
  emit(body, py(node)`${result} = ${collection.empty}`);
  const innermost = openClauses(node, items, body);
  emit(innermost, addElement(element, result, collection, innermost));
  emit(body, py(node)`return ${result}`);
}

/**
 * `(a for a in b)` calls `iter(b)` at once, but a generator function would wait for its first
 * `next`. So the function gets its iterable wrapped in a real generator expression.
 */
function startIteration(node: SyntaxNode, iterable: Code, { unit: { prefix } }: Block): Code {
  const keyword = isAsync(comprehensionClauses(node)[0]!) ? 'async for' : 'for';
  return py(node)`(${prefix}_ ${keyword} ${prefix}_ in ${iterable})`;
}

/**
 * A name for the comprehension's function, and the expression with which to call it. A module's
 * namespace is open to all, as in `[… for name in dir(sys.modules[__name__])]`. So there the
 * function is taken out of it again before its iterable is evaluated.
 */
function nameFunction(node: SyntaxNode, block: Block): { name: string; callee: string } {
  const { scope } = block;
  const role = COLLECTIONS[node.type]?.role ?? 'genexpr';
  if (scope.beyond('class').kind !== 'module') {
    const name = temporary(block, role);
    return { name, callee: name };
  }
  const name = helperName(block, role);
  const namespace = builtin(scope.kind === 'module' ? 'locals' : 'globals', scope, block);
  return { name, callee: `${namespace}().pop(${quoted(name)})` };
}

function lowerToFunction(node: SyntaxNode, iterable: Code, block: Block): Code {
  const scope = block.unit.survey.scopes.openedBy(node);
  const isGenerator = scope.kind === 'generator';
  const awaits = ownNodes(scope, ['await', 'async'], block).length > 0;
  const { name, callee } = nameFunction(node, block);
  const items = block.temporaries.name('items');
  const { parameters, values, aliases } = capturesOf(node, block);
  const probe = outerLocalsProbe(scope, block);
  const outerLocals = probe && block.temporaries.name('outer');
  if (probe && outerLocals) {
    parameters.push(outerLocals);
    values.push(probe);
  }

  const signature = `${awaits ? 'async ' : ''}def ${name}(${[items, ...parameters].join(', ')}):`;
  withScope(open(block, py(node)`${signature}`), scope, (body) => {
    for (const declaration of walrusDeclarations(scope, block))
      emit(body, py(node)`${declaration}`);
    const names = isGenerator ? aliases : block.aliases;
    emitBody(node, items, { ...body, aliases: names, outerLocals, hasOuterHelpers: true });
  });
  if (isGenerator) emitNaming(node, name, '<genexpr>', block);

  const first = isGenerator ? startIteration(node, iterable, block) : iterable;
  const call = py(
    node,
  )`${callee}(${commaSeparated(node, [first, ...values.map((it) => py(node)`${it}`)])})`;
  return awaits && !isGenerator ? py(node)`(await ${call})` : call;
}

/** A comprehension that needs statements becomes a function with loops. */
export function lowerComprehension(node: SyntaxNode, block: Block): Code {
  const { survey } = block.unit;
  const source = firstIterable(node);
  // Lowered code may use `:=`, which Python forbids in an iterable.
  const iterable = survey.hoists(source)
    ? holdInTemporary(source, block)
    : lowerStandalone(source, block);
  const around = [span(node.startIndex, source.startIndex), span(source.endIndex, node.endIndex)];
  const captures = capturesOf(node, block).parameters.length > 0;
  if (captures || around.some((part) => survey.hoists(part))) {
    return lowerToFunction(node, iterable, block);
  }
  return splice(node, [{ place: source, code: iterable }], block);
}
