// The queries, run by a real Helix.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Helix } from '../editors/helix/editor.js';
import { runSetup } from '../editors/setup.js';
import { Home } from '../setup/home.js';
import { BODIES, highlightCases, HIGHLIGHTS } from './cases.js';

const home = new Home();
let helix: Helix;

beforeAll(async () => {
  runSetup(home, 'helix');
  helix = await Helix.start(home);
});

afterAll(async () => {
  await helix.close();
  home.remove();
});

const SCOPE_NAMES: Record<string, string> = {
  module: 'namespace',
  'variable.member': 'variable.other.member',
};

const AS_IN_ITS_OWN_PYTHON = highlightCases({
  'keyword.control': ['«pass', '«with a: b', 'with a «as b: c', '«assert a', '«await a'],
  keyword: ['«class A: pass', '«async def f(): pass', '«global a'],
  namespace: [
    'from . import «events',
    'from a import b as «c',
    'import a\nmatch b:\n case «a.C(): d',
  ],
  'type.builtin': ['raise «KeyError(a)', '«int(a)'],
  'function.builtin': ['«range(a)'],
  function: ['@«cache\ndef f(): pass'],
});

test.each([...HIGHLIGHTS, ...AS_IN_ITS_OWN_PYTHON])(
  '$marked is $name',
  async ({ source, start, name }) => {
    // The cursor hides the colour under it, so it gets an empty line. The comment makes the rest
    // of the token's line unique on the screen.
    const end = source.indexOf('\n', start);
    await helix.open('a.pyideas', `\n${source.slice(0, end)} #!${source.slice(end)}`);
    expect(helix.scopeAt(`${source.slice(start, end)} #!`)).toBe(SCOPE_NAMES[name] ?? name);
  },
);

test.each(BODIES)('selects the inside of the %s %j', async (kind, source, expected) => {
  await helix.open('b.pyideas', `${source}\n`);
  await helix.type(`geglmi${{ function: 'f', class: 't' }[kind]}`);
  expect(await helix.selection()).toBe(expected);
});
