import type { Span } from '../../../bindings/typescript/text/index.js';
import type { Scope } from '../../syntax/index.js';
import { emit, type Block, type Unit } from './block.js';
import { py } from './code.js';
import { Temporaries } from './temporaries.js';

/** No temporary has this name, since `except` is no variable's. */
export function helperFunctionName(unit: Unit): string {
  return `${unit.prefix}except`;
}

const HELPER_FUNCTION = `def NAME(body, *handlers):
\ttry:
\t\treturn body()
\texcept:
\t\tfor get_type, get_value in handlers:
\t\t\tif get_type is None:
\t\t\t\treturn get_value(None)
\t\t\texpected = get_type()
\t\t\ttry:
\t\t\t\traise
\t\t\texcept expected as error:
\t\t\t\treturn get_value(error)
\t\t\texcept:
\t\t\t\tpass
\t\traise
`;

export function emitHelperFunction(block: Block, origin: Span): void {
  const text = HELPER_FUNCTION.replace('NAME', helperFunctionName(block.unit));
  for (const line of text.split('\n')) {
    emit(block, py(origin)`${line.replaceAll('\t', block.step)}`);
  }
}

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

/** Lowers the body of `scope` into `block`, then adds the declarations that it turned out to need. */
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
    exposed: false,
    outerLocals: undefined,
  };
  lower(body);
  if (body.preamble.index === undefined) return;
  insertAt(unit, body.preamble.index, () => emitNames(body, scope.node));
}
