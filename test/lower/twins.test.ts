import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ask, indent, lowered } from './support/programs.js';
import { PYODIDE, PYTHONS } from './support/pythons.js';

// A case in fixtures/*.twins is `### name`, perhaps with `(3.N+)`, and a program. Its plain twin
// follows after a `---` line. Without one, `«x»` marks the places of an except-expression that
// fails and then gives x: the twin has a plain expression with the same effects there.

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

function expand(text: string, form: (value: string) => string): string {
  const expanded = text.replace(/«([^«»]*)»/g, (_, value: string) => form(value));
  return expanded === text ? text : expand(expanded, form);
}

function readCases(file: string): Twins[] {
  const text = readFileSync(join(import.meta.dirname, 'fixtures', file), 'utf8');
  return [...text.matchAll(/^### (.*)\n((?:(?!### ).*\n)*)/gm)].map(([, name, body]) => {
    const [written, twin] = body!.split(/^---\n/m) as [string, string?];
    const program = expand(written, (value) => `(fail() except KeyError: t(${value}))`);
    const plain = expand(twin ?? written, (value) => `(rescued(), t(${value}))[1]`);
    const surroundings = twin === undefined ? SURROUNDINGS : SURROUNDINGS.slice(0, 1);
    return {
      name: name!,
      minor: Number(/\(3\.(\d+)\+\)/.exec(name!)?.[1] ?? 9),
      pairs: surroundings.map((surround) => [surround(program), surround(plain)]),
    };
  });
}

const FILES = readdirSync(join(import.meta.dirname, 'fixtures')).filter((name) =>
  name.endsWith('.twins'),
);

describe.each([...PYTHONS, PYODIDE])('on Python 3.$minor', (python) => {
  describe.each(FILES)('%s', (file) => {
    const cases = readCases(file).filter(({ minor }) => minor <= python.minor);
    const reports = new Map<string, string>();
    const outputs = new Map<string, string>();

    beforeAll(async () => {
      const pairs = cases.flatMap(({ pairs }) => pairs);
      for (const [program] of pairs) outputs.set(program, await lowered(program));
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
});
