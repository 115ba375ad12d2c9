import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ask, indent, lowered } from './programs.js';
import type { Python } from './pythons.js';

// A case in fixtures/*.twins is `### name`, perhaps with `(3.N+)`, and a program. Its plain twin
// follows after a `---` line. Without one, `«x»` marks the places of an except-expression that
// fails and then gives x: the twin has a plain expression with the same effects there. `‹x›` marks
// one that must give x without reaching its handler: the twin has x alone.

interface Twins {
  name: string;
  minor: number;
  /** Pairs of a program and its twin. The first is the case as it is written. */
  pairs: [string, string][];
}

const SURROUNDINGS = [
  (code: string) => code,
  (code: string) => `def outer():\n${indent(`${code}print(sorted(locals()))\n`)}outer()\n`,
  (code: string) => `class Outer:\n${indent(code)}print([*filter(str.isalpha, vars(Outer))])\n`,
  (code: string) => `def outer():\n    class Inner:\n${indent(indent(code))}outer()\n`,
  (code: string) => `try:\n${indent(code)}finally:\n    print("done")\n`,
  (code: string) =>
    code.replaceAll('\n', '\r\n').replace(/^( {4})+/gm, (it) => '\t'.repeat(it.length / 4)),
];

const IN_PROGRAM = {
  '«': '(fail() except KeyError: t(',
  '»': '))',
  '‹': '(',
  '›': ' except Exception: 404)',
};
const IN_TWIN = { '«': '(rescued(), t(', '»': '))[1]', '‹': '(', '›': ')' };

function expand(text: string, forms: Record<string, string>): string {
  return text.replace(/[«»‹›]/g, (mark) => forms[mark]!);
}

/** A `__future__` import has to stay first. */
function within(surround: (code: string) => string, text: string): string {
  const [future] = /^(from __future__ import \w+\n)?/.exec(text)!;
  return future + surround(text.slice(future.length));
}

function readCases(file: string): Twins[] {
  const text = readFileSync(join(import.meta.dirname, '../fixtures', file), 'utf8');
  return [...text.matchAll(/^### (.*)\n((?:(?!### ).*\n)*)/gm)].map(([, name, body]) => {
    const [written, twin] = body!.split(/^---\n/m) as [string, string?];
    const program = expand(written, IN_PROGRAM);
    const plain = expand(twin ?? written, IN_TWIN);
    const surroundings = twin === undefined ? SURROUNDINGS : SURROUNDINGS.slice(0, 1);
    return {
      name: name!,
      minor: Number(/\(3\.(\d+)\+\)/.exec(name!)?.[1] ?? 9),
      pairs: surroundings.map((surround) => [within(surround, program), within(surround, plain)]),
    };
  });
}

const FILES = readdirSync(join(import.meta.dirname, '../fixtures')).filter((name) =>
  name.endsWith('.twins'),
);

const outputs = new Map<string, string>();

/** Tests that each program, once lowered, does what its twin does. */
export function testTwins(python: Python): void {
  describe.each(FILES)('%s', (file) => {
    const cases = readCases(file).filter(({ minor }) => minor <= python.minor);
    const reports = new Map<string, string>();

    beforeAll(async () => {
      const pairs = cases.flatMap(({ pairs }) => pairs);
      for (const [program] of pairs) {
        if (!outputs.has(program)) outputs.set(program, await lowered(program));
      }
      const programs = pairs.flatMap(([program, twin]) => [outputs.get(program)!, twin]);
      const answers = ask<string[]>(python, 'observe.py', programs);
      programs.forEach((program, index) => reports.set(program, answers[index]!));
    });

    test.each(cases)('$name', ({ pairs }) => {
      expect(reports.get(pairs[0]![1])).not.toContain('UNCAUGHT');
      for (const [program, twin] of pairs) {
        const output = outputs.get(program)!;
        expect(output).not.toBe(program);
        expect(reports.get(output), output).toBe(reports.get(twin));
      }
    });
  });
}
