// The program that lowers source for a running Python. python/python_ideas/_service.py starts it.
//
// Requests come on standard input and replies go to standard output, each after its length in four
// bytes. A request is the protocol's number, a kind, a path and the source, with NULs between them,
// so the service opens no file. A reply is a line of JSON, a line of numbers, and plain Python.
import { Document } from '../../bindings/typescript/index.js';
import { displayColumns } from '../../bindings/typescript/text/index.js';
import { diagnoseEncoding } from '../check/index.js';
import {
  isReadableByPython,
  translateDocument,
  translateText,
  type Translation,
} from '../lower/index.js';
import { decodeSource } from '../source/index.js';
import type { Diagnostic } from '../syntax/index.js';
import { outlineExpressions } from './outline.js';
import { originTable } from './positions.js';
import { assignShownValues } from './shown-values.js';

/** The same number as in python/python_ideas/_cache.py. */
const PROTOCOL = '1';

/** A program imports most of its modules as it starts, and may then run for months. */
const IDLE_MS = 5000;

function withNewlines(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

function reply(header: Record<string, unknown>, origins: number[] = [], text = ''): string {
  return `${JSON.stringify(header)}\n${origins.join(' ')}\n${withNewlines(text)}`;
}

/** The first error, with the details that Python's `SyntaxError` takes. */
function refusal(text: string, diagnostics: Diagnostic[]): string {
  const { range, message, code } = diagnostics.find(({ severity }) => severity === 'error')!;
  const [{ start, end }, columnOf] = [range, displayColumns(text)];
  const line = text.split(/\r\n?|\n/)[start.line] ?? '';
  const place = [start.line + 1, columnOf(start), line, end.line + 1, columnOf(end)];
  return reply({ error: `${message} [${code}]`, place });
}

/** `kind` says what the text is for. `Lowered` in python/python_ideas/_compiler.py lists the kinds. */
async function lowerText(text: string, kind: string, header: object = {}): Promise<string> {
  const document = await Document.open(text);
  const success = (result: Translation, origins: number[]): string =>
    reply({ ...header, prefix: result.prefix }, origins, result.text);
  try {
    const result = translateDocument(document);
    if (!result.ok) return refusal(text, result.diagnostics);
    const module = document.tree.rootNode;
    if (kind === 'prompt' || kind === 'cell') {
      const { text: edited, edits } = assignShownValues(text, module, kind);
      const shown = await translateText(edited);
      if (shown.ok) return success(shown, originTable(shown, text, edits));
    } else if (kind === 'outline') {
      const edited = outlineExpressions(text, module);
      const outline = await translateText(edited);
      if (outline.ok) return success(outline, originTable(outline, edited));
    }
    return success(result, originTable(result, text));
  } finally {
    document.dispose();
  }
}

async function answer(request: Buffer): Promise<string> {
  let start = 0;
  const [protocol, kind = '', path = ''] = Array.from({ length: 3 }, () => {
    const end = request.indexOf(0, start);
    const field = request.toString('utf8', start, end);
    start = end + 1;
    return field;
  });
  if (protocol !== PROTOCOL) return reply({ mismatch: PROTOCOL });
  if (kind !== 'file') return lowerText(request.toString('utf8', start), kind);
  const source = decodeSource(request.subarray(start), path);
  const mistakes = diagnoseEncoding(source);
  if (mistakes.length > 0) return refusal(source.text, mistakes);
  // Tracebacks read the file again, unless Python is given its text.
  const text = isReadableByPython(source) ? undefined : withNewlines(source.text);
  return lowerText(source.text, kind, { text });
}

// Python sends its next request only when it has the reply to the last.
let idle: NodeJS.Timeout | undefined;
let received: Buffer[] = [];
let size = 0;
for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
  clearTimeout(idle);
  received.push(chunk);
  size += chunk.length;
  if (size < 4 || size < 4 + Buffer.concat(received, 4).readUInt32BE()) continue;
  const request = Buffer.concat(received).subarray(4);
  [received, size] = [[], 0];
  const text = await answer(request).catch((error: Error) => reply({ error: error.message }));
  const message = Buffer.from(`\0\0\0\0${text}`);
  message.writeUInt32BE(message.length - 4);
  await new Promise((resolve) => process.stdout.write(message, resolve));
  idle = setTimeout(() => process.exit(), IDLE_MS).unref();
}
