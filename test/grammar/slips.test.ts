import { describe, expect, test } from 'vitest';
import { Random } from '../support/random.js';
import { harmed } from './support/harm.js';
import { textsOf } from './support/parsers.js';
import { sampleModules } from './support/samples.js';
import { sampleSlips } from './support/slips.js';

test('a slip in a statement of real code seldom harms another', () => {
  const random = new Random(1);
  const slips = sampleModules(7, 40, 6000).flatMap(([, text]) => sampleSlips(text, random, 15));
  const harmful = slips.filter((slip) => harmed(...slip).length > 0).map(([, , , typed]) => typed);
  expect(slips.length).toBeGreaterThan(500);
  expect(harmful.length, harmful.join('\n\n')).toBeLessThanOrEqual(slips.length / 100);
});

describe('what is typed into the indentation of a continuation line closes no block', () => {
  const head = 'class A:\n    def f(self):\n        ';
  const lines = ['total = add(a,\n', '                    b + 1)'] as const;
  const text = `${head}${lines.join('')}\n        after = 2\n\n    def g(self):\n        pass\n`;
  const end = head.length + lines.join('').length;

  test.each(['(', '[', '{', '"', "'", 'x', 'def', 'lambda', 'if'])('%s', (stray) => {
    for (let column = 0; column <= 18; column++) {
      const typed = lines[0] + lines[1].slice(0, column) + stray + lines[1].slice(column);
      expect(harmed(text, head.length, end, typed), typed).toEqual([]);
    }
  });
});

describe('a header of several lines keeps its body without its closing bracket', () => {
  const headers = [
    'def loads(s, *, a=None,\n          b=None, **kw:',
    'def loads(s, *, a=None,\n        b=None,\n        c=None, **kw:',
    'def loads(s, *, a=None,\n    b=None:',
    'def loads(\n    s,\n -> None:',
    'class Decoder(Base,\n              Other:',
  ];
  const bodies = ['return s', 'f(s)', 'x = 1\n    y = 2', '"""Say."""\n    if s:\n        x = 1'];

  test.each(headers)('%j', (header) => {
    for (const body of bodies) {
      const definition = `${header}\n    ${body}`;
      const kind = header.startsWith('def') ? 'function_definition' : 'class_definition';
      const text = `${definition}\nafter = 2\n`;
      expect(textsOf(text, kind)).toEqual([definition]);
      expect(textsOf(text, 'block')[0], text).toBe(body);
    }
  });
});
