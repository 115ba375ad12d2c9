// The built language server, over real pipes: a keystroke beside opening the file, and its memory.
import { once } from 'node:events';
import type { SemanticTokens } from 'vscode-languageserver/node.js';
import { Document, type TextEdit } from '../bindings/typescript/index.js';
import { Client } from '../test/server/client.js';
import { reportTarget } from './support/measure.js';
import { keystrokes, realCode } from './support/typing.js';

const LINES = 5000;
const TARGET_RATIO = 10;
const ROUNDS = 5;
const OPENINGS_A_ROUND = 5;
/** Whole cycles of typing and erasing, so that each round starts from the same text. */
const KEYSTROKES_A_ROUND = 440;

const MEMORY_KEYSTROKES = 22_000;
const MEMORY_OPENINGS = 250;
const STRETCHES = 5;
const SAMPLES_A_STRETCH = 10;
/** In MiB. Resident memory includes the trees; live memory is what JavaScript holds. */
const MOST_GROWTH = { resident: 16, live: 2 };

interface Usage {
  cpuMs: number;
  resident: number;
  live: number;
}

/** Milliseconds on the client's clock, and of the server's processor time. */
interface Cost {
  clock: number;
  cpu: number;
}

const probe = new URL('server/probe.js', import.meta.url).href;
const client = new Client({ nodeArgs: ['--expose-gc', '--import', probe] });

async function usage(collect = false): Promise<Usage> {
  client.process.send({ collect });
  return ((await once(client.process, 'message')) as [Usage])[0];
}

/** The mean cost of a step, in the best of several rounds. */
async function costOf(steps: number, step: (index: number) => Promise<unknown>): Promise<Cost> {
  const best = { clock: Infinity, cpu: Infinity };
  for (let round = 0; round < ROUNDS; round++) {
    const [{ cpuMs }, start] = [await usage(), performance.now()];
    for (let index = 0; index < steps; index++) await step(index);
    best.clock = Math.min(best.clock, (performance.now() - start) / steps);
    best.cpu = Math.min(best.cpu, ((await usage()).cpuMs - cpuMs) / steps);
  }
  return best;
}

async function typing(text: string, count: number): Promise<Required<TextEdit>[]> {
  const document = await Document.open(text);
  const edits = keystrokes(document);
  const typed = Array.from({ length: count }, () => edits.next().value);
  document.dispose();
  return typed;
}

async function compareCosts(text: string): Promise<void> {
  const edits = await typing(text, KEYSTROKES_A_ROUND);
  const opening = await costOf(OPENINGS_A_ROUND, () => client.open(text));
  // The slower case: for a client that takes tokens, the server parses even a half-typed line.
  await client.ask('semanticTokens/full');
  const keystroke = await costOf(edits.length, (index) => client.change(edits[index]!));
  for (const [measure, label] of [
    ['clock', 'on the clock'],
    ['cpu', 'in processor time'],
  ] as const) {
    const ratio = opening[measure] / keystroke[measure];
    reportTarget(
      `up to the diagnostics, ${label}: open ${text.split('\n').length} lines ` +
        `${opening[measure].toFixed(0)} ms, a keystroke ${keystroke[measure].toFixed(2)} ms, ` +
        `1/${ratio.toFixed(0)} of it`,
      `at most 1/${TARGET_RATIO}`,
      ratio >= TARGET_RATIO,
    );
  }
}

/**
 * Compares the least memory in the last stretch of the steps with the least in the first. A leak
 * raises that floor; single samples swing by tens of MiB as the heap grows and shrinks.
 */
async function checkFlat(
  label: string,
  steps: number,
  step: (index: number) => Promise<unknown>,
): Promise<void> {
  const samples: Usage[] = [];
  for (let index = 0; index < steps; index++) {
    await step(index);
    if ((index + 1) % (steps / STRETCHES / SAMPLES_A_STRETCH) === 0)
      samples.push(await usage(true));
  }
  for (const measure of ['resident', 'live'] as const) {
    const values = samples.map((sample) => sample[measure]);
    const floors = Array.from({ length: STRETCHES }, () =>
      Math.min(...values.splice(0, SAMPLES_A_STRETCH)),
    );
    reportTarget(
      `${steps} ${label}, ${measure}: ${floors.map((floor) => floor.toFixed(1)).join(', ')} MiB`,
      `growth under ${MOST_GROWTH[measure]} MiB`,
      floors.at(-1)! - floors[0]! < MOST_GROWTH[measure],
    );
  }
}

async function checkMemory(text: string): Promise<void> {
  const edits = await typing(text, MEMORY_KEYSTROKES);
  let { resultId } = await client.ask<SemanticTokens>('semanticTokens/full');
  await checkFlat('keystrokes, with other requests', edits.length, async (index) => {
    const edit = edits[index]!;
    await client.change(edit);
    if (index % 10 !== 0) return;
    const delta = { previousResultId: resultId };
    ({ resultId } = await client.ask<SemanticTokens>('semanticTokens/full/delta', delta));
    await client.ask('hover', { position: edit.range.start });
    await client.ask('codeAction', { range: edit.range });
  });
  await checkFlat('files opened and closed', MEMORY_OPENINGS, async (index) => {
    const uri = `file:///project/${index}.pyideas`;
    await client.open(text, uri);
    await client.close(uri);
  });
}

const text = realCode(LINES);
await client.initialize();
await compareCosts(text);
await checkMemory(text);
await client.request('shutdown');
client.notify('exit');
