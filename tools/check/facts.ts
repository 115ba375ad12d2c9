import type { Span } from '../../bindings/typescript/text/index.js';
import type { DiagnosticCode } from './codes.js';
import { problem, type Problem } from './problem.js';

/** What a line does with a name. The span of such a fact is the name. */
export type NameUse =
  | 'read'
  | 'assign'
  | 'annotate'
  | 'import'
  | 'parameter'
  | 'type parameter'
  | 'global'
  | 'nonlocal'
  | ':='
  | ':= in a comprehension';

export type Action =
  | 'yield'
  | 'yield from'
  | 'await'
  | 'async for'
  | 'async with'
  | 'async comprehension'
  | 'return'
  | 'return with a value'
  | 'break'
  | 'continue'
  | 'import *'
  | 'lazy import'
  | 'with item'
  | 'pattern that always matches'
  // Only a docstring and other future imports may come before a future import.
  | 'future import'
  | 'docstring'
  | 'other statement'
  | 'barry_as_FLUFL';

/**
 * Something that a line does, which only its surroundings can judge: `await` is right in an
 * `async def` and wrong in a `def`. Facts let a line be read once, wherever it stands.
 */
export interface Fact extends Span {
  readonly kind: NameUse | Action;
}

/** The name as Python compares it: `ﬁ` and `fi` are one name. */
export function normalizeName(written: string): string {
  return /[^\0-\x7f]/.test(written) ? written.normalize('NFKC') : written;
}

/** How messages name the facts that only some places allow, with the code of the mistake. */
const RESTRICTED = {
  yield: ['misplaced-yield', '`yield`'],
  'yield from': ['misplaced-yield', '`yield from`'],
  await: ['misplaced-await', '`await`'],
  'async for': ['misplaced-await', '`async for`'],
  'async with': ['misplaced-await', '`async with`'],
  'async comprehension': ['misplaced-await', 'an asynchronous comprehension'],
  return: ['misplaced-jump', '`return`'],
  'return with a value': ['misplaced-jump', '`return`'],
  break: ['misplaced-jump', '`break`'],
  continue: ['misplaced-jump', '`continue`'],
  ':=': ['misplaced-assignment', '`:=`'],
  ':= in a comprehension': ['misplaced-assignment', '`:=` within a comprehension'],
  'import *': ['invalid-import', '`import *`'],
  'lazy import': ['invalid-import', 'a lazy import'],
} satisfies Partial<Record<Fact['kind'], [DiagnosticCode, string]>>;

export type Restricted = keyof typeof RESTRICTED;

/** Says that a fact of this kind cannot be `where` it is, such as "in a lambda". */
export function notAllowed(kind: Restricted, at: Span, where: string): Problem {
  const [code, subject] = RESTRICTED[kind];
  return problem(code, at, `${subject} cannot be used ${where}`);
}
