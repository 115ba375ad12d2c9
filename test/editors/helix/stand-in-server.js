// A user's own language server. It marks the first line of each file that is opened.
import { createConnection } from 'vscode-languageserver/node.js';

const connection = createConnection(process.stdin, process.stdout);
connection.onInitialize(() => ({ capabilities: { textDocumentSync: 1 } }));
connection.onDidOpenTextDocument(({ textDocument: { uri, languageId } }) => {
  const range = { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } };
  const message = `the stand-in has seen ${languageId}`;
  void connection.sendDiagnostics({ uri, diagnostics: [{ range, message, severity: 1 }] });
});
connection.listen();
