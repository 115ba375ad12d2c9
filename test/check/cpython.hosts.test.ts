import { expect, test } from 'vitest';
import { pythonProgram } from '../../scripts/programs.js';
import { check } from '../../tools/check/index.js';
import { Random } from '../support/random.js';
import { INVALID, SNIPPETS, VALID } from './cases/python.js';
import { judge, type Judgement } from './support/cpython.js';
import { randomProgram } from './support/programs.js';

const python = pythonProgram('3.15');

/** The programs whose judgement by CPython is not as `isRight` wants it. */
function misjudged(programs: string[], isRight: (judgement: Judgement) => unknown) {
  const judgements = judge(
    programs.map((program) => `${program}\n`),
    python,
  );
  return programs.filter((_, index) => !isRight(judgements[index]!));
}

test('CPython agrees with the cases of the other tests', () => {
  expect(misjudged(VALID, (each) => !each.refusedBy || each.isValidSnippet)).toEqual([]);
  expect(misjudged(SNIPPETS, (each) => each.isValidSnippet)).toEqual([]);
  const invalid = Object.values(INVALID).flat();
  expect(misjudged(invalid, (each) => each.refusedBy && !each.isValidSnippet)).toEqual([]);
});

async function expectAgreement(programs: string[]) {
  const judgements = judge(programs, python);
  const disagreements = [];
  for (const [index, program] of programs.entries()) {
    const { refusedBy, isValidSnippet, message } = judgements[index]!;
    const diagnostics = await check(program);
    if (diagnostics.length > 0 === Boolean(refusedBy && !isValidSnippet)) continue;
    disagreements.push({ program, cpython: message, check: diagnostics[0]?.message });
  }
  expect(disagreements.slice(0, 10)).toEqual([]);
  const refused = judgements.filter(({ refusedBy }) => refusedBy).length;
  expect(Math.min(refused, programs.length - refused)).toBeGreaterThan(programs.length / 5);
}

test('a random program gets an error exactly if it would compile nowhere', async () => {
  const random = new Random(1);
  await expectAgreement(Array.from({ length: 10_000 }, () => randomProgram(random)));
});

const nest = (depth: number, block: (body: string) => string): string =>
  depth === 0 ? 'pass' : block(nest(depth - 1, block).replace(/^/gm, ' '));
const names = (count: number) => Array.from({ length: count }, (_, at) => `a${at}, `).join('');

test.each<[string, number, (size: number) => string]>([
  ['loops', 21, (size) => nest(size, (body) => `while a:\n${body}`)],
  ['handlers', 10, (size) => nest(size, (body) => `try: pass\nexcept E:\n${body}`)],
  ['finally clauses', 21, (size) => nest(size, (body) => `try:\n${body}\nfinally: pass`)],
  ['context managers', 21, (size) => `with ${names(size - 1)}b: pass`],
  ['those of a generator', 20, (size) => `def f():\n with ${names(size - 1)}b: yield`],
  ['indentation', 99, (size) => nest(size, (body) => `if a:\n${body}`)],
  ['brackets', 200, (size) => `${'('.repeat(size)}a${')'.repeat(size)}`],
  ['f-strings', 149, (size) => `${'f"{'.repeat(size)}a${'}"'.repeat(size)}`],
  ['targets before a star', 255, (size) => `${names(size)}*b = c`],
  ['patterns before a star', 255, (size) => `match a:\n case ${names(size)}*b: pass`],
  ['digits', 4300, (size) => '1'.repeat(size)],
])('the limit on %s is %i, as in CPython', async (_, limit, program) => {
  await expectAgreement([`${program(limit)}\n`, `${program(limit + 1)}\n`]);
});
