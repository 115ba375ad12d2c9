import * as lsp from 'vscode-languageserver/node.js';
import type { Diagnostic } from '../../check/index.js';
import type { OpenFile } from '../open-file.js';

/** More would slow an editor down at every keystroke, and nobody reads them. */
const MOST_DIAGNOSTICS = 1000;

const SEVERITIES = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
};

export function toProtocol({ range, code, severity, message }: Diagnostic): lsp.Diagnostic {
  return { range, code, severity: SEVERITIES[severity], message, source: 'pyideas' };
}

/** Our own diagnostics of a file, followed by `others`, which other servers have found. */
export function diagnosticsOf(
  file: OpenFile,
  others: readonly lsp.Diagnostic[],
  client: lsp.ClientCapabilities,
): lsp.PublishDiagnosticsParams {
  const own = file.diagnostics.slice(0, MOST_DIAGNOSTICS).map(toProtocol);
  const diagnostics = [...own, ...others.slice(0, MOST_DIAGNOSTICS - own.length)];
  const { versionSupport, relatedInformation, codeDescriptionSupport, tagSupport } =
    client.textDocument?.publishDiagnostics ?? {};
  return {
    uri: file.uri,
    version: versionSupport ? file.version : undefined,
    // ruff sends links and tags to every client.
    diagnostics: diagnostics.map((diagnostic) => ({
      ...diagnostic,
      relatedInformation: relatedInformation ? diagnostic.relatedInformation : undefined,
      codeDescription: codeDescriptionSupport ? diagnostic.codeDescription : undefined,
      tags: tagSupport ? diagnostic.tags : undefined,
    })),
  };
}
