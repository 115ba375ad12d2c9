import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { urlOf } from '../../tools/playground/serve.js';

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/** Serves the files of `folder` below `path` until the test ends, and returns their address. */
export async function hostFolder(folder: string, path: string): Promise<string> {
  const server = createServer(({ url }, response) => {
    const wanted = url === `/${path}` ? `${url}index.html` : url;
    const name = readdirSync(folder).find((name) => wanted === `/${path}${name}`);
    if (name === undefined) return void response.writeHead(404).end();
    response.writeHead(200, { 'Content-Type': TYPES[extname(name)] ?? 'text/plain' });
    response.end(readFileSync(join(folder, name)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return urlOf(server) + path;
}
