// A language server that does what its argument says: the JSON of a `Script` (see stand-ins.test.ts).
import { spawn } from 'node:child_process';
import { appendFileSync } from 'node:fs';

const { name, log, behaviour, answers = {} } = JSON.parse(process.argv[2] ?? '{}');
let document = { uri: '', text: '' };

/** @param {object} message */
function send(message) {
  const body = JSON.stringify({ jsonrpc: '2.0', ...message });
  process.stdout.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
}

/** @param {number} offset */
function positionAt(offset) {
  const lines = document.text.slice(0, offset).split('\n');
  return { line: lines.length - 1, character: lines.at(-1)?.length };
}

/**
 * Fills in `$uri`, and makes a range of each `{ find }`: the last place of that text.
 *
 * @param {unknown} answer
 * @returns {unknown}
 */
function filledIn(answer) {
  return JSON.parse(JSON.stringify(answer).replaceAll('$uri', document.uri), (_, value) => {
    if (!value?.find?.length || Array.isArray(value)) return value;
    const start = document.text.lastIndexOf(value.find);
    return { start: positionAt(start), end: positionAt(start + value.find.length) };
  });
}

/** @param {{ id?: number, method: string, params: { textDocument: typeof document, contentChanges: [{ text: string }] } }} message */
function receive({ id, method, params }) {
  if (method === 'textDocument/didOpen') document = params.textDocument;
  if (method === 'textDocument/didChange') document.text = params.contentChanges[0].text;
  if (id === undefined || behaviour === 'silent') return;
  if (method === 'initialize') {
    const features = ['completion', 'hover', 'definition', 'rename', 'codeAction', 'diagnostic'];
    const capabilities = Object.fromEntries(features.map((each) => [`${each}Provider`, {}]));
    return send({ id, result: { capabilities } });
  }
  if (behaviour === 'hung') return;
  const answer = answers[method.replace('textDocument/', '')] ?? { result: null };
  if (answer === 'crash') process.exit(3);
  send({ id, .../** @type {object} */ (filledIn(answer)) });
}

// Like a hung server, it and its helper stay when their input ends.
const helper = behaviour === 'hung' ? spawn('/bin/sleep', ['600'], { stdio: 'ignore' }) : undefined;
appendFileSync(log, `${JSON.stringify({ name, pids: [process.pid, helper?.pid ?? []].flat() })}\n`);
if (behaviour === 'dead') {
  console.error('no module named server');
  process.exit(3);
}
if (behaviour === 'noisy') process.stdout.write('Welcome!\r\n\r\nContent-Length: 1\r\n\r\n{');

let unread = Buffer.alloc(0);
process.stdin.on('data', (chunk) => {
  unread = Buffer.concat([unread, chunk]);
  for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(unread.toString('latin1')));) {
    const end = header[0].length + Number(header[1]);
    if (unread.length < end) return;
    receive(JSON.parse(unread.toString('utf8', header[0].length, end)));
    unread = unread.subarray(end);
  }
});
