import { contains } from '../../../bindings/typescript/text/index.js';
import { field, nameOf, variables, type SyntaxNode } from '../../syntax/index.js';
import type { Block } from '../output/block.js';
import { commaSeparated, py, type Code } from '../output/code.js';
import { helperFunctionName } from '../output/declarations.js';
import { Refusal, tooDeep } from '../refusal.js';
import { rewrite } from './rewrite.js';

/** Each call nests two or three brackets, of the 200 that CPython takes. */
const MAX_NESTED_CALLS = 50;

function refuse(culprit: SyntaxNode, what: string): never {
  throw new Refusal(
    culprit,
    `no \`try\` statement fits here, so the except-expression has to run in a function, which changes the meaning of ${what}; compute the value in an earlier statement`,
  );
}

/** Whether `node` is in a type alias, or in the header of a definition with type parameters. */
function isInTypeScope(node: SyntaxNode): boolean {
  for (let above = node.parent; above && above.type !== 'block'; above = above.parent) {
    if (above.type === 'type_alias_statement') return true;
    if (above.childForFieldName('type_parameters')) return true;
  }
  return false;
}

function checkMovable(node: SyntaxNode, block: Block): void {
  if (block.scope.kind === 'class' && isInTypeScope(node)) {
    throw new Refusal(
      node,
      'this needs a lambda, which Python 3.12 forbids in a type alias or a generic signature inside a class; compute the value in an earlier statement',
    );
  }
  const [operator] = node.descendantsOfType(['yield', 'await', 'async', 'named_expression']);
  if (operator)
    refuse(operator, `\`${operator.type === 'named_expression' ? ':=' : operator.type}\``);
  const [call] = block.unit.survey.frameCalls.within(node);
  if (call) refuse(call.node, `\`${field(call.node, 'function').text}()\``);
  // A function that reads an unset variable of the function around it gets a NameError instead.
  const [unbound] = variables(node, 'UnboundLocalError');
  if (unbound) refuse(unbound, '`UnboundLocalError`');
}

/** The class variables in `node`. A function cannot see them, so they are passed in. */
function classVariables(node: SyntaxNode, block: Block): string[] {
  const { scopes, aliases } = block.unit.survey;
  const scope = scopes.around(node);
  if (scope.kind !== 'class') return [];
  const uses = variables(node).filter((it) => !aliases.at(it) && scope.bindings.has(nameOf(it)));
  const names = new Set(uses.filter((use) => scopes.around(use) === scope).map(nameOf));
  const unsafe = uses.find(
    (use) =>
      names.has(nameOf(use)) &&
      (scopes.around(use) !== scope || !scope.bindings.isSettled(nameOf(use), node)),
  );
  if (unsafe) refuse(unsafe, `the class variable \`${unsafe.text}\``);
  return [...names];
}

function helperCall(node: SyntaxNode, block: Block): Code {
  const { unit } = block;
  const handlers = node.childrenForFieldName('handler').map((handler) => {
    const type = handler.childForFieldName('type');
    const alias = handler.childForFieldName('alias')?.text ?? `${unit.prefix}_`;
    const getType = type ? py(type)`lambda: ${rewrite(type, block)}` : 'None';
    return py(handler)`(${getType}, lambda ${alias}: ${rewrite(field(handler, 'value'), block)})`;
  });
  const body = py(node)`lambda: ${rewrite(field(node, 'body'), block)}`;
  unit.usesHelper = true;
  return py(node)`${helperFunctionName(unit)}(${commaSeparated(node, [body, ...handlers])})`;
}

/**
 * An except-expression as a call that takes its parts as lambdas. This is for places where no
 * statement can run at the right time, such as an annotation or the type of an `except*`.
 */
export function rewriteAsHelperCall(node: SyntaxNode, block: Block): Code {
  const helperCalls = (block.helperCalls ?? 0) + 1;
  if (helperCalls > MAX_NESTED_CALLS) throw tooDeep(node);
  const inner = { ...block, helperCalls, aliases: new Map() };
  if (helperCalls > 1) return helperCall(node, inner);

  checkMovable(node, block);
  const passed = new Map(classVariables(node, block).map((name) => [name, name]));
  for (const [alias, name] of block.aliases) {
    if (alias.uses.some((use) => contains(node, use))) passed.set(alias.name, name);
  }
  const call = helperCall(node, inner);
  if (passed.size === 0) return call;
  const [parameters, values] = [[...passed.keys()], [...passed.values()]];
  return py(node)`(lambda ${parameters.join(', ')}: ${call})(${values.join(', ')})`;
}
