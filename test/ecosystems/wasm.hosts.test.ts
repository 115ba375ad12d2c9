import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { Language, Parser } from 'web-tree-sitter';
import { compileWasm, WASM_PARSER } from '../../scripts/build/parsers.js';

vi.setConfig({ testTimeout: 15 * 60_000 });

/** The C functions that tree-sitter gives a parser in wasm. A call of any other one throws. */
const ALLOWED = readFileSync(
  'node_modules/tree-sitter/vendor/tree-sitter/lib/src/wasm/stdlib-symbols.txt',
  'utf8',
).match(/\w+/g)!;

// An optimiser can remove a call, as of `strchr` on a constant, and can add one, as of `bcmp`.
test.each(['-O0', '-O1', '-O2', '-O3', '-Os', '-Oz'])(
  "at %s, the scanner imports only what is on tree-sitter's list",
  async (level) => {
    const wasm = await compileWasm([level, 'src/scanner.c', '-Wl,--export-all']);
    const imported = WebAssembly.Module.imports(new WebAssembly.Module(wasm as BufferSource))
      .filter(({ kind }) => kind === 'function')
      .map(({ name }) => name);
    expect(imported).toContain('calloc');
    expect(imported.filter((name) => !ALLOWED.includes(name))).toEqual([]);
  },
);

test('a debug build parses a docstring and the three additions', async () => {
  await Parser.init();
  const language = await Language.load(await compileWasm(['-g', ...WASM_PARSER]));
  const text = readFileSync('examples/tour.pyideas', 'utf8');
  const root = new Parser().setLanguage(language).parse(text)!.rootNode;
  expect(root.firstChild?.text).toMatch(/^""".*"""$/s);
  expect(root.hasError).toBe(false);
});
