import { field } from '../../syntax/index.js';
import { lowerTest, negate } from '../expressions/conditions.js';
import { rewrite, splice } from '../expressions/rewrite.js';
import { assignTarget } from '../expressions/targets.js';
import { lowerValue } from '../expressions/values.js';
import { emit, open, release, store, temporary, uncertain, type Block } from '../output/block.js';
import { py } from '../output/code.js';
import {
  lowerClause,
  lowerPlainClause,
  releaseOtherwise,
  releasingFirst,
  withHeaders,
  type Clauses,
} from './clauses.js';

const LOOP = { blocks: 1 };

export function lowerFor([loop, otherwise]: Clauses, block: Block): void {
  const { survey } = block.unit;
  const [target, iterable] = [field(loop.node, 'left'), field(loop.node, 'right')];
  const hoists = survey.hoists(loop);
  withHeaders(loop, hoists, block, (inner) => {
    const replacements = [{ place: iterable, code: lowerValue(iterable, inner) }];
    // The body deletes the iterable's temporaries, so they have no value from the second round on.
    const held = hoists ? uncertain(inner.temporaries.take()) : [];
    const item = survey.hoists(target) && py(target)`${temporary(inner, 'item')}`;
    if (item) replacements.push({ place: target, code: item });
    const first = (body: Block): void => {
      release(body, loop, held);
      if (!item) return;
      assignTarget(target, item, body);
      release(body, loop, body.temporaries.take());
    };
    lowerClause(loop, splice(loop, replacements, inner), inner, { ...LOOP, first });
    if (otherwise) lowerPlainClause(otherwise, inner, releasingFirst(otherwise, held));
    else releaseOtherwise(loop, held, inner);
  });
}

export function lowerWhile([loop, otherwise]: Clauses, block: Block): void {
  if (!block.unit.survey.hoists(loop)) {
    lowerClause(loop, rewrite(loop, block), block, LOOP);
    if (otherwise) lowerPlainClause(otherwise, block);
    return;
  }
  const condition = field(loop.node, 'condition');
  const lower = (inner: Block): void => {
    // `break` would skip an `else`, so a loop that has one ends by a flag.
    const flag = otherwise && store(inner, loop, 'looping', py(loop)`True`);
    inner.temporaries.take();
    const first = (body: Block): void => {
      const finished = open(body, py(loop)`if ${negate(condition, lowerTest(condition, body))}:`);
      const held = body.temporaries.take();
      release(finished, loop, held);
      if (flag) emit(finished, py(loop)`${flag} = False`);
      emit(finished, py(loop)`${flag ? 'continue' : 'break'}`);
      release(body, loop, held);
    };
    const around = flag ? { ...inner, hasOuterHelpers: true } : inner;
    lowerClause(loop, py(loop)`while ${flag ?? 'True'}:`, around, { ...LOOP, first });
    if (otherwise) lowerPlainClause(otherwise, around);
  };
  withHeaders(loop, true, block, lower, otherwise !== undefined);
}
