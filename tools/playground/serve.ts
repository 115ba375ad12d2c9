import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { describeSystemError } from '../source/index.js';
import { INDEX, readSite, type Site } from './site.js';

const LOOPBACK = '127.0.0.1';

/** Links hold the port, so it should be the same from one run to the next. */
const USUAL_PORT = 8463;
const ANY_PORT = 0;

const PLAIN_TEXT = 'text/plain; charset=utf-8';
const CONTENT_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

const HEADERS = {
  'Cache-Control': 'no-cache',
  'X-Content-Type-Options': 'nosniff',
  // Browsers give an isolated page a finer clock, and most edits parse within a millisecond.
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** Answers from memory, so that no request can name a path on disk. */
function respond(
  site: Site,
  { method, url = '' }: IncomingMessage,
  response: ServerResponse,
): void {
  const send = (status: number, body: string | Buffer, type = PLAIN_TEXT): void => {
    const length = Buffer.byteLength(body);
    response.writeHead(status, { ...HEADERS, 'Content-Type': type, 'Content-Length': length });
    response.end(body);
  };
  if (method !== 'GET' && method !== 'HEAD') {
    response.setHeader('Allow', 'GET, HEAD');
    return send(405, 'Method not allowed\n');
  }
  const name = url.split('?')[0]!.slice(1) || INDEX;
  const file = site.get(name);
  if (file) send(200, file, CONTENT_TYPES[extname(name)]);
  else send(404, 'Not found\n');
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (cause) {
    const reason = describeSystemError(cause);
    throw new Error(`cannot listen on ${LOOPBACK}:${port}: ${reason}`, { cause });
  }
}

/**
 * Serves the page on the loopback address. Without a port it takes the usual one, or any if that is
 * taken.
 */
export async function serveSite(port?: number): Promise<Server> {
  const site = await readSite();
  const server = createServer((request, response) => respond(site, request, response));
  if (port !== undefined) await listen(server, port);
  else await listen(server, USUAL_PORT).catch(() => listen(server, ANY_PORT));
  return server;
}

export function urlOf(server: Server): string {
  const { address, port } = server.address() as AddressInfo;
  return `http://${address}:${port}/`;
}
