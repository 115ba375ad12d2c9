import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Document } from '../../bindings/typescript/index.js';
import { lower, lowerDocument, lowerStatementAt } from '../../tools/lower/index.js';
import { sow } from '../support/sow.js';
import { readStdlib } from '../support/stdlib.js';
import { indent, lowered } from './support/programs.js';

const SAMPLE = readFileSync(join(import.meta.dirname, 'fixtures/sample.pyideas'), 'utf8');

async function withDocument<T>(
  text: string,
  use: (it: Document) => T,
  backend?: 'wasm' | 'native',
) {
  const document = await Document.open(text, { backend });
  try {
    return use(document);
  } finally {
    document.dispose();
  }
}

describe('the text', () => {
  test('of the sample is as reviewed', async () => {
    await expect(await lowered(SAMPLE)).toMatchFileSnapshot('fixtures/sample.py');
  });

  test('is the same on both back ends', async () => {
    const { text } = await sow(SAMPLE + readStdlib('shlex.py'), {
      seed: 1,
      rate: 0.3,
      harmless: true,
    });
    const native = await withDocument(text, lowerDocument, 'native');
    expect(native.ok).toBe(true);
    expect(await withDocument(text, lowerDocument, 'wasm')).toEqual(native);
  });

  test.each(['', '\n\n', '# only\r', 'if x :\f\n\tpass ;\r\ny = 1', 'print("{n!d}")'])(
    'of %j, which has no additions, is untouched',
    async (text) => expect(await lowered(text)).toBe(text),
  );

  test('of the statements around an addition is untouched', async () => {
    const around = readStdlib('argparse.py');
    const addition = 'try:\n    x = a\nexcept E:\n    x = b\n';
    expect(await lowered(`${around}x = a except E: b\n${around}`)).toBe(around + addition + around);
  });

  test('keeps every comment', async () => {
    const comments = (text: string) => text.match(/(?<=^|\s)# [^\n'"]*$/gm)!.sort();
    const { text } = await sow(readStdlib('_pydecimal.py'), { seed: 2, harmless: true });
    expect(comments(await lowered(text))).toEqual(comments(text));
  });

  test('makes no comment into a coding line', async () => {
    const text = await lowered('x = (a  # coding: latin-1\n  except E: b)\n');
    expect(text).toMatch(/^\n\n# coding: latin-1\n/);
  });

  test.each(['\r\n', '\r'])('keeps the line ending %j', async (ending) => {
    const convert = (text: string) => text.replaceAll('\n', ending);
    expect(await lowered(convert(SAMPLE))).toBe(convert(await lowered(SAMPLE)));
  });

  test('keeps tabs, and the lack of a final newline', async () => {
    expect(await lowered('if 1:\n\tx = a except E: b')).toBe(
      'if 1:\n\ttry:\n\t\tx = a\n\texcept E:\n\t\tx = b',
    );
  });
});

describe('a refusal', () => {
  const nested = (count: number, header: string, code: string): string =>
    count === 0 ? code : `${header}\n${indent(nested(count - 1, header, code))}`;

  test.each([
    ['x = a except E as e: (lambda: e, e := 1)', 'e', 'is both assigned with `:=` and used by'],
    ['x = a except E as e: exec(s)', 'exec(s)', "cannot both see the handler's alias"],
    ['def f():\n try: pass\n except* ((yield) except E: F): pass', 'yield', 'meaning of `yield`'],
    ['try: pass\nexcept* ((b := c) except E: d): pass', 'b := c', 'meaning of `:=`'],
    ['def f(a: (locals() except E: d)): pass', 'locals()', 'meaning of `locals()`'],
    ['x: (a except UnboundLocalError: b)', 'UnboundLocalError', 'meaning of `UnboundLocalError`'],
    ['x = a except E as e: locals().update(b)', 'locals()', "cannot both see the handler's alias"],
    ['register(globals(), a except E: b)', 'globals()', "this statement's helper names"],
    ['f(a except E: b, g(key=[vars()]))', 'vars()', "this statement's helper names"],
    [
      'from __future__ import annotations\nclass C: x: (t.ClassVar[a] except E: b)',
      't.ClassVar[a]',
      'looks for `ClassVar`',
    ],
    ['class C: type A = a except E: b', 'a except E: b', 'which Python 3.12 forbids'],
    [nested(19, 'for x in y:', 'with a: pass\nfinally: pass\n'), 'with a:', 'would nest deeper'],
  ])('of %j names the place and the cause', async (text, place, message) => {
    const result = await lower(text);
    expect(result).toEqual({
      ok: false,
      diagnostics: [
        {
          code: 'cannot-lower',
          severity: 'error',
          message: expect.stringContaining(message),
          range: expect.anything(),
        },
      ],
    });
    const { start, end } = (result as typeof result & { ok: false }).diagnostics[0]!.range;
    expect(text.split('\n')[start.line]!.slice(start.character, end.character)).toBe(place);
  });

  test.each([
    `x = (a except E: b)${' + 1'.repeat(20_000)}`,
    `x = (a except E: b)${' or 1'.repeat(20_000)}`,
    `x = ${'(a except E: '.repeat(150)}b${')'.repeat(150)}`,
    `x = ${'lambda: '.repeat(150)}a except E: b`,
    `x = ${'lambda: '.repeat(20_000)}a except E: b`,
  ])('takes the place of a stack overflow (%#)', async (text) => {
    expect(await lower(text)).toMatchObject({
      diagnostics: [{ message: expect.stringMatching(/nest|deep/) }],
    });
  });
});

describe('one statement', () => {
  const at = (marked: string) =>
    withDocument(marked.replace('|', ''), (it) => lowerStatementAt(it, marked.indexOf('|')));

  test.each([
    ['def f():\n    y = 1; x = a |except E: b\n', 'try:\n    x = a\nexcept E:\n    x = b'],
    ['if 1:\n    |x = f"{n!d}"\n', 'x = f"{n=}"'],
    ['oops(\ndef f(n):\n    return f"{n|!d}"\n', 'return f"{n=}"'],
    [
      'if 1:\n  with a:\n    b\n  |except E: pass\n  c\n',
      'try:\n    with a:\n      b\nexcept E: pass',
    ],
    [
      'class C:\n    x = a |except: b\n',
      'global _ex_value\ntry:\n    _ex_value = a\nexcept:\n    _ex_value = b\nx = _ex_value\ndel _ex_value',
    ],
  ])('of %j is lowered alone', async (marked, text) => {
    expect(await at(marked)).toEqual({ ok: true, text });
  });

  test.each(['x = |1\ny = a except E: b\n', 'x = (a |except E: b) +\n', '|'])(
    'of %j has nothing to show',
    async (marked) => expect(await at(marked)).toBeUndefined(),
  );

  test('never throws, wherever a line is cut short', async () => {
    const document = await Document.open('');
    const results = new Set<boolean | undefined>();
    for (let cut = 0; cut < SAMPLE.length; cut += 3) {
      document.edit([{ text: SAMPLE.slice(0, cut) + SAMPLE.slice(SAMPLE.indexOf('\n', cut)) }]);
      results.add(lowerStatementAt(document, Math.max(cut - 1, 0))?.ok);
    }
    document.dispose();
    expect(results).toEqual(new Set([true, undefined]));
  });
});
