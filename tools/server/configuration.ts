import {
  DidChangeConfigurationNotification,
  MessageType,
  ShowMessageNotification,
  type Connection,
  type InitializeParams,
} from 'vscode-languageserver/node.js';
import { DEFAULT_SETTINGS, readSettings, SECTION, type Settings } from './settings.js';

/**
 * Calls `apply` with the client's settings, now and whenever they may have changed. Clients give
 * them at the start, send them, or wait to be asked; the last two outrank the first. The result
 * settles once the client has had its first chance to answer.
 */
export function followSettings(
  connection: Connection,
  { capabilities, initializationOptions }: InitializeParams,
  apply: (settings: Settings) => void,
): Promise<void> {
  const problems = new Set<string>();
  const complain = (problem: string): void => {
    if (problems.has(problem)) return;
    problems.add(problem);
    const warning = { type: MessageType.Warning, message: `pyideas: ${problem}` };
    void connection.sendNotification(ShowMessageNotification.type, warning);
  };
  const initial = { ...DEFAULT_SETTINGS, ...readSettings(initializationOptions, complain) };
  const { configuration: canAsk, didChangeConfiguration } = capabilities.workspace ?? {};
  const logFailure = (error: Error): void =>
    connection.console.warn(`cannot follow the settings: ${error.message}`);

  let latest = 0;
  const update = async (sent?: unknown): Promise<void> => {
    const turn = ++latest;
    let settings = readSettings(sent, complain);
    if (!settings && canAsk) {
      settings = readSettings(await connection.workspace.getConfiguration(SECTION), complain);
    }
    // An answer must not undo what the client has sent since the question.
    if (turn === latest) apply({ ...initial, ...settings });
  };

  apply(initial);
  connection.onDidChangeConfiguration((params) => void update(params?.settings).catch(logFailure));
  return new Promise((resolve) => {
    connection.onInitialized(() => {
      resolve(update().catch(logFailure));
      if (!didChangeConfiguration?.dynamicRegistration) return;
      connection.client
        .register(DidChangeConfigurationNotification.type, { section: SECTION })
        .catch(logFailure);
    });
  });
}
