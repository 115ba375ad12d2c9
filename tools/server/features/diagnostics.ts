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

export function diagnosticsOf(
  file: OpenFile,
  client: lsp.ClientCapabilities,
): lsp.PublishDiagnosticsParams {
  const diagnostics = file.diagnostics.slice(0, MOST_DIAGNOSTICS).map(toProtocol);
  const takesVersion = client.textDocument?.publishDiagnostics?.versionSupport;
  return { uri: file.uri, version: takesVersion ? file.version : undefined, diagnostics };
}
