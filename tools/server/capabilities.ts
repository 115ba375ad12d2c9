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
    documentFormattingProvider: true,
    // The rest is offered before it is known which other servers there are, since editors differ
    // in what they let a server register later.
    completionProvider: { triggerCharacters: ['.'], resolveProvider: true },
    signatureHelpProvider: { triggerCharacters: ['(', ','], retriggerCharacters: [')'] },
    declarationProvider: true,
    definitionProvider: true,
    typeDefinitionProvider: true,
    implementationProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    inlayHintProvider: true,
    ...(takesActionLiterals(client)
      ? { codeActionProvider: { codeActionKinds: ACTION_KINDS } }
      : { codeActionProvider: true, executeCommandProvider: { commands: [APPLY_EDIT] } }),
  };
}

const ACTION_KINDS = [
  CodeActionKind.QuickFix,
  CodeActionKind.RefactorRewrite,
  FIX_ALL,
  `${CodeActionKind.SourceFixAll}.ruff`,
  `${CodeActionKind.SourceOrganizeImports}.ruff`,
];
