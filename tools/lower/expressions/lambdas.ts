import {
  ADDED_EXPRESSIONS,
  defaults,
  field,
  findAll,
  type SyntaxNode,
} from '../../syntax/index.js';
import type { Alias } from '../aliases.js';
import { emit, helperName, open, temporary, withTemporaries, type Block } from '../output/block.js';
import { py, quoted, type Code } from '../output/code.js';
import { markPreamble, withScope } from '../output/declarations.js';
import { lowerOperands, operand } from './operands.js';
import { splice, type Replacement } from './rewrite.js';
import { standalone, hold, lowerInto } from './values.js';

/**
 * The aliases that a lambda or a generator expression takes along. It gets them as arguments,
 * because a handler's name is gone once the handler ends, and is shared between its runs.
 */
export interface Captures {
  readonly parameters: string[];
  readonly values: string[];
  /** The names of the aliases inside the closure. */
  readonly aliases: ReadonlyMap<Alias, string>;
}

export function capturesOf(closure: SyntaxNode, block: Block): Captures {
  const captured = [...block.aliases].filter(([alias]) => alias.captors.has(closure.id));
  return {
    parameters: captured.map(([alias]) => alias.name),
    values: captured.map(([, name]) => name),
    aliases: new Map([...block.aliases.keys()].map((alias) => [alias, alias.name])),
  };
}

/** Gives a function that stands for a lambda or a generator expression the name of one. */
export function emitNaming(node: SyntaxNode, name: string, shown: string, block: Block): void {
  const qualified = block.unit.survey.scopes.around(node).qualifier + shown;
  const names = `${quoted(shown)}, ${quoted(qualified)}`;
  emit(block, py(node)`${name}.__name__, ${name}.__qualname__ = ${names}`);
}

function emitFunction(node: SyntaxNode, name: string, held: Replacement[], block: Block): void {
  const parameters = node.childForFieldName('parameters');
  const header = py(node)`def ${name}(${parameters ? splice(parameters, held, block) : ''}):`;
  withScope(open(block, header), block.unit.survey.scopes.openedBy(node), (body) => {
    markPreamble(body);
    withTemporaries(body, node, 'none', (inner) => {
      lowerInto(field(node, 'body'), (value) => py(node)`return ${value}`, inner);
    });
  });
  emitNaming(node, name, '<lambda>', block);
}

/** A lambda whose body needs statements becomes a `def`. */
export function lowerLambda(node: SyntaxNode, block: Block): Code {
  const { parameters, values, aliases } = capturesOf(node, block);
  const operands = defaults(node).map(operand);
  const needsDef = findAll(field(node, 'body'), ADDED_EXPRESSIONS).length > 0;

  if (parameters.length === 0) {
    const held = lowerOperands(operands, block);
    if (!needsDef) return splice(node, held, block);
    const name = temporary(block, 'lambda');
    emitFunction(node, name, held, block);
    return py(node)`${name}`;
  }

  // Python evaluates the defaults in this frame, so they stay outside the function that binds the
  // aliases.
  const held = operands.map(({ node: value }) => ({ place: value, code: hold(value, block) }));
  const binding = { ...block, aliases };
  if (!needsDef) {
    const lambda = standalone(node, splice(node, held, binding), block);
    return py(node)`(lambda ${parameters.join(', ')}: ${lambda})(${values.join(', ')})`;
  }
  const [factory, name] = [temporary(block, 'bind'), helperName(block, 'lambda')];
  const body = open(binding, py(node)`def ${factory}(${parameters.join(', ')}):`);
  emitFunction(node, name, held, body);
  emit(body, py(node)`return ${name}`);
  return py(node)`${factory}(${values.join(', ')})`;
}
