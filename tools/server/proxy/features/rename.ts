import {
  PrepareRenameRequest,
  RenameRequest,
  type Position,
  type PrepareRenameResult,
  type WorkspaceEdit,
} from 'vscode-languageserver/node.js';
import type { Question } from '../peer.js';
import { at } from './shared.js';

export function prepareRename(
  position: Position,
): Question<PrepareRenameResult, PrepareRenameResult> {
  return {
    method: PrepareRenameRequest.method,
    capability: 'renameProvider',
    params: at(position),
    answer(found, translator) {
      if ('start' in found) return translator.range(found);
      if (!('range' in found)) return undefined;
      const [range, placeholder] = [
        translator.range(found.range),
        translator.text(found.placeholder),
      ];
      return range && placeholder ? { range, placeholder } : range;
    },
  };
}

export function rename(
  position: Position,
  newName: string,
): Question<WorkspaceEdit, WorkspaceEdit> {
  return {
    method: RenameRequest.method,
    capability: 'renameProvider',
    params: at(position, { newName }),
    answer: (edit, translator) => translator.workspaceEdit(edit),
  };
}
