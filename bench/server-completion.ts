// A keystroke and its completion through our server, beside the same Python server on plain Python.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { CompletionList, Position } from 'vscode-languageserver/node.js';
import { CAPABLE, Client } from '../test/server/client.js';
import { environmentWith, toolFolder } from '../test/shadow/python-tools.js';
import { sow } from '../test/support/sow.js';
import { COMMANDS } from '../tools/server/proxy/launches.js';
import { PYTHON_SERVERS, type PythonServer } from '../tools/server/settings.js';
import { reportTarget } from './support/measure.js';
import { realCode } from './support/typing.js';

const LINES = 5000;
const TARGET = { ratio: 1.3, extraMs: 5 };
const WARM_UPS = 8;
const SAMPLES = 20;
/** The time between two keystrokes of a fast typist. */
const KEYSTROKE_PAUSE_MS = 80;

/** The function in which the typing happens, in both languages. The cursor is at its end. */
const TYPED = {
  extended: 'def probe(path):\n    return open(path) except OSError as error: ',
  plain:
    'def probe(path):\n    try:\n        return open(path)\n    except OSError as error:\n        return ',
};

/** What is typed, and a label that its completion must have. */
const CASES = [
  { name: 'an attribute', typed: 'error.er', expected: 'errno' },
  { name: 'a name', typed: 'erro', expected: 'error' },
];

/** One server, with one open file. */
class Session {
  private readonly folder = mkdtempSync(join(tmpdir(), 'pyideas-bench-'));
  private uri = '';
  private start: Position = { line: 0, character: 0 };
  private typed = '';
  private version = 1;

  constructor(private readonly client: Client) {}

  /** Opens `code`, with `probe` above the first class in its second half. */
  async open(name: string, code: string, probe: string, settings?: object): Promise<void> {
    const middle = code.indexOf('\n\nclass ', code.length >> 1) + 2;
    const before = (code.slice(0, middle) + probe).split('\n');
    const text = `${before.join('\n')}\n\n${code.slice(middle)}`;
    this.start = { line: before.length - 1, character: before.at(-1)!.length };
    this.uri = pathToFileURL(join(this.folder, name)).href;
    writeFileSync(join(this.folder, name), text);
    const uri = pathToFileURL(this.folder).href;
    await this.client.initialize({
      rootUri: uri,
      workspaceFolders: [{ uri, name: 'bench' }],
      // The twin gets no task that ours is spared: it is never asked for diagnostics.
      capabilities: {
        textDocument: { ...CAPABLE.textDocument, diagnostic: { dynamicRegistration: true } },
      },
      initializationOptions: settings,
    });
    this.client.notify('workspace/didChangeConfiguration', { settings: {} });
    const textDocument = { uri: this.uri, version: this.version, languageId: 'python', text };
    this.client.notify('textDocument/didOpen', { textDocument });
  }

  /** Milliseconds from sending the keystroke to having read the completions. */
  async complete(typed: string, expected: string): Promise<number> {
    const { client, uri, start } = this;
    const after = ({ length }: string): Position => ({
      ...start,
      character: start.character + length,
    });
    const contentChanges = [{ range: { start, end: after(this.typed) }, text: typed }];
    this.typed = typed;
    const began = performance.now();
    client.notify('textDocument/didChange', {
      textDocument: { uri, version: ++this.version },
      contentChanges,
    });
    const params = { textDocument: { uri }, position: after(typed), context: { triggerKind: 1 } };
    const list = await client.request<CompletionList | null>('textDocument/completion', params);
    const time = performance.now() - began;
    if (!list?.items.some(({ label }) => label === expected))
      throw new Error(`${uri}: no ${expected} after ${typed}`);
    return time;
  }

  async close(): Promise<void> {
    await this.client.request('shutdown');
    this.client.notify('exit');
    await this.client.exited;
    rmSync(this.folder, { recursive: true });
  }
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

async function compare(server: PythonServer, plain: string, extended: string): Promise<void> {
  const env = environmentWith(server, 'ruff');
  const [program, ...args] = COMMANDS[server];
  const twin = new Session(
    new Client({ env, command: [join(toolFolder(server), program), ...args] }),
  );
  const ours = new Session(new Client({ env }));
  await twin.open('main.py', plain, TYPED.plain);
  await ours.open('main.pyideas', extended, TYPED.extended, { pythonServer: server });

  for (const { name, typed, expected } of CASES) {
    const times = new Map([twin, ours].map((session) => [session, [] as number[]]));
    // Each types a burst in turn, so that a change in the machine's load hits both alike.
    for (let burst = 0; burst < 2; burst++) {
      for (const [session, samples] of times) {
        for (let index = -WARM_UPS; index < SAMPLES; index++) {
          const time = await session.complete(index % 2 ? typed : typed.slice(0, -1), expected);
          if (index >= 0) samples.push(time);
          await setTimeout(KEYSTROKE_PAUSE_MS);
        }
      }
    }
    const [direct, proxied] = [median(times.get(twin)!), median(times.get(ours)!)];
    reportTarget(
      `${server}, ${name}: ${direct.toFixed(1)} ms on the twin, ${proxied.toFixed(1)} ms through us, ` +
        `${(proxied / direct).toFixed(2)} times`,
      `at most ${TARGET.ratio} times, or ${TARGET.extraMs} ms more`,
      proxied <= Math.max(direct * TARGET.ratio, direct + TARGET.extraMs),
    );
  }
  await Promise.all([twin.close(), ours.close()]);
}

const plain = realCode(LINES);
const { text: extended, counts } = await sow(plain, { seed: 1, rate: 0.005, harmless: true });
console.log(`${plain.split('\n').length} lines, with ${JSON.stringify(counts)}`);
const named = PYTHON_SERVERS.filter((server) => process.argv.includes(`--${server}`));
for (const server of named.length > 0 ? named : PYTHON_SERVERS)
  await compare(server, plain, extended);
