import type { Diagnostic } from '../../../tools/check/index.js';
import { Random } from '../../support/random.js';
import { readStdlib } from '../../support/stdlib.js';
import { judge, type Judgement } from './cpython.js';
import { mutate, type Mutant } from './mutate.js';

export interface Trial extends Mutant {
  cpython: Judgement;
  diagnostics: Diagnostic[];
}

const BATCH = 500;
/** In characters. Longer files would cost more and show nothing new. */
const [SHORTEST, LONGEST] = [1000, 15_000];

/** Mutates `count` of the valid modules among `files`, and lets CPython and `check` judge each. */
export async function* trials(
  files: readonly string[],
  { seed, count }: { seed: number; count: number },
  check: (text: string) => Promise<Diagnostic[]>,
): AsyncGenerator<Trial> {
  const random = new Random(seed);
  const texts = random
    .sample(files, count)
    .map((file) => readStdlib(file))
    .filter((text) => text.length > SHORTEST && text.length < LONGEST && /^\s*def /m.test(text));
  const verdicts = judge(texts);
  const valid = texts.filter((_, index) => !verdicts[index]!.refusedBy);
  for (let done = 0; done < count; done += BATCH) {
    const length = Math.min(BATCH, count - done);
    const mutants = Array.from({ length }, () => mutate(random.pick(valid), random));
    for (const [index, cpython] of judge(mutants.map(({ text }) => text)).entries()) {
      const mutant = mutants[index]!;
      yield { ...mutant, cpython, diagnostics: await check(mutant.text) };
    }
  }
}

const isRefused = ({ cpython }: Trial): boolean => cpython.refusedBy === 'parser';
const isCaught = (trial: Trial): boolean => isRefused(trial) && trial.diagnostics.length > 0;

/** Each measure: the trials that it is about, and those of them that come out right. */
export const MEASURES = {
  'refused by the parser, and get an error': { of: isRefused, right: isCaught },
  'caught, with exactly one diagnostic': {
    of: isCaught,
    right: ({ diagnostics }) => diagnostics.length === 1,
  },
  "caught, on the mutated line or on CPython's": {
    of: isCaught,
    right: ({ diagnostics, line, cpython }) =>
      [line, cpython.line].includes(diagnostics[0]!.range.start.line + 1),
  },
  'caught, with more to say than "syntax error"': {
    of: isCaught,
    right: ({ diagnostics }) => diagnostics[0]!.code !== 'invalid-syntax',
  },
  'still valid, and get no diagnostic': {
    of: ({ cpython }) => !cpython.refusedBy,
    right: ({ diagnostics }) => diagnostics.length === 0,
  },
} satisfies Record<string, Record<'of' | 'right', (trial: Trial) => boolean>>;

/** A trial in a few lines, for whoever wants to know why it went wrong. */
export function describeTrial({ kind, text, line, cpython, diagnostics }: Trial): string {
  const around = text.split('\n').slice(Math.max(line - 2, 0), line + 2);
  return [
    `${kind} on line ${line}; CPython: ${cpython.line ?? ''} ${cpython.message ?? 'valid'}`,
    ...around.map((source) => `    | ${source}`),
    ...diagnostics.slice(0, 3).map(({ range, message }) => `  ${range.start.line + 1}: ${message}`),
  ].join('\n');
}
