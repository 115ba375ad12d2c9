import { expect, test } from 'vitest';
import { Random } from '../../support/random.js';
import { Expressions } from './expressions.js';
import { ask, indent, lowered } from './programs.js';
import type { Python } from './pythons.js';

const FIRST_SEED = Number(process.env.SEED ?? 1);

const END = 'log("end", [r, x])\n';
const STATEMENTS = [
  { isTest: false, around: (it: string) => `r = ${it}\n${END}` },
  { isTest: false, around: (it: string) => `for r in [${it}]:\n    ${END}` },
  { isTest: false, around: (it: string) => `try:\n    [r] = ${it},\nfinally: pass\n${END}` },
  {
    isTest: true,
    around: (it: string) => `if 0: pass\nelif ${it}: r = True\nelse: r = False\n${END}`,
  },
  {
    isTest: true,
    around: (it: string) => `while ${it}:\n    r = True; break\nelse: r = False\n${END}`,
  },
];
const SCOPES = [
  { canAssign: true, canYield: false, around: (code: string) => `x = 1\n${code}` },
  {
    canAssign: true,
    canYield: false,
    around: (code: string) => `def f(x):\n${indent(code)}f(1)\n`,
  },
  {
    canAssign: false,
    canYield: false,
    around: (code: string) => `x = 1\nclass C:\n${indent(code)}`,
  },
  {
    canAssign: false,
    canYield: false,
    around: (code: string) => `def f(x):\n    class C:\n${indent(indent(code))}f(1)\n`,
  },
  {
    canAssign: true,
    canYield: true,
    around: (code: string) => `def g(x):\n${indent(`${code}yield from ()\n`)}drive(g(1))\n`,
  },
];

async function makeCase(seed: number) {
  const random = new Random(seed);
  const [scope, statement] = [random.pick(SCOPES), random.pick(STATEMENTS)];
  const place = {
    ...scope,
    depth: 2 + random.below(4),
    variables: ['x'],
    aliases: [],
    quotes: ['"', "'"],
  };
  const { text, tree } = new Expressions(random).next(place);
  const source = scope.around(statement.around(text));
  return { seed, source, tree, isTest: statement.isTest, program: await lowered(source) };
}

const cases: Awaited<ReturnType<typeof makeCase>>[] = [];

export function testRandomExpressions(python: Python, count: number): void {
  test('random expressions leave the trace of a reference evaluator', async () => {
    while (cases.length < count) cases.push(await makeCase(FIRST_SEED + cases.length));
    const traces = ask<{ actual: unknown[]; expected: unknown[] }[]>(python, 'reference.py', cases);
    expect(traces.filter(({ expected }) => expected.length > 10).length).toBeGreaterThan(
      count / 10,
    );
    for (const [index, { actual, expected }] of traces.entries()) {
      const { seed, source, program } = cases[index]!;
      expect(actual, `seed ${seed}\n${source}\n${program}`).toEqual(expected);
    }
  });
}
