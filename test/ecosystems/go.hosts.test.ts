import { rmSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { repository, succeed } from '../package/support.js';
import {
  consumer,
  CONSUMER_ARGUMENTS,
  expectRebuildOnHeaderChange,
  expectReport,
  withoutNode,
} from './support.js';

vi.setConfig({ testTimeout: 15 * 60_000 });

const MODULE = 'tree-sitter-python-ideas';

/** A consumer that depends on the module in `root`, by the commands that the docs give. */
function project(root: string) {
  const options = { cwd: consumer('go'), env: withoutNode() };
  succeed('go', ['mod', 'edit', '-replace', `${MODULE}=${root}`], options);
  succeed('go', ['mod', 'tidy'], options);
  return options;
}

test('the module works from a clone, and is compiled again when a header changes', async () => {
  const root = repository();
  const options = project(root);
  await expectReport(succeed('go', ['run', '.', ...CONSUMER_ARGUMENTS], options));
  expect(succeed('go', ['test', './bindings/go'], { ...options, cwd: root })).toMatch(/^ok/);
  expectRebuildOnHeaderChange(root, 'go', ['build'], options);
});

test('`go mod vendor` copies all that the module needs', () => {
  const root = repository();
  const options = project(root);
  succeed('go', ['mod', 'vendor'], options);
  rmSync(root, { recursive: true });
  succeed('go', ['build', `${MODULE}/bindings/go`], options);
});
