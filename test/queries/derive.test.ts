import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { onlyAdditions } from '../../scripts/queries/additions.js';
import { findStaleFiles } from '../../scripts/queries/derive.js';
import { helix } from '../../scripts/queries/helix.js';
import { neovim, neovimAdditions } from '../../scripts/queries/neovim.js';
import { parsePatterns, print } from '../../scripts/queries/syntax.js';
import { translate } from '../../scripts/queries/translate.js';
import { packageRoot } from '../../tools/source/package.js';

describe('the derived files', () => {
  function copyOfRepository() {
    const root = mkdtempSync(join(tmpdir(), 'pyideas-queries-'));
    onTestFinished(() => {
      rmSync(root, { recursive: true });
    });
    for (const folder of ['queries', neovim.folder, neovimAdditions.folder, helix.folder]) {
      cpSync(join(packageRoot, folder), join(root, folder), { recursive: true });
    }
    return root;
  }

  const stalePaths = (root: string) => findStaleFiles(root).map(({ path }) => path);

  test('are fresh', () => {
    expect(stalePaths(packageRoot), 'run `npm run queries`').toEqual([]);
  });

  test('go stale in both editors when a shared query changes', () => {
    const root = copyOfRepository();
    writeFileSync(join(root, 'queries/highlights.scm'), '(comment) @comment\n');
    expect(stalePaths(root)).toEqual([
      `${neovim.folder}/highlights.scm`,
      `${neovimAdditions.folder}/highlights.scm`,
      `${helix.folder}/highlights.scm`,
    ]);
  });

  test('are stale when edited by hand, missing or left over', () => {
    const root = copyOfRepository();
    writeFileSync(join(root, neovim.folder, 'folds.scm'), '');
    rmSync(join(root, helix.folder, 'tags.scm'));
    rmSync(join(root, 'queries/helix/rainbows.scm'));
    expect(findStaleFiles(root).map(({ path, text }) => [path, text !== undefined])).toEqual([
      [`${neovim.folder}/folds.scm`, true],
      [`${helix.folder}/tags.scm`, true],
      [`${helix.folder}/rainbows.scm`, false],
    ]);
  });

  test('lack a pattern only in the editor that it names', () => {
    const root = copyOfRepository();
    const source = '(string) @string\n((integer) @number (#set! omit.in helix))\n';
    writeFileSync(join(root, 'queries/highlights.scm'), source);
    const textOf = (folder: string) =>
      findStaleFiles(root).find(({ path }) => path === `${folder}/highlights.scm`)?.text;
    expect(textOf(neovim.folder)).toContain('((integer) @number)');
    expect(textOf(helix.folder)).not.toContain('integer');
  });

  test('are refused when an editor has no name for a capture', () => {
    const root = copyOfRepository();
    writeFileSync(join(root, 'queries/highlights.scm'), '(comment) @coment\n');
    expect(() => findStaleFiles(root)).toThrow(
      'queries/highlights.scm, for neovim: no translation for @coment',
    );
  });
});

describe('reading a query', () => {
  test('keeps quantifiers and captures with their pattern, and drops comments', () => {
    const source = '; a (comment\n(a)+ @x @y "(" @z\n[";" "\\""] @w ; another\n_ @v';
    expect(parsePatterns(source).map(print)).toEqual([
      '(a)+ @x @y',
      '"(" @z',
      '[";" "\\""] @w',
      '_ @v',
    ]);
  });

  test.each([
    ['(a)\n(b))', 'unmatched ) on line 2'],
    ['(a]', 'unmatched ] on line 1'],
    ['(a "b)', 'unmatched " on line 1'],
    ['(a\n  (b)', 'unclosed (a'],
  ])('rejects %j', (source, message) => {
    expect(() => parsePatterns(source)).toThrow(message);
  });
});

test("the additions' share of a query has nothing that Python's own queries find", () => {
  const source = '(call) @a ["import" "lazy"] @b (except_expression [(call) (list)] @c)';
  expect(onlyAdditions(source)).toBe('["lazy"] @b\n(except_expression [(call) (list)] @c)');
});

describe('translating a query', () => {
  test('renames captures in predicates, but not in strings', () => {
    expect(translate('((a "@x") @x @_y (#eq? @x "@x"))', { x: 'one two' })).toEqual([
      '((a "@x") @one @two @_y (#eq? @one "@x"))',
    ]);
  });

  test('leaves out the patterns of a capture that the editor lacks', () => {
    expect(translate('(a (b) @x) @y (c) @y', { x: null, y: 'y' })).toEqual(['(c) @y']);
  });

  test('sets properties', () => {
    expect(translate('(a) @x', { x: { names: 'y', set: { key: '(' } } })).toEqual([
      '((a) @y\n  (#set! key "("))',
    ]);
  });

  test("moves a definition's kind into its capture", () => {
    const captures = { 'local.definition.module': 'local.definition.import' };
    expect(translate('(a (b) @local.definition (#set! local.kind module))', captures)).toEqual([
      '(a (b) @local.definition.import)',
    ]);
    expect(() => translate('(b) @local.definition', captures)).toThrow(
      'no translation for @local.definition',
    );
  });

  test('refuses to give a tested capture and another the same name', () => {
    expect(() => translate('(a (b) @x (c) @y (#eq? @x "b"))', { x: 'z', y: 'z' })).toThrow(
      '@x, which a predicate tests, and @y are both @z',
    );
  });

  test.each([
    ['#match?', '^_*[A-Z0-9]+$', '#lua-match?'],
    ['#not-match?', '^#', '#not-lua-match?'],
    ['#match?', '^(a|b)$', '#match?'],
    ['#match?', 'a-b', '#match?'],
    ['#match?', 'a*?', '#match?'],
    ['#eq?', 'a', '#eq?'],
  ])('gives Neovim %s %j as %s', (name, regex, expected) => {
    expect(translate(`((a) @x (${name} @x "${regex}"))`, { x: 'x' }, neovim.predicateRule)).toEqual(
      [`((a) @x (${expected} @x "${regex}"))`],
    );
  });
});
