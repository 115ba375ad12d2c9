import type { ClientCapabilities, TextEdit, WorkspaceEdit } from 'vscode-languageserver/node.js';
import { commonEnds, span, type Text } from '../../../bindings/typescript/text/index.js';

export interface FileEdits {
  uri: string;
  /** Null for a file that is not open. */
  version: number | null;
  edits: TextEdit[];
}

/** Whether the client takes edits with versions, and so refuses those that were made for an older text. */
export function takesVersionedEdits(client: ClientCapabilities): boolean {
  return client.workspace?.workspaceEdit?.documentChanges === true;
}

export function workspaceEdit(
  files: readonly FileEdits[],
  { isVersioned }: { isVersioned: boolean },
): WorkspaceEdit {
  if (isVersioned) {
    return {
      documentChanges: files.map(({ edits, ...textDocument }) => ({ textDocument, edits })),
    };
  }
  return { changes: Object.fromEntries(files.map(({ uri, edits }) => [uri, edits])) };
}

/** Replaces only the lines from the first that differs to the last, which keeps marks elsewhere. */
export function editBetween(old: Text, content: string): TextEdit {
  const { prefix, suffix } = commonEnds(old.content, content);
  // After a CR, the new text may go on with an LF, and that would join the two into one line end.
  const start = old.lineStart(old.lineAt(old.content[prefix - 1] === '\r' ? prefix - 1 : prefix));
  const end = old.lineStart(old.lineAt(old.length - suffix) + 1);
  return {
    range: old.rangeOfSpan(span(start, end)),
    newText: content.slice(start, content.length - (old.length - end)),
  };
}
