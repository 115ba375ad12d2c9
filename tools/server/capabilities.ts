import {
  CodeActionKind,
  PositionEncodingKind,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type ServerCapabilities,
} from 'vscode-languageserver/node.js';
import { APPLY_EDIT, takesActionLiterals } from './features/action-commands.js';
import { FIX_ALL } from './features/code-actions.js';
import { Legend } from './features/legend.js';

/** What the server offers to a client that has declared `client`. */
export function serverCapabilities(client: ClientCapabilities): ServerCapabilities {
  return {
    positionEncoding: PositionEncodingKind.UTF16,
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    semanticTokensProvider: {
      legend: new Legend(client).names,
      full: { delta: true },
      range: true,
    },
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    selectionRangeProvider: true,
    hoverProvider: true,
    ...(takesActionLiterals(client)
      ? { codeActionProvider: { codeActionKinds: ACTION_KINDS } }
      : { codeActionProvider: true, executeCommandProvider: { commands: [APPLY_EDIT] } }),
  };
}

const ACTION_KINDS = [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, FIX_ALL];
