import {
  CodeActionRequest,
  type CodeAction,
  type Command,
  type WorkspaceEdit,
} from 'vscode-languageserver/node.js';
import { isOfKind, linesOf, type ActionRequest } from '../../features/code-actions.js';
import { Refusal } from '../../protocol/errors.js';
import type { Question } from '../peer.js';
import type { Asker } from '../proxy.js';
import type { Translator } from '../translator.js';
import { gather } from '../waiting.js';

function changesAnything({ changes = {}, documentChanges = [] }: WorkspaceEdit): boolean {
  const lists = documentChanges.map((change) => ('edits' in change ? change.edits : []));
  return [...lists, ...Object.values(changes)].some((edits) => edits.length > 0);
}

/** An action with a command is not offered, since the server would carry it out in the mirror. */
function translate(action: CodeAction | Command, translator: Translator): CodeAction | [] {
  if (!('edit' in action) || !action.edit || action.command) return [];
  const { kind, isPreferred } = action;
  const title = translator.text(action.title);
  const diagnostics = action.diagnostics?.flatMap((each) => translator.diagnostic(each) ?? []);
  try {
    const edit = translator.workspaceEdit(action.edit);
    return title && changesAnything(edit) ? { title, kind, isPreferred, diagnostics, edit } : [];
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

function codeActions({
  range,
  only,
}: ActionRequest): Question<(CodeAction | Command)[], CodeAction[]> {
  return {
    method: CodeActionRequest.method,
    capability: 'codeActionProvider',
    needsFindings: true,
    params: (translator, findings) => ({
      range: translator.rangeIn(range),
      context: {
        diagnostics: findings?.originalsOn(linesOf(translator.file.open.document, range)) ?? [],
        only: only.length > 0 ? only : undefined,
      },
    }),
    answer(actions, translator) {
      const offered = actions
        .flatMap((action) => translate(action, translator))
        .filter(({ kind = '' }) => only.length === 0 || isOfKind(kind, only));
      return offered.length > 0 ? offered : undefined;
    },
  };
}

/** Our own actions, followed by those of the other servers whose edits map exactly. */
export async function mergedActions(
  asker: Asker,
  request: ActionRequest,
  own: CodeAction[],
): Promise<CodeAction[]> {
  const question = codeActions(request);
  const asked = [asker.ask('types', question), asker.ask('lint', question)];
  return [own, ...(await gather(asked, { hasOwnAnswer: own.length > 0 }))].flat();
}
