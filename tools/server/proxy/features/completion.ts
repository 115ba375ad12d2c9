import {
  CompletionItemKind,
  CompletionRequest,
  CompletionResolveRequest,
  CompletionTriggerKind,
  type CancellationToken,
  type ClientCapabilities,
  type CompletionContext,
  type CompletionItem,
  type CompletionList,
  type Position,
  type TextEdit,
} from 'vscode-languageserver/node.js';
import { Refusal } from '../../protocol/errors.js';
import type { Peer, Question } from '../peer.js';
import type { ShadowedFile } from '../shadowed-file.js';
import type { Translator } from '../translator.js';
import { at } from './shared.js';

/** An editor may still show an older list while it has asked for a newer one. */
const REMEMBERED_LISTS = 3;

/** For a client that knows only the kinds of the protocol's first version. */
const BASIC_KINDS: Partial<Record<CompletionItemKind, CompletionItemKind>> = {
  [CompletionItemKind.Folder]: CompletionItemKind.Module,
  [CompletionItemKind.EnumMember]: CompletionItemKind.Field,
  [CompletionItemKind.Constant]: CompletionItemKind.Variable,
  [CompletionItemKind.Struct]: CompletionItemKind.Class,
  [CompletionItemKind.TypeParameter]: CompletionItemKind.Class,
};

interface SentList {
  peer: Peer;
  file: ShadowedFile;
  originals: CompletionItem[];
}

function mainEdit({ textEdit }: CompletionItem): TextEdit | undefined {
  if (!textEdit || 'range' in textEdit) return textEdit ?? undefined;
  return { range: textEdit.insert, newText: textEdit.newText };
}

/** Completion, with the lists whose items the editor may still want resolved. */
export class Completions {
  /** The servers' own `data` names the mirror, so the editor gets a list's number and an index. */
  private readonly lists = new Map<number, SentList>();
  private lastList = 0;

  constructor(private readonly client: ClientCapabilities) {}

  question(
    position: Position,
    context: CompletionContext = { triggerKind: CompletionTriggerKind.Invoked },
  ): Question<CompletionList | CompletionItem[], CompletionList> {
    return {
      method: CompletionRequest.method,
      capability: 'completionProvider',
      params: at(position, { context }),
      answer: (raw, translator, peer) => {
        const { items: originals, isIncomplete } = Array.isArray(raw)
          ? { items: raw, isIncomplete: false }
          : raw;
        const list = ++this.lastList;
        const isResolvable = peer.server.capabilities?.completionProvider?.resolveProvider;
        if (isResolvable) this.lists.set(list, { peer, file: translator.file, originals });
        this.lists.delete(list - REMEMBERED_LISTS);
        const items: CompletionItem[] = [];
        originals.forEach((original, index) => {
          const item = this.translate(original, translator);
          if (!item) return;
          if (isResolvable) item.data = [list, index];
          items.push(item);
        });
        return { isIncomplete, items };
      },
    };
  }

  /** Adds what the server leaves out of a list: documentation, and perhaps an import. */
  async resolve(item: CompletionItem, token: CancellationToken): Promise<CompletionItem> {
    const [list, index] = Array.isArray(item?.data) ? (item.data as number[]) : [];
    const { peer, file, originals } = this.lists.get(list!) ?? {};
    const original = originals?.[index!];
    if (!original || !peer) return item;
    const translator = peer.translator(file!);
    const resolved = await peer.server
      .request<CompletionItem>(CompletionResolveRequest.method, original, token)
      .catch(() => null);
    if (!resolved || !translator) return item;

    let { additionalTextEdits } = item;
    if (!original.additionalTextEdits?.length && resolved.additionalTextEdits?.length) {
      additionalTextEdits = translator.edits(resolved.additionalTextEdits);
      if (!additionalTextEdits)
        throw new Refusal('the import does not fit an addition in this file');
    }
    return {
      ...item,
      additionalTextEdits,
      detail: translator.documentation(resolved.detail) ?? item.detail,
      documentation: translator.documentation(resolved.documentation) ?? item.documentation,
    };
  }

  /** Undefined for a name of the scaffolding, or an item with an edit that does not map exactly. */
  private translate(item: CompletionItem, translator: Translator): CompletionItem | undefined {
    const label = translator.text(item.label);
    if (label === undefined) return undefined;
    const edit = mainEdit(item);
    const textEdit = edit && translator.replacement(edit);
    const additionalTextEdits =
      item.additionalTextEdits && translator.edits(item.additionalTextEdits);
    if ((edit && !textEdit) || (item.additionalTextEdits && !additionalTextEdits)) return undefined;

    const declared = this.client.textDocument?.completion?.completionItem;
    const details = declared?.labelDetailsSupport ? item.labelDetails : undefined;
    return {
      label,
      kind: item.kind && this.knownKind(item.kind),
      detail: translator.documentation(item.detail),
      documentation: translator.documentation(item.documentation),
      sortText: translator.documentation(item.sortText),
      filterText: translator.documentation(item.filterText),
      insertText: translator.documentation(item.insertText),
      insertTextFormat: item.insertTextFormat,
      textEdit,
      additionalTextEdits,
      labelDetails: details && {
        detail: translator.documentation(details.detail),
        description: translator.documentation(details.description),
      },
      tags: declared?.tagSupport ? item.tags : undefined,
      deprecated: declared?.deprecatedSupport ? item.deprecated : undefined,
      preselect: declared?.preselectSupport ? item.preselect : undefined,
    };
  }

  private knownKind(kind: CompletionItemKind): CompletionItemKind | undefined {
    const known = this.client.textDocument?.completion?.completionItemKind?.valueSet;
    return (known?.includes(kind) ?? kind <= CompletionItemKind.Reference)
      ? kind
      : BASIC_KINDS[kind];
  }
}
