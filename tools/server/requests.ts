import {
  SemanticTokensDeltaRequest,
  SemanticTokensRangeRequest,
  SemanticTokensRequest,
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
} from 'vscode-languageserver/node.js';
import { actionsFor, executeCommand } from './features/action-commands.js';
import { codeActions } from './features/code-actions.js';
import { foldingRanges } from './features/folds.js';
import { hover, hoverFormat } from './features/hover.js';
import { selectionRange } from './features/selection.js';
import { documentSymbols } from './features/symbols.js';
import type { OpenFile } from './open-file.js';
import { validList, validPosition, validRange } from './protocol/params.js';
import type { AboutDocument, Workspace } from './workspace.js';

/** Connects each request to the feature that answers it. */
export function answerRequests(
  connection: Connection,
  workspace: Workspace,
  client: ClientCapabilities,
): void {
  const isVersioned = client.workspace?.workspaceEdit?.documentChanges === true;
  const handler =
    <Params extends AboutDocument, Result>(
      answer: (file: OpenFile, params: Params) => Result | Promise<Result>,
    ) =>
    (params: Params, token: CancellationToken) =>
      workspace.withFile(params, (file) => answer(file, params), token);

  connection.onRequest(
    SemanticTokensRequest.type,
    handler(({ tokens }) => tokens.full()),
  );
  connection.onRequest(
    SemanticTokensDeltaRequest.type,
    handler(({ tokens }, { previousResultId }) => tokens.delta(previousResultId)),
  );
  connection.onRequest(
    SemanticTokensRangeRequest.type,
    handler(({ tokens }, { range }) => tokens.range(validRange(range, 'range'))),
  );
  connection.onDocumentSymbol(handler((file) => documentSymbols(file, client)));
  connection.onFoldingRanges(handler(({ document }) => foldingRanges(document, client)));
  connection.onSelectionRanges(
    handler(({ document }, { positions }) =>
      validList(positions, 'positions').map((position, index) =>
        selectionRange(document, validPosition(position, `positions[${index}]`)),
      ),
    ),
  );
  connection.onHover(
    handler((file, { position }) =>
      hover(file, validPosition(position, 'position'), hoverFormat(client)),
    ),
  );
  connection.onCodeAction(
    handler(async (file, { range, context }) => {
      const only = validList(context?.only ?? [], 'context.only');
      const request = { range: validRange(range, 'range'), only, isVersioned };
      return actionsFor(client, file, await codeActions(file, request));
    }),
  );
  connection.onExecuteCommand((params) => executeCommand(connection, workspace, params));
}
