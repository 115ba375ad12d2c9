import { check, type Diagnostic } from '../../../tools/check/index.js';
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
  { seed, count, python }: { seed: number; count: number; python?: string },
): AsyncGenerator<Trial> {
  const random = new Random(seed);
  const texts = random
    .sample(files, count)
    .map((file) => readStdlib(file))
    .filter((text) => text.length > SHORTEST && text.length < LONGEST && /^\s*def /m.test(text));
  const verdicts = judge(texts, python);
  const valid = texts.filter((_, index) => !verdicts[index]!.refusedBy);
  for (let done = 0; done < count; done += BATCH) {
    const length = Math.min(BATCH, count - done);
    const mutants = Array.from({ length }, () => mutate(random.pick(valid), random));
    for (const [index, cpython] of judge(
      mutants.map(({ text }) => text),
      python,
    ).entries()) {
      const mutant = mutants[index]!;
      yield { ...mutant, cpython, diagnostics: await check(mutant.text) };
    }
  }
}

const isRefused = ({ cpython }: Trial): boolean => cpython.refusedBy === 'parser';
const isCaught = (trial: Trial): boolean => isRefused(trial) && trial.diagnostics.length > 0;

interface Measure {
  /** Whether the measure is about this trial. */
  of: (trial: Trial) => boolean;
  right: (trial: Trial) => boolean;
  /** The least share of its trials that must come out right. */
  target: number;
}

export const MEASURES: Record<string, Measure> = {
  'refused by the parser, and get an error': { of: isRefused, right: isCaught, target: 0.99 },
  'caught, with exactly one diagnostic': {
    of: isCaught,
    right: ({ diagnostics }) => diagnostics.length === 1,
    target: 0.96,
  },
  "caught, on the mutated line or on CPython's": {
    of: isCaught,
    right: ({ diagnostics, line, cpython }) =>
      [line, cpython.line].includes(diagnostics[0]!.range.start.line + 1),
    target: 0.95,
  },
  'caught, with more to say than "syntax error"': {
    of: isCaught,
    right: ({ diagnostics }) => diagnostics[0]!.code !== 'invalid-syntax',
    target: 0.99,
  },
  'refused by the compiler wherever they stand, and get an error': {
    of: ({ cpython }) => cpython.refusedBy === 'compiler' && !cpython.isValidSnippet,
    right: ({ diagnostics }) => diagnostics.length > 0,
    target: 1,
  },
  'still valid, and get no diagnostic': {
    of: ({ cpython }) => !cpython.refusedBy,
    right: ({ diagnostics }) => diagnostics.length === 0,
    target: 1,
  },
};

/** A trial in a few lines, for whoever wants to know why it went wrong. */
export function describeTrial({ kind, text, line, cpython, diagnostics }: Trial): string {
  const around = text.split('\n').slice(Math.max(line - 2, 0), line + 2);
  return [
    `${kind} on line ${line}; CPython: ${cpython.line ?? ''} ${cpython.message ?? 'valid'}`,
    ...around.map((source) => `    | ${source}`),
    ...diagnostics.slice(0, 3).map(({ range, message }) => `  ${range.start.line + 1}: ${message}`),
  ].join('\n');
}
