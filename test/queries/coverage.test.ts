// Holds the queries to the grammar and to real code, so that neither outgrows them unnoticed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Document } from '../../bindings/typescript/index.js';
import { packageRoot } from '../../tools/source/package.js';
import { readStdlib } from '../support/stdlib.js';

const MODULES = ['dataclasses.py', 'argparse.py', 'asyncio/tasks.py'];

const read = (path: string) => readFileSync(join(packageRoot, path), 'utf8');

async function open(text: string) {
  const doc = await Document.open(text);
  onTestFinished(() => {
    doc.dispose();
  });
  return doc;
}

function capturedNodes(doc: Document, path: string, capture: string) {
  const query = doc.query(read(path));
  const captures = query.matches(doc.tree.rootNode).flatMap((match) => match.captures);
  query.dispose();
  return captures.filter(({ name }) => name === capture).map(({ node }) => node);
}

test('every keyword and operator of the grammar has a pattern', () => {
  const kinds = JSON.parse(read('src/node-types.json')) as { type: string; named: boolean }[];
  const highlights = read('queries/highlights.scm');
  const tokens = kinds.filter(({ named }) => !named).map(({ type }) => type);
  // A backslash that escapes nothing is part of its string's text.
  expect(tokens.filter((token) => token !== '\\' && !highlights.includes(`"${token}"`))).toEqual(
    [],
  );
});

test.each(MODULES)('nothing but white space is left plain in %s', async (module) => {
  const doc = await open(readStdlib(module));
  let plain = '';
  let end = 0;
  for (const { range } of doc.highlights()) {
    plain += doc.text.slice(end, doc.offsetAt(range.start));
    end = doc.offsetAt(range.end);
  }
  expect((plain + doc.text.slice(end)).trim()).toBe('');
});

test.each(MODULES)('every bracket in %s belongs to a rainbow scope', async (module) => {
  const doc = await open(readStdlib(module));
  const path = 'queries/helix/rainbows.scm';
  const scopes = new Set(capturedNodes(doc, path, 'rainbow.scope').map(({ id }) => id));
  const owners = capturedNodes(doc, path, 'rainbow.bracket').map(({ parent }) => parent!);
  expect(owners.length).toBeGreaterThan(100);
  expect(owners.filter(({ id }) => !scopes.has(id)).map(({ type }) => type)).toEqual([]);
});

test("a member's name and an argument's keyword are not references", async () => {
  const doc = await open('a.b = c.d(e=f, *g)\nh: i[j] = f"{k!d}"\ntype = l except M: n\n');
  const references = capturedNodes(doc, 'queries/locals.scm', 'local.reference');
  expect(references.map(({ text }) => text).join(' ')).toBe('a c f g h i j k type l M n');
});
