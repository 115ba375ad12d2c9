import { span } from '../../../bindings/typescript/text/index.js';
import {
  firstPart,
  isAsync,
  parts,
  splitAs,
  token,
  type Clause,
  type ClauseKind,
  type SyntaxNode,
} from '../../syntax/index.js';
import { HANDLER_BLOCKS, interposeHandler } from '../expressions/except.js';
import { lowerOperands, operand } from '../expressions/operands.js';
import { rewrite, splice } from '../expressions/rewrite.js';
import { assignTarget } from '../expressions/targets.js';
import { standalone, lowerStandalone } from '../expressions/values.js';
import { open, release, temporary, type Block } from '../output/block.js';
import { py, type Code } from '../output/code.js';
import type { Temporary } from '../output/temporaries.js';
import {
  lowerBody,
  lowerClause,
  lowerPlainClause,
  openClause,
  releasingFirst,
  withHeaders,
  type Clauses,
} from './clauses.js';
import { emitLead } from './suite.js';

/**
 * A type that needs statements, as in `except (a except E: b):`, nests all later clauses deeper.
 * After this many, the others call the helper function instead.
 */
const MAX_HOISTED_TYPES = 4;

function isClause(kind: ClauseKind): (clause: Clause) => boolean {
  return ({ node }) => node.type === kind;
}

/**
 * The handlers whose types get statements. Those of an `except*` cannot, as it allows no bare
 * `except:`.
 */
function hoistedHandlers(clauses: Clause[], block: Block): Clause[] {
  return clauses
    .filter(isClause('except_clause'))
    .filter((clause) => block.unit.survey.hoists(clause) && !token(clause.node, '*'))
    .slice(0, MAX_HOISTED_TYPES);
}

function lowerHandlers(handlers: Clause[], block: Block): void {
  const hoisted = hoistedHandlers(handlers, block);
  let held: Temporary[] = [];
  for (const clause of handlers) {
    emitLead(clause, block);
    let header: Code | undefined;
    if (hoisted.includes(clause)) {
      block = interposeHandler(clause.node, block, (caught) => {
        const between = { ...caught, conditional: false };
        release(between, clause, held);
        const types = clause.node.childrenForFieldName('value').map((it) => splitAs(it).value);
        header = splice(clause, lowerOperands(types.map(operand), between), between);
        held = between.temporaries.take();
      });
    }
    const options = { ...releasingFirst(clause, held), blocks: HANDLER_BLOCKS };
    lowerClause(clause, header ?? rewrite(clause, block), block, options);
  }
}

/** Lowers the clauses of a `try`. `lowerGuarded` emits `try:` and its body, `blocks` deeper. */
function lowerTryClauses(
  [first, ...clauses]: Clauses,
  block: Block,
  lowerGuarded: (block: Block, blocks: number) => void,
): void {
  const handlers = clauses.filter(isClause('except_clause'));
  const otherwise = clauses.find(isClause('else_clause'));
  const last = clauses.find(isClause('finally_clause'));
  const lower = (outer: Block): void => {
    const inner = { ...outer, nestedBlocks: outer.nestedBlocks + (last ? 1 : 0) };
    lowerGuarded(inner, handlers.length > 0 ? 1 : 0);
    lowerHandlers(handlers, inner);
    if (otherwise) lowerPlainClause(otherwise, inner);
    if (last) lowerPlainClause(last, inner);
  };
  withHeaders(first, hoistedHandlers(handlers, block).length > 0, block, lower, last !== undefined);
}

export function lowerTry(clauses: Clauses, block: Block): void {
  lowerTryClauses(clauses, block, (inner, blocks) =>
    lowerPlainClause(clauses[0], inner, { blocks }),
  );
}

export function lowerWithExcept(clauses: Clauses, block: Block): void {
  const [first] = clauses;
  lowerTryClauses(clauses, block, (inner, blocks) => {
    lowerWith(first, open(inner, py(first)`try:`, blocks));
  });
}

/** Emits a `with` for each item, nested, which is what Python says that several items mean. */
function lowerItems(
  clause: Clause,
  [item, ...rest]: SyntaxNode[],
  block: Block,
  nested: boolean,
): void {
  const { survey } = block.unit;
  const { value, target } = splitAs(firstPart(item!));
  // In `with a as b.c:`, the assignment may raise and `a` swallow that, so the frame goes on.
  const guarded = nested || (target !== undefined && firstPart(target).type !== 'identifier');
  const lower = (inner: Block): void => {
    let code = lowerStandalone(value, inner);
    const held = target && survey.hoists(target) && py(target)`${temporary(inner, 'item')}`;
    if (target) {
      const name = held || standalone(firstPart(target), rewrite(target, inner), inner);
      code = py(item!)`${code} as ${name}`;
    } else if (value.type === 'tuple') {
      code = py(value)`(${code})`;
    }
    const header = py(
      span(clause.startIndex, item!.endIndex),
    )`${isAsync(clause.node) ? 'async ' : ''}with ${code}:`;
    const body = rest.length > 0 ? open(inner, header, 1) : openClause(clause, header, inner, 1);
    if (held) assignTarget(target, held, { ...body, conditional: false });
    if (survey.hoists(item!)) release(body, clause, inner.temporaries.take());
    if (rest.length > 0) lowerItems(clause, rest, body, true);
    else lowerBody(clause, body);
  };
  withHeaders(clause, survey.hoists(item!), block, lower, guarded);
}

export function lowerWith(clause: Clause, block: Block): void {
  const items = parts(firstPart(clause.node));
  if (block.unit.survey.hoists(clause)) lowerItems(clause, items, block, false);
  else lowerClause(clause, rewrite(clause, block), block, { blocks: items.length });
}
