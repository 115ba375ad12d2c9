import type { Span } from '../../../bindings/typescript/text/index.js';
import type { Scope } from '../../syntax/index.js';
import { emit, type Block, type Unit } from './block.js';
import { py } from './code.js';
import { Temporaries } from './temporaries.js';

function emitNames(block: Block, origin: Span): void {
  const { unit, scope } = block;
  const names = [...(unit.declarations.get(scope) ?? [])];
  if (scope.kind !== 'class') {
    // The annotation makes the name a local for `nonlocal` to find, and is never evaluated.
    for (const name of names) emit(block, py(origin)`${name}: object`);
  } else if (names.length > 0) {
    const keyword = scope.beyond('class').kind === 'module' ? 'global' : 'nonlocal';
    emit(block, py(origin)`${keyword} ${names.join(', ')}`);
  }
}

/** Inserts the lines that `produce` emits before the line at `index`. */
export function insertAt(unit: Unit, index: number, produce: () => void): void {
  const later = unit.lines.splice(index);
  produce();
  for (const line of later) unit.lines.push(line);
}

/** Notes that hoisted code follows. The scope's declarations go before the first such place. */
export function markPreamble(block: Block): void {
  block.preamble.index ??= block.unit.lines.length;
}

/**
 * Lowers the body of `scope` into `block`, then adds the declarations that it turned out to need.
 */
export function withScope(block: Block, scope: Scope, lower: (body: Block) => void): void {
  const { unit } = block;
  const isFunction = scope.kind === 'function';
  const body: Block = {
    ...block,
    scope,
    nestedBlocks: 0,
    preamble: {},
    temporaries: new Temporaries(unit.prefix, isFunction ? undefined : block.temporaries),
    conditional: false,
    hasOuterHelpers: false,
    outerLocals: undefined,
  };
  lower(body);
  if (body.preamble.index === undefined) return;
  insertAt(unit, body.preamble.index, () => emitNames(body, scope.node));
}
