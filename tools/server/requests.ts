import {
  SemanticTokensDeltaRequest,
  SemanticTokensRangeRequest,
  SemanticTokensRequest,
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  type Position,
  type ReferenceParams,
  type TextDocumentPositionParams,
} from 'vscode-languageserver/node.js';
import { actionsFor, executeCommand } from './features/action-commands.js';
import { codeActions } from './features/code-actions.js';
import { takesVersionedEdits } from './features/edits.js';
import { foldingRanges } from './features/folds.js';
import { hover, hoverFormat } from './features/hover.js';
import { selectionRange } from './features/selection.js';
import { documentSymbols } from './features/symbols.js';
import type { OpenFile } from './open-file.js';
import { validList, validPosition, validRange, validString } from './protocol/params.js';
import { mergedActions } from './proxy/features/code-actions.js';
import { Completions } from './proxy/features/completion.js';
import { mergedHover } from './proxy/features/hover.js';
import { inlayHints } from './proxy/features/inlay-hints.js';
import {
  highlights,
  LOCATION_REQUESTS,
  locations,
  type LocationMethod,
} from './proxy/features/navigation.js';
import { prepareRename, rename } from './proxy/features/rename.js';
import { signatureHelp } from './proxy/features/signatures.js';
import type { Question } from './proxy/peer.js';
import type { Asker } from './proxy/proxy.js';
import type { AboutDocument, Workspace } from './workspace.js';

/** Connects each request to the feature that answers it. */
export function answerRequests(
  connection: Connection,
  workspace: Workspace,
  client: ClientCapabilities,
): void {
  answerAlone(connection, workspace, client);
  answerWithOthers(connection, workspace, client);
}

/** The requests that need no other server. */
function answerAlone(
  connection: Connection,
  workspace: Workspace,
  client: ClientCapabilities,
): void {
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
  connection.onExecuteCommand((params) => executeCommand(connection, workspace, params));
}

/** The requests in which the user's Python servers have a say. */
function answerWithOthers(
  connection: Connection,
  workspace: Workspace,
  client: ClientCapabilities,
): void {
  /**
   * `start` runs in the workspace's turn. What it returns runs outside it, so that a slow server
   * holds up no later edit or request.
   */
  const handler =
    <Params extends AboutDocument, Result>(
      start: (params: Params, file: OpenFile) => Ask<Result> | Promise<Ask<Result>>,
    ) =>
    async (params: Params, token: CancellationToken): Promise<Result | null> => {
      const prepare = async (file: OpenFile) => ({
        ask: await start(params, file),
        asker: workspace.proxy.askerFor(file, token),
      });
      const prepared = await workspace.withFile(params, prepare, token);
      return prepared && prepared.ask(prepared.asker);
    };
  const positionOf = (params: TextDocumentPositionParams): Position =>
    validPosition(params.position, 'position');

  const completions = new Completions(client);
  connection.onCompletion(
    handler((params) => askChecker(completions.question(positionOf(params), params.context))),
  );
  connection.onCompletionResolve((item, token) => completions.resolve(item, token));
  connection.onSignatureHelp(handler((params) => askChecker(signatureHelp(positionOf(params)))));
  connection.onDocumentHighlight(handler((params) => askChecker(highlights(positionOf(params)))));
  connection.languages.inlayHint.on(
    handler(({ range }) => askChecker(inlayHints(validRange(range, 'range')))),
  );
  for (const method of Object.keys(LOCATION_REQUESTS) as LocationMethod[]) {
    connection.onRequest(
      method,
      handler((params: ReferenceParams) => {
        const includeDeclaration = params.context?.includeDeclaration === true;
        return askChecker(locations(method, positionOf(params), { includeDeclaration }));
      }),
    );
  }
  connection.onPrepareRename(
    handler((params) => (asker) => asker.demand(prepareRename(positionOf(params)))),
  );
  connection.onRenameRequest(
    handler(
      (params) => (asker) =>
        asker.demand(rename(positionOf(params), validString(params.newName, 'newName'))),
    ),
  );
  connection.onDocumentFormatting(handler((_, file) => () => workspace.proxy.format(file)));
  connection.onHover(
    handler((params, file) => {
      const [position, format] = [positionOf(params), hoverFormat(client)];
      const own = hover(file, position, format);
      return (asker) => mergedHover(asker, position, format, own);
    }),
  );
  connection.onCodeAction(
    handler(async (params, file) => {
      const range = validRange(params.range, 'range');
      const request = {
        range,
        only: validList(params.context?.only ?? [], 'context.only'),
        isVersioned: takesVersionedEdits(client),
      };
      const { uri, version } = file;
      const own = await codeActions(file, request);
      return async (asker) =>
        actionsFor(client, { uri, version }, await mergedActions(asker, request, own));
    }),
  );
}

type Ask<Result> = (asker: Asker) => Promise<Result | null>;

function askChecker<Raw, Answer>(question: Question<Raw, Answer>): Ask<Answer> {
  return (asker) => asker.ask('types', question);
}
