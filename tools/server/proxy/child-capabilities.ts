import type { ClientCapabilities } from 'vscode-languageserver/node.js';
import { hoverFormat } from '../features/hover.js';

/**
 * What we declare to a child server. The look of an answer follows the editor's own declaration.
 * Its shape is the simplest one: no links, no defaults for items, and no edit that is left to be
 * resolved later, because an answer must be refused before the user has chosen it.
 */
export function capabilitiesForChild(editor: ClientCapabilities): ClientCapabilities {
  const { completion, signatureHelp, publishDiagnostics } = editor.textDocument ?? {};
  const item = completion?.completionItem;
  return {
    general: { positionEncodings: ['utf-16'] },
    workspace: {
      configuration: true,
      workspaceFolders: true,
      didChangeWatchedFiles: { dynamicRegistration: true },
      diagnostics: { refreshSupport: true },
    },
    textDocument: {
      synchronization: {},
      completion: {
        contextSupport: true,
        completionItemKind: completion?.completionItemKind,
        completionItem: {
          snippetSupport: item?.snippetSupport,
          documentationFormat: item?.documentationFormat,
          deprecatedSupport: item?.deprecatedSupport,
          preselectSupport: item?.preselectSupport,
          tagSupport: item?.tagSupport,
          labelDetailsSupport: item?.labelDetailsSupport,
          resolveSupport: { properties: ['documentation', 'detail'] },
        },
      },
      signatureHelp: { signatureInformation: signatureHelp?.signatureInformation },
      hover: { contentFormat: [hoverFormat(editor)] },
      declaration: {},
      definition: {},
      typeDefinition: {},
      implementation: {},
      references: {},
      documentHighlight: {},
      rename: { prepareSupport: true },
      inlayHint: {},
      codeAction: {
        codeActionLiteralSupport: {
          codeActionKind: { valueSet: ['quickfix', 'refactor', 'source'] },
        },
        isPreferredSupport: true,
      },
      publishDiagnostics: { ...publishDiagnostics, versionSupport: true, dataSupport: true },
      // Without this, the pyrights check the whole file unasked, while a completion waits.
      diagnostic: { dynamicRegistration: true },
    },
  };
}
