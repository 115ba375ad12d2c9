// The queries, run by `Document`.
import { describe, expect, test } from 'vitest';
import { BACKENDS, openDocument } from '../support/documents.js';
import { BRACKETS, highlightCases, HIGHLIGHTS } from './cases.js';

/** `Document` knows that Python evaluates a function's header outside the function. */
const SCOPES = highlightCases({
  variable: ['def f(a, b=«a): ...', 'lambda a, b=«a: 0'],
  'variable.parameter': ['def f(a):\n    def g(a=«a): ...', 'def f(a):\n    b, *«a = a'],
  module: ['import time\ndef f(time=«time): ...'],
});

describe.each(BACKENDS)('%s', (backend) => {
  test.each([...HIGHLIGHTS, ...SCOPES])('$marked is $name', async ({ source, start, name }) => {
    const document = await openDocument(source, { backend });
    const range = { start: document.positionAt(start), end: document.positionAt(start + 1) };
    expect(document.highlights(range)).toEqual([{ range, name }]);
  });

  test.each(BRACKETS)('the brackets of %j fold', async (source, startLine, endLine) => {
    const document = await openDocument(`${source}\n`, { backend });
    expect(document.folds()).toContainEqual(expect.objectContaining({ startLine, endLine }));
  });
});
