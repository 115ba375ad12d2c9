import { span } from '../../../bindings/typescript/text/index.js';
import {
  clausesOf,
  firstPart,
  parts,
  token,
  type Clause,
  type SyntaxNode,
} from '../../syntax/index.js';
import { lowerTest } from '../expressions/conditions.js';
import { lowerOperands, operandsOf } from '../expressions/operands.js';
import { rewrite, splice } from '../expressions/rewrite.js';
import { emit, open, release, store, uncertain, type Block } from '../output/block.js';
import { copy, py, type Code } from '../output/code.js';
import type { Temporary } from '../output/temporaries.js';
import {
  lowerClause,
  lowerPlainClause,
  openClause,
  releaseOtherwise,
  releasingFirst,
  withHeaders,
  type Clauses,
} from './clauses.js';
import { emitLead } from './suite.js';

/**
 * An `elif` whose condition needs statements becomes `else:` and `if`, one level deeper. A chain
 * with more of them first computes the number of the branch to take, and so stays flat.
 */
const MAX_NESTED_ELIFS = 6;

function conditionOf({ node }: Clause): SyntaxNode | null {
  const guard = node.childForFieldName('guard');
  return guard ? firstPart(guard) : node.childForFieldName('condition');
}

function conditionHoists(clause: Clause, block: Block): boolean {
  const condition = conditionOf(clause);
  return condition !== null && block.unit.survey.hoists(condition);
}

function lowerNestedIf(clauses: Clauses, block: Block): void {
  let held: Temporary[] = [];
  for (const clause of clauses) {
    if (!conditionHoists(clause, block)) {
      lowerPlainClause(clause, block, releasingFirst(clause, held));
      continue;
    }
    emitLead(clause, block);
    if (clause !== clauses[0]) {
      block = { ...open(block, py(clause)`else:`), conditional: false };
      release(block, clause, held);
    }
    const header = py(clause)`if ${lowerTest(conditionOf(clause)!, block)}:`;
    held = block.temporaries.take();
    lowerClause(clause, header, block, releasingFirst(clause, held));
  }
  if (conditionOf(clauses.at(-1)!)) releaseOtherwise(clauses[0], held, block);
}

/** Sets `choice` to `number`, if the clause has no condition or a true one. */
function choose(clause: Clause, choice: Code, number: number, block: Block): void {
  const condition = conditionOf(clause);
  withHeaders(clause, conditionHoists(clause, block), block, (inner) => {
    const chosen = condition ? open(inner, py(clause)`if ${lowerTest(condition, inner)}:`) : inner;
    emit(chosen, py(clause)`${choice} = ${number}`);
  });
}

/** Runs the body whose number, counting from 1, is in `choice`. */
function dispatch(clauses: Clause[], choice: Code, block: Block): void {
  const held = block.temporaries.take();
  for (const [index, clause] of clauses.entries()) {
    emitLead(clause, block);
    const header = py(clause)`${index === 0 ? 'if' : 'elif'} ${choice} == ${index + 1}:`;
    lowerClause(clause, header, block, releasingFirst(clause, held));
  }
  releaseOtherwise(clauses[0]!, held, block);
}

function lowerNumberedIf(clauses: Clauses, block: Block): void {
  const choice = store(block, clauses[0], 'choice', py(clauses[0])`0`);
  for (const [index, clause] of clauses.entries()) {
    choose(clause, choice, index + 1, index ? open(block, py(clause)`if not ${choice}:`) : block);
  }
  dispatch(clauses, choice, block);
}

export function lowerIf(clauses: Clauses, block: Block): void {
  const hoisting = clauses.filter((clause) => conditionHoists(clause, block)).length;
  withHeaders(clauses[0], hoisting > 0, block, (inner) => {
    (hoisting > MAX_NESTED_ELIFS ? lowerNumberedIf : lowerNestedIf)(clauses, inner);
  });
}

/**
 * A guard such as `case x if (a except E: b):` needs statements, and none fits between two cases.
 * So the `match` ends after that case, and a new one tries the rest if the guard was false.
 */
function lowerNumberedMatch(match: Clause, cases: Clause[], subject: Code, block: Block): void {
  const before = block.temporaries.take();
  const held = store(block, match, 'subject', subject);
  release(block, match, before);
  const choice = store(block, match, 'choice', py(match)`0`);
  let body: Block | undefined = openClause(match, py(match)`match ${held}:`, block);
  for (const [index, clause] of cases.entries()) {
    body ??= open(open(block, py(clause)`if not ${choice}:`), py(match)`match ${held}:`);
    const guard = clause.node.childForFieldName('guard');
    if (conditionHoists(clause, block)) {
      const pattern = span(clause.startIndex, guard!.previousSibling!.endIndex);
      const header = py(clause)`${copy(block.unit.source, pattern)}:`;
      choose(clause, choice, index + 1, open(body, header));
      body = undefined;
    } else {
      emit(open(body, rewrite(clause, block)), py(clause)`${choice} = ${index + 1}`);
    }
  }
  dispatch(cases, choice, block);
}

export function lowerMatch(match: Clause, block: Block): void {
  const { source, survey } = block.unit;
  const cases = match.body.map((it) => ({ ...clausesOf(source, it)[0], lead: it.lead }));
  const guardsHoist = cases.some((clause) => conditionHoists(clause, block));
  withHeaders(match, guardsHoist || survey.hoists(match), block, (inner) => {
    const subjects = operandsOf(match.node).slice(0, -1);
    const replacements = lowerOperands(subjects, inner);
    if (guardsHoist) {
      const range = span(parts(match.node)[0]!.startIndex, token(match.node, ':')!.startIndex);
      const subject = splice(range, replacements, inner);
      const assigns = subjects.some(({ node }) => node.type === 'named_expression');
      return lowerNumberedMatch(match, cases, assigns ? py(range)`(${subject})` : subject, inner);
    }
    const header = splice(match, replacements, inner);
    const held = survey.hoists(match) ? inner.temporaries.take() : [];
    const body = openClause(match, header, inner);
    for (const clause of cases) lowerPlainClause(clause, body, releasingFirst(clause, held));
    // This runs if no case matches. It cannot go into an added `case _`, as there may be one
    // already.
    release(inner, match, uncertain(held));
  });
}
