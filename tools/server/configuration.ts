import {
  DidChangeConfigurationNotification,
  type Connection,
  type InitializeParams,
} from 'vscode-languageserver/node.js';
import { DEFAULT_SETTINGS, readSettings, SECTION, type Settings } from './settings.js';

/**
 * Calls `apply` with the client's settings, now and whenever they may have changed. Clients give
 * them at the start, send them, or wait to be asked; the last two outrank the first.
 */
export function followSettings(
  connection: Connection,
  { capabilities, initializationOptions }: InitializeParams,
  apply: (settings: Settings) => void,
): void {
  const initial = readSettings(initializationOptions) ?? DEFAULT_SETTINGS;
  const { configuration: canAsk, didChangeConfiguration } = capabilities.workspace ?? {};
  const logFailure = (error: Error): void =>
    connection.console.warn(`cannot follow the settings: ${error.message}`);

  let latest = 0;
  const update = async (sent?: unknown): Promise<void> => {
    const turn = ++latest;
    let settings = readSettings(sent);
    if (!settings && canAsk) {
      settings = readSettings(await connection.workspace.getConfiguration(SECTION));
    }
    // An answer must not undo what the client has sent since the question.
    if (turn === latest) apply(settings ?? initial);
  };

  apply(initial);
  connection.onDidChangeConfiguration((params) => void update(params?.settings).catch(logFailure));
  connection.onInitialized(() => {
    update().catch(logFailure);
    if (!didChangeConfiguration?.dynamicRegistration) return;
    connection.client
      .register(DidChangeConfigurationNotification.type, { section: SECTION })
      .catch(logFailure);
  });
}
