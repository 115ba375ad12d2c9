import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { disguise, undisguise } from '../../tools/format/disguise.js';
import { layOut } from '../../tools/format/layout.js';
import { printLines } from '../../tools/format/words.js';
import { check } from '../../tools/check/index.js';

const LAYOUT = readFileSync(new URL('fixtures/layout.pyideas', import.meta.url), 'utf8');

test.each(['\n', '\r\n', '\r'])(
  'what ruff only copies comes back exactly, with %j',
  async (end) => {
    const source = LAYOUT.replaceAll('\n', end);
    const disguised = disguise(source);
    expect(await check(disguised.text, { plainPython: true })).toEqual([]);
    const restored = undisguise(disguised.text, disguised)!;
    layOut(restored, { lineLength: 88, indent: '    ', indentWidth: 4 });
    expect(printLines(restored.lines)).toBe(source);
  },
);

test.each(['x = a except E: b', 'x = (a except E as e: b)', 'x = f"{a!d}"'])(
  'the disguise of %j is as wide',
  (source) => {
    const asFormatted = disguise(source).text.replaceAll('\f', '').replace(' . ', '.');
    expect(asFormatted).toHaveLength(source.length);
  },
);
