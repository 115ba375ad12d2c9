import { expect, test } from 'vitest';
import { Document } from '../../bindings/typescript/index.js';
import { Random } from '../support/random.js';
import { ADDITIONS, countAdditions, sow } from '../support/sow.js';
import { readStdlib, stdlibFiles } from '../support/stdlib.js';

const SEED = Number(process.env.SEED ?? 463);
const FILES = Number(process.env.SOW_FILES ?? 200);

test('additions sown through the standard library make exactly their nodes, and no error', async () => {
  const random = new Random(SEED);
  const sownFiles = [];
  for (const path of random.sample(stdlibFiles(), FILES)) {
    const original = readStdlib(path).replace(/\r?\n/g, random.pick(['\n', '\n', '\r\n']));
    const { text, counts } = await sow(original, { seed: random.below(2 ** 31) });
    const document = await Document.open(text);
    const found = { path, hasError: document.tree.rootNode.hasError, ...countAdditions(document) };
    document.dispose();
    expect.soft(found).toEqual({ path, hasError: false, ...counts });
    sownFiles.push(counts);
  }
  for (const kind of ADDITIONS) {
    expect(sownFiles.filter((counts) => counts[kind] > 0).length, kind).toBeGreaterThan(20);
  }
});
