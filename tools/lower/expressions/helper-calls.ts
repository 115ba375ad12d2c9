import { contains, span } from '../../../bindings/typescript/text/index.js';
import {
  ADDED_EXPRESSIONS,
  field,
  isKind,
  variables,
  type SyntaxNode,
} from '../../syntax/index.js';
import type { Block } from '../output/block.js';
import { commaSeparated, py, type Code } from '../output/code.js';
import { useHelper } from '../output/helper-functions.js';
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

function helperCall(node: SyntaxNode, block: Block): Code {
  const { unit } = block;
  const handlers = node.childrenForFieldName('handler').map((handler) => {
    const type = handler.childForFieldName('type');
    const alias = handler.childForFieldName('alias')?.text ?? `${unit.prefix}_`;
    const getType = type ? py(type)`lambda: ${rewrite(type, block)}` : 'None';
    return py(handler)`(${getType}, lambda ${alias}: ${rewrite(field(handler, 'value'), block)})`;
  });
  const body = py(node)`lambda: ${rewrite(field(node, 'body'), block)}`;
  return py(node)`${useHelper('except', block)}(${commaSeparated(node, [body, ...handlers])})`;
}

/** Gives `code` some variables of its own, in the form `(lambda name: code)(value)`. */
function binding(node: SyntaxNode, passed: ReadonlyMap<string, string>, code: Code): Code {
  if (passed.size === 0) return code;
  const [parameters, values] = [[...passed.keys()], [...passed.values()]];
  return py(node)`(lambda ${parameters.join(', ')}: ${code})(${values.join(', ')})`;
}

/**
 * Adds the object for hidden variables to `passed`, if `node` has any. Returns the block inside.
 */
function passHiddenVariables(node: SyntaxNode, passed: Map<string, string>, block: Block): Block {
  if (block.hiddenVariables || !block.unit.survey.hiddenVariables.anyWithin(node)) return block;
  const hiddenVariables = `${block.unit.prefix}outside`;
  passed.set(hiddenVariables, `${useHelper('from', block)}()`);
  return { ...block, hiddenVariables };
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
  const passed = new Map<string, string>();
  for (const [alias, name] of block.aliases) {
    if (alias.uses.some((use) => contains(node, use))) passed.set(alias.name, name);
  }
  const call = helperCall(node, passHiddenVariables(node, passed, inner));
  return binding(node, passed, call);
}

/** `dataclasses` recognises these by the first word of a postponed annotation's text. */
function checkDataclassMarker(node: SyntaxNode): void {
  let whole = node.parent!;
  while (whole.type === 'parenthesized_expression') whole = whole.parent!;
  if (node.type !== 'except_expression' || whole.parent?.type !== 'assignment') return;
  const values = node.childrenForFieldName('handler').map((handler) => field(handler, 'value'));
  for (const value of [field(node, 'body'), ...values]) {
    const marker = /^[(\s]*(?:\w+\.)?(ClassVar|InitVar|KW_ONLY)\b/.exec(value.text)?.[1];
    if (!marker) continue;
    throw new Refusal(
      value,
      `\`dataclasses\` looks for \`${marker}\` at the start of a postponed annotation's text, and would miss it here; write it outside the except-expression`,
    );
  }
}

/**
 * The part of a postponed annotation that needs lambdas. `typing.get_type_hints` gives `eval` the
 * names of a class's module as local ones, so even the helper function has to be passed in.
 */
export function rewritePostponed(node: SyntaxNode, block: Block): Code {
  if (block.scope.kind === 'class') checkDataclassMarker(node);
  const helper = useHelper('except', block);
  const passed = new Map([[helper, helper]]);
  const inner = passHiddenVariables(node, passed, block);
  if (isKind(node, ADDED_EXPRESSIONS)) {
    const site = {
      ...span(node.startIndex, node.endIndex),
      kind: 'added expression',
      node,
    } as const;
    return binding(node, passed, block.unit.dispatch.rewriteSite(site, inner)!);
  }
  // Rewriting the whole node would lead here again, so its first character is copied separately.
  const { startIndex, endIndex } = node;
  const rest = rewrite(span(startIndex + 1, endIndex), inner);
  const code = binding(node, passed, py(node)`${block.unit.source[startIndex]!}${rest}`);
  // In `tuple(a for a in b)`, the generator's parentheses are also the call's.
  return node.type === 'generator_expression' ? py(node)`(${code})` : code;
}
