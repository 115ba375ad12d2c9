// A client that does not declare code action literals takes only commands. It sends the chosen
// command back, and the server then asks it to make the edit.
import {
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  type ClientCapabilities,
  type CodeAction,
  type Command,
  type Connection,
  type ExecuteCommandParams,
  type WorkspaceEdit,
} from 'vscode-languageserver/node.js';
import type { OpenFile } from '../open-file.js';
import type { Workspace } from '../workspace.js';

export const APPLY_EDIT = 'pyideas.applyEdit';

interface EditArgument {
  /** The text that the edit was made for. */
  textDocument: { uri: string; version: number };
  label: string;
  edit: WorkspaceEdit;
}

export function takesActionLiterals(client: ClientCapabilities): boolean {
  return Boolean(client.textDocument?.codeAction?.codeActionLiteralSupport);
}

/** The actions in the form that the client has declared. */
export function actionsFor(
  client: ClientCapabilities,
  { uri, version }: Pick<OpenFile, 'uri' | 'version'>,
  actions: CodeAction[],
): CodeAction[] | Command[] {
  if (takesActionLiterals(client)) {
    if (client.textDocument?.codeAction?.isPreferredSupport) return actions;
    return actions.map((action) => ({ ...action, isPreferred: undefined }));
  }
  if (!client.workspace?.applyEdit) return [];
  return actions.map(({ title, edit }) => {
    const argument: EditArgument = { textDocument: { uri, version }, label: title, edit: edit! };
    return { title, command: APPLY_EDIT, arguments: [argument] };
  });
}

export async function executeCommand(
  connection: Connection,
  workspace: Workspace,
  params: ExecuteCommandParams,
): Promise<null> {
  const argument = params?.arguments?.[0] as EditArgument | undefined;
  if (params?.command !== APPLY_EDIT || !argument?.edit) {
    const reason = `the only command is ${APPLY_EDIT}, as a code action gives it`;
    throw new ResponseError(ErrorCodes.InvalidParams, reason);
  }
  const { textDocument, label, edit } = argument;
  if (!(await workspace.withFile(argument, (file) => file.version === textDocument.version))) {
    const reason = 'the text has changed since this action was offered';
    throw new ResponseError(LSPErrorCodes.ContentModified, reason);
  }
  await connection.workspace.applyEdit({ label, edit });
  return null;
}
