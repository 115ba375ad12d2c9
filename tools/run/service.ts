import { once } from 'node:events';
import { createServer, type Server, type Socket } from 'node:net';
import { isReadableByPython, translateText, type Translation } from '../lower/index.js';
import { decodeSource, type Source } from '../source/index.js';
import { originTable } from './positions.js';

// A request is a path, a NUL and the file's bytes, so the service itself opens no file. A reply is
// a line with a dictionary, a line of numbers, and Python source. python/runtime.py is the client.

function reply(header: Record<string, unknown>, origins: number[] = [], text = ''): string {
  return `${JSON.stringify(header)}\n${origins.join(' ')}\n${text.replace(/\r\n?/g, '\n')}`;
}

export function translationReply(source: Source, translation: Translation): string {
  // Tracebacks read the file again, unless Python is given its text.
  const text = isReadableByPython(source) ? undefined : source.text.replace(/\r\n?/g, '\n');
  const origins = originTable(translation, source.text);
  return reply({ prefix: translation.prefix, text }, origins, translation.text);
}

async function answer(request: Buffer): Promise<string> {
  const split = request.indexOf(0);
  const source = decodeSource(request.subarray(split + 1), request.toString('utf8', 0, split));
  const result = await translateText(source.text);
  if (result.ok) return translationReply(source, result);
  const { range, message, code } = result.diagnostics[0]!;
  const text = source.text.split(/\r\n?|\n/)[range.start.line] ?? '';
  const column = [...text.slice(0, range.start.character)].length + 1;
  return reply({ error: `${message} [${code}]`, place: [range.start.line + 1, column, text] });
}

function serve(socket: Socket): void {
  const chunks: Buffer[] = [];
  let received = 0;
  let expected = Infinity;
  // A client that goes away has no use for an answer.
  socket.on('error', () => socket.destroy());
  socket.on('data', (chunk) => {
    chunks.push(chunk);
    received += chunk.length;
    // The request comes after its length, because a Windows pipe cannot be half closed.
    if (expected === Infinity && received >= 4) expected = 4 + Buffer.concat(chunks).readUInt32BE();
    if (received < expected) return;
    socket.pause();
    void answer(Buffer.concat(chunks).subarray(4))
      .catch((error: Error) => reply({ error: error.message }))
      .then((text) => socket.end(text));
  });
}

/** Lowers the modules that a running program imports. It listens on a local socket or pipe. */
export async function startService(address: string): Promise<Server> {
  const server = createServer(serve).listen(address);
  await once(server, 'listening');
  return server;
}
