import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../support/command.js';

/** Installs a program that only knows its version, and logs the call. */
const WORKING_CARGO = `#!/bin/sh
echo "$@" >> "$XDG_CACHE_HOME/calls"
printf '#!/bin/sh\\necho tree-sitter %s\\n' "$5" > "$7/bin/tree-sitter"
chmod +x "$7/bin/tree-sitter"
`;
const BROKEN = '#!/bin/sh\nexit 1\n';

/** A machine with no CLI, an empty cache, this cargo, and a proxy that lets nothing through. */
async function offlineMachine(cargo: string) {
  const proxy = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  onTestFinished(() => void proxy.close());
  await once(proxy, 'listening');
  const folder = folderWith({ cargo, 'tree-sitter': BROKEN });
  for (const name of ['cargo', 'tree-sitter']) chmodSync(join(folder, name), 0o755);
  const env = {
    PATH: folder + delimiter + process.env.PATH,
    XDG_CACHE_HOME: folder,
    HTTPS_PROXY: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
  };
  const args = ['--import', 'tsx', 'scripts/tree-sitter.ts', '--version'];
  return { folder, runCli: () => promisify(execFile)(process.execPath, args, { env }) };
}

test('where the CLI cannot be downloaded, cargo builds it, once', async () => {
  const { folder, runCli } = await offlineMachine(WORKING_CARGO);
  expect((await runCli()).stdout).toBe('tree-sitter 0.27.0\n');
  expect((await runCli()).stdout).toBe('tree-sitter 0.27.0\n');
  expect(readFileSync(join(folder, 'calls'), 'utf8')).toMatch(
    /^install --locked tree-sitter-cli .*\n$/,
  );
});

test('where cargo fails too, the error says what to install', async () => {
  const { runCli } = await offlineMachine(BROKEN);
  await expect(runCli()).rejects.toThrow('Install Rust');
});
