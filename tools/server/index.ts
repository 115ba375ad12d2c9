import type { Readable, Writable } from 'node:stream';
import {
  MarkupKind,
  PositionEncodingKind,
  SemanticTokensDeltaRequest,
  SemanticTokensRangeRequest,
  SemanticTokensRequest,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type Connection,
  type ServerCapabilities,
} from 'vscode-languageserver/node.js';
import { packageVersion } from '../source/index.js';
import { followSettings } from './configuration.js';
import { ACTION_KINDS, codeActions } from './features/code-actions.js';
import { hover } from './features/hover.js';
import { LEGEND } from './features/legend.js';
import { selectionRange } from './features/selection.js';
import { documentSymbols } from './features/symbols.js';
import { connect } from './protocol/connection.js';
import { validList, validPosition, validRange } from './protocol/params.js';
import { Workspace } from './workspace.js';

const CAPABILITIES: ServerCapabilities = {
  positionEncoding: PositionEncodingKind.UTF16,
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  semanticTokensProvider: { legend: LEGEND, full: { delta: true }, range: true },
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  selectionRangeProvider: true,
  hoverProvider: true,
  codeActionProvider: { codeActionKinds: ACTION_KINDS },
};

function answerRequests(
  connection: Connection,
  workspace: Workspace,
  client: ClientCapabilities,
): void {
  const formats = client.textDocument?.hover?.contentFormat;
  const markup =
    formats?.includes(MarkupKind.Markdown) === false ? MarkupKind.PlainText : MarkupKind.Markdown;
  const isVersioned = client.workspace?.workspaceEdit?.documentChanges === true;

  connection.onRequest(
    SemanticTokensRequest.type,
    workspace.handler(({ tokens }) => tokens.full()),
  );
  connection.onRequest(
    SemanticTokensDeltaRequest.type,
    workspace.handler(({ tokens }, { previousResultId }) => tokens.delta(previousResultId)),
  );
  connection.onRequest(
    SemanticTokensRangeRequest.type,
    workspace.handler(({ tokens }, { range }) => tokens.range(validRange(range, 'range'))),
  );
  connection.onDocumentSymbol(workspace.handler(({ document }) => documentSymbols(document)));
  connection.onFoldingRanges(workspace.handler(({ document }) => document.folds()));
  connection.onSelectionRanges(
    workspace.handler(({ document }, { positions }) =>
      validList(positions, 'positions').map((position, index) =>
        selectionRange(document, validPosition(position, `positions[${index}]`)),
      ),
    ),
  );
  connection.onHover(
    workspace.handler((file, { position }) =>
      hover(file, validPosition(position, 'position'), markup),
    ),
  );
  connection.onCodeAction(
    workspace.handler((file, { range, context }) =>
      codeActions(file, {
        range: validRange(range, 'range'),
        only: validList(context?.only ?? [], 'context.only'),
        isVersioned,
      }),
    ),
  );
}

/** Serves one client, and ends the process when that client says so or is gone. */
export function serve(input: Readable, output: Writable): void {
  const connection = connect(input, output, () => workspace.idle);
  const workspace: Workspace = new Workspace(connection);

  connection.onInitialize((params) => {
    followSettings(connection, params, (settings) => workspace.configure(settings));
    answerRequests(connection, workspace, params.capabilities);
    return { capabilities: CAPABILITIES, serverInfo: { name: 'pyideas', version: packageVersion } };
  });
  connection.onDidOpenTextDocument((params) => workspace.open(params));
  connection.onDidChangeTextDocument((params) => workspace.change(params));
  connection.onDidCloseTextDocument((params) => workspace.close(params));
  connection.listen();
}
