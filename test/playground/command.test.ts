import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serveSite, urlOf } from '../../tools/playground/serve.js';
import { readSite } from '../../tools/playground/site.js';
import { COMMAND, folderWith, pyideas } from '../support/command.js';

async function serve(port?: number): Promise<URL> {
  const server = await serveSite(port);
  onTestFinished(() => void server.close());
  return new URL(urlOf(server));
}

/** Unlike `fetch`, this sends the path as it is written. */
async function ask({ hostname, port }: URL, path: string, method = 'GET') {
  const sent = request({ hostname, port, path, method, agent: false }).end();
  const [response] = (await once(sent, 'response')) as [IncomingMessage];
  const { statusCode: status, headers } = response;
  return { status, type: headers['content-type'], body: await text(response) };
}

describe('serving', () => {
  test('the command prints the address of its page, and ends at Ctrl+C', async () => {
    const child = spawn(process.execPath, [COMMAND, 'playground', '--port', '0']);
    onTestFinished(() => void child.kill());
    const output = String(await once(child.stdout, 'data'));
    const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(output)![0];
    expect((await ask(new URL(url), '/')).body).toContain('<title>Python ideas playground');
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  });

  test('it listens on the loopback address alone', async () => {
    const server = await serveSite(0);
    onTestFinished(() => void server.close());
    expect(server.address()).toMatchObject({ address: '127.0.0.1' });
  });

  test('files have their types, and HEAD has no body', async () => {
    const url = await serve(0);
    expect(await ask(url, '/?from=mail')).toMatchObject({ type: 'text/html; charset=utf-8' });
    expect(await ask(url, '/web-tree-sitter.wasm', 'HEAD')).toEqual({
      status: 200,
      type: 'application/wasm',
      body: '',
    });
  });

  test.each([
    '/package.json',
    '/../../package.json',
    '/%2e%2e/%2e%2e/package.json',
    '/..\\..\\package.json',
    '/../tools/cli/main.js',
    '/index.html/',
    '/%',
    '/constructor',
  ])('%s is none of its files', async (path) => {
    expect(await ask(await serve(0), path)).toMatchObject({ status: 404, body: 'Not found\n' });
  });

  test('it takes nothing in', async () => {
    expect((await ask(await serve(0), '/index.html', 'PUT')).status).toBe(405);
  });

  test('a second playground finds another port by itself', async () => {
    const [first, second] = [await serve(), await serve()];
    expect(second.port).not.toBe(first.port);
    expect((await ask(second, '/')).status).toBe(200);
  });

  test('a port that was asked for and is taken is an error', async () => {
    const { port } = await serve(0);
    expect(pyideas(['playground', '--port', port])).toMatchObject({
      status: 2,
      stderr: `pyideas: cannot listen on 127.0.0.1:${port}: address already in use\n`,
    });
  });

  test.each([
    [['--port', 'http'], 'A port is a whole number'],
    [['--port', '65536'], 'A port is a whole number'],
    [['--port', '0', '--out', 'site'], 'cannot be used with'],
  ])('%j is wrong usage', (args, message) => {
    const { status, stderr } = pyideas(['playground', ...args], { cwd: folderWith() });
    expect(stderr).toContain(message);
    expect(status).toBe(2);
  });
});

describe('--out', () => {
  const write = (folder: string) => pyideas(['playground', '--out', folder]);

  test('it makes the folder, and the site has the licence of each part', () => {
    const folder = join(folderWith(), 'my site', 'play');
    expect(write(folder).status).toBe(0);
    const licences = readFileSync(join(folder, 'playground-licenses.txt'), 'utf8');
    const parts = [...licences.matchAll(/^(\S+) \S+\n=+\n\n[^=]*?copyright/gim)].map(
      ([, name]) => name,
    );
    expect(parts).toEqual(
      expect.arrayContaining([
        'tree-sitter-python-ideas',
        'tree-sitter-python',
        'web-tree-sitter',
        '@codemirror/view',
        'style-mod',
      ]),
    );
  });

  test("its scripts import none of Node's modules, which a browser cannot load", async () => {
    const scripts = [...(await readSite())].filter(([name]) => name.endsWith('.js'));
    expect(scripts).toHaveLength(2);
    const imports = /(?:from|import)"(?:node:|iconv-lite|write-file-atomic)[^"]*"/g;
    expect(scripts.flatMap(([, code]) => String(code).match(imports) ?? [])).toEqual([]);
  });

  test('it replaces an earlier copy, and leaves other files alone', () => {
    const folder = folderWith({ 'notes.txt': 'mine' });
    write(folder);
    const script = readFileSync(join(folder, 'playground.js'), 'utf8');
    writeFileSync(join(folder, 'playground.js'), 'of an earlier release');
    expect(write(folder).status).toBe(0);
    expect(readFileSync(join(folder, 'playground.js'), 'utf8')).toBe(script);
    expect(readFileSync(join(folder, 'notes.txt'), 'utf8')).toBe('mine');
  });

  test.each(['index.html', 'icon.svg'])("it writes nothing over a user's %s", (name) => {
    const folder = folderWith({ [name]: 'mine' });
    const { status, stderr } = write(folder);
    expect(stderr).toContain(`${join(folder, name)}: the playground would replace this file`);
    expect(status).toBe(2);
    expect(readdirSync(folder)).toEqual([name]);
    expect(readFileSync(join(folder, name), 'utf8')).toBe('mine');
  });

  test('a file in place of the folder is an error', () => {
    const path = join(folderWith({ site: '' }), 'site');
    expect(write(path)).toMatchObject({
      status: 2,
      stderr: `pyideas: ${path}: cannot write the site: file already exists\n`,
    });
  });
});
