import type { Readable, Writable } from 'node:stream';
import { packageVersion } from '../source/index.js';
import { serverCapabilities } from './capabilities.js';
import { followSettings } from './configuration.js';
import { connect } from './protocol/connection.js';
import { answerRequests } from './requests.js';
import { Workspace } from './workspace.js';

/** Serves one client, and ends the process when that client says so or is gone. */
export function serve(input: Readable, output: Writable): void {
  let finish = (): Promise<unknown> => Promise.resolve();
  const connection = connect(input, output, () => finish());

  connection.onInitialize((params) => {
    const workspace = new Workspace(connection, params);
    const { proxy } = workspace;
    finish = () => workspace.idle.then(() => proxy.stop());
    const asked = followSettings(connection, params, (settings) => workspace.configure(settings));
    // Settings take effect in their turn, after the work that came before them.
    proxy.startAfter(asked.then(() => workspace.idle));
    connection.onShutdown(() => proxy.stop());
    connection.onDidOpenTextDocument((params) => workspace.open(params));
    connection.onDidChangeTextDocument((params) => workspace.change(params));
    connection.onDidCloseTextDocument((params) => workspace.close(params));
    answerRequests(connection, workspace, params.capabilities);
    return {
      capabilities: serverCapabilities(params.capabilities),
      serverInfo: { name: 'pyideas', version: packageVersion },
    };
  });
  connection.listen();
}
