import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { Document } from '../../bindings/typescript/index.js';
import { BROWSER_BUNDLE } from '../../scripts/build/playground.js';
import { packageRoot } from '../../tools/source/package.js';
import { folderWith, pyideas } from '../support/command.js';
import { hostFolder } from './static-host.js';
import { eventually, fragmentOf, started, useBrowser } from './visit.js';

const openPage = useBrowser();

test('the static site works under a path, and loads nothing from outside it', async () => {
  const folder = folderWith();
  expect(pyideas(['playground', '--out', folder]).status).toBe(0);
  const url = await hostFolder(folder, 'some%20one/deep/play/');
  const visit = await started(await openPage(url + (await fragmentOf({ code: 'f"{n!d}"' }))));
  expect(await visit.texts('#editor .syntax-escape')).toContain('!d');
  await eventually(visit.python).toContain('n=');
  const licences = await visit.page.getByRole('link', { name: 'Licences' }).getAttribute('href');
  expect(await (await fetch(new URL(licences!, url))).text()).toContain('@codemirror/view');
});

/** Runs in Node and in the browser alike, so it uses nothing but its arguments. */
function exercise(document: Document) {
  const end = { line: 1, character: 15 };
  const edited = document.edit([{ range: { start: end, end }, text: ' except KeyError: 0' }]);
  const { backend, text } = document;
  const tree = document.tree.rootNode.toString();
  const views = [document.highlights(), document.folds(), document.symbols()];
  document.dispose();
  return { backend, text, tree, edited, views };
}

test("the package's /editor export gives in a browser what it gives in Node", async () => {
  const text = 'def f(d):\r\n  return d["🐍"]\r\n';
  const contents = `
    import { Document } from 'tree-sitter-python-ideas/editor';
    const wasm = { parser: 'parser.wasm', runtime: 'runtime.wasm' };
    const result = (${String(exercise)})(await Document.open(${JSON.stringify(text)}, { wasm }));
    document.body.textContent = JSON.stringify(result);`;
  const bundle = buildSync({ ...BROWSER_BUNDLE, stdin: { contents, resolveDir: packageRoot } });
  const folder = folderWith({
    'index.html':
      '<!doctype html><meta charset=utf-8><link rel=icon href=data:,><script type=module src=main.js></script>',
    'main.js': bundle.outputFiles[0]!.contents,
    'parser.wasm': readFileSync('tree-sitter-python_ideas.wasm'),
    'runtime.wasm': readFileSync('node_modules/web-tree-sitter/web-tree-sitter.wasm'),
  });

  const expected = exercise(await Document.open(text, { backend: 'wasm' }));
  expect(expected.tree).toContain('except_expression');
  const page = await openPage(await hostFolder(folder, ''));
  await eventually(() => page.textContent('body')).toBe(JSON.stringify(expected));
});
