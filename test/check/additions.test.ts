import { describe, expect, test } from 'vitest';
import { check, fix } from '../../tools/check/index.js';
import * as cases from './cases/additions.js';
import { pinDiagnostics } from './support/pin.js';

describe.each([
  ['except-expression', cases.EXCEPT_EXPRESSION, {}],
  ['with-except', cases.WITH_EXCEPT, {}],
  ['debug-conversion', cases.DEBUG_CONVERSION, {}],
  ['pep463', cases.PEP_463, { pep463: true }],
])('%s', (name, { valid, invalid }, options) => {
  test.each(valid)('accepts %j', async (source) => {
    expect(await check(source, options)).toEqual([]);
  });

  test('names each mistake once', () => pinDiagnostics(name, invalid, options));
});

describe('spellings that lost', () => {
  test('are named', () => {
    const certain = cases.SPELLINGS.map(([written]) => `x = ${written}`);
    return pinDiagnostics('spellings', [...certain, ...cases.DOUBTFUL_SPELLINGS]);
  });

  test.each(cases.SPELLINGS)('%j is fixed to %j', async (written, colonForm) => {
    expect(await fix(`x = ${written}  # kept\r\ny = 1`)).toEqual({
      text: `x = ${colonForm}  # kept\r\ny = 1`,
      fixed: 1,
      diagnostics: [],
    });
  });

  test.each(cases.DOUBTFUL_SPELLINGS)('%j is left to its author', async (text) => {
    expect(await fix(text)).toMatchObject({ text, fixed: 0, diagnostics: { length: 1 } });
  });

  test('are all fixed when they are nested or share a line', async () => {
    const { text } = await fix(
      'x = f(a except ((b except F -> c) if E), d except G pass e except H 0)',
    );
    expect(text).toBe('x = f(a except E: (b except F: c), d except G: e except H: 0)');
  });

  test('get their parentheses too under PEP 463', async () => {
    const result = await fix('x = a except E -> lambda: b except c if F', { pep463: true });
    expect(result).toMatchObject({
      text: 'x = (a except E: lambda: (b except F: c))',
      diagnostics: [],
    });
  });
});
