// Each program in consumers/ does the same with its language's package. It reads the file that it is
// given, and prints a line for each of these:
//   1. whether tree-sitter-python, loaded in the same process, finds an error in the file
//   2. our tree
//   3. our tree after a second argument is inserted at the start, from an incremental parse
//   4. and on: each capture of the highlights query in that tree, as `name start_byte end_byte`
import type { SpawnSyncOptions } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect } from 'vitest';
import { Document } from '../../bindings/typescript/index.js';
import { filesIn } from '../../scripts/build/files.js';
import { environmentWithout } from '../package/support.js';
import { execute, folderWith } from '../support/command.js';

const SAMPLE = readFileSync('examples/tour.pyideas', 'utf8');
const INSERTION = 'größe = table[key] except KeyError: 0; ';
const BEFORE = `pass\n${SAMPLE}`;

/** The arguments for a consumer that runs in the folder from `consumer`. */
export const CONSUMER_ARGUMENTS = ['sample.pyideas', INSERTION];

const LIBRARY = resolve('node_modules/tree-sitter/vendor/tree-sitter/lib');

/** The arguments with which a C compiler builds tree-sitter's library into a program. */
export const RUNTIME = [`-I${LIBRARY}/include`, `-I${LIBRARY}/src`, `${LIBRARY}/src/lib.c`];

/** None of these packages may need Node or the tree-sitter CLI. */
export const withoutNode = (): NodeJS.ProcessEnv =>
  environmentWithout('node', 'npm', 'npx', 'tree-sitter');

/** A copy of the consumer in this language, outside the checkout. */
export function consumer(language: string): string {
  const folder = folderWith({ 'sample.pyideas': BEFORE });
  cpSync(join('test/ecosystems/consumers', language), folder, { recursive: true });
  return folder;
}

/** The tree and the highlight captures that the TypeScript bindings find. */
async function analyse(text: string) {
  const document = await Document.open(text);
  const query = document.query(readFileSync('queries/highlights.scm', 'utf8'));
  const byte = (index: number) => Buffer.byteLength(text.slice(0, index));
  const captures = query
    .matches(document.tree.rootNode)
    .flatMap((match) => match.captures)
    .map(({ name, node }) => `${name} ${byte(node.startIndex)} ${byte(node.endIndex)}`);
  const tree = document.tree.rootNode.toString();
  query.dispose();
  document.dispose();
  return { tree, captures };
}

/** The C library leaves a query's predicates to its caller, so there it finds more captures. */
export async function expectReport(output: string, { predicates = true } = {}): Promise<void> {
  const [upstream, tree, edited, ...captures] = output.trimEnd().split('\n');
  expect(upstream).toBe('upstream has errors: true');
  for (const kind of ['except_expression', 'with_except_statement', 'debug_conversion']) {
    expect(tree).toContain(`(${kind}`);
  }
  expect(tree).not.toMatch(/ERROR|MISSING/);
  expect(tree).toBe((await analyse(BEFORE)).tree);

  const expected = await analyse(INSERTION + BEFORE);
  expect(edited).toBe(expected.tree);
  expect(captures).toContain('keyword.exception 21 27');
  if (predicates) expect(new Set(captures)).toEqual(new Set(expected.captures));
  else expect(captures).toEqual(expect.arrayContaining(expected.captures));
}

/** Spoils one of the scanner's headers in `root`, and expects a build that succeeded to see it. */
export function expectRebuildOnHeaderChange(
  root: string,
  program: string,
  args: string[],
  options: SpawnSyncOptions,
): void {
  const [header] = filesIn(join(root, 'src/scanner'), /\.h$/);
  appendFileSync(header!, '\n#error the header has changed\n');
  const { status, stdout, stderr } = execute(program, args, options);
  expect(stdout + stderr).toContain('the header has changed');
  expect(status).not.toBe(0);
}
