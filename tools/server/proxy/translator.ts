import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  TextDocumentEdit,
  type Diagnostic,
  type Location,
  type Position,
  type Range,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver/node.js';
import { span, type Text } from '../../../bindings/typescript/text/index.js';
import {
  mentionsScaffolding,
  restoreNames,
  shadowOf,
  toSourceFinding,
  type Mirror,
  type Shadow,
} from '../../shadow/index.js';
import { decodeSource } from '../../source/index.js';
import { workspaceEdit, type FileEdits } from '../features/edits.js';
import { Refusal } from '../protocol/errors.js';
import { validPosition, validRange, validString } from '../protocol/params.js';
import { splitByLines } from './line-edits.js';
import { pathOf, type ShadowedFile } from './shadowed-file.js';

const WORD = /[\w\P{ASCII}]/u;

/** A file that a server has named, as the editor knows it. */
interface Target {
  uri: string;
  /** Undefined if the server has read the file's own text. */
  shadow?: Shadow;
  file?: ShadowedFile;
}

export interface TranslatorContext {
  mirror: Mirror;
  /** Each open file, with the shadow that the server had when it was asked. */
  shadows: ReadonlyMap<ShadowedFile, Shadow>;
  /** Whether the editor takes edits that name the version of their text. */
  isVersioned: boolean;
}

/**
 * Carries one question about `file` to a server, and its answer back. All mapping happens here.
 * A method gives undefined for what has no counterpart, and throws at what is malformed.
 */
export class Translator {
  private readonly shadow: Shadow;
  private readonly targets = new Map<string, Target>();

  constructor(
    readonly file: ShadowedFile,
    private readonly context: TranslatorContext,
  ) {
    this.shadow = context.shadows.get(file)!;
  }

  /**
   * A cursor at the end of a handler, as after `except OSError as e: e.`, has scaffolding beside it
   * in the shadow. It stays with what was typed before it, unless it stands at the start of a word.
   */
  positionIn(position: Position): Position | undefined {
    const { source, sourceLines, lines, map } = this.shadow;
    const offset = sourceLines.offsetAt(position);
    const looksBack = offset > 0 && !WORD.test(source.charAt(offset));
    const before = looksBack ? map.toOutput(span(offset - 1, offset)) : undefined;
    return before ? lines.positionAt(before.endIndex) : this.shadow.toShadowPosition(position);
  }

  rangeIn(range: Range): Range {
    return this.shadow.toShadowRange(range);
  }

  position(position: Position): Position | undefined {
    return this.shadow.toSourcePosition(validPosition(position, 'position'));
  }

  range(range: Range): Range | undefined {
    return this.shadow.toSourceRange(validRange(range, 'range'));
  }

  /** A text for the user, without the mirror's paths. Undefined if it speaks of scaffolding. */
  text(text: string): string | undefined {
    // Both have this word in their names. A list of completions holds thousands of texts without it.
    if (!validString(text, 'text').includes('pyideas')) return text;
    const restored = restoreNames(this.context.mirror.scrub(text));
    return mentionsScaffolding(restored) ? undefined : restored;
  }

  /** Like `text`, for documentation, which may be wrapped with its format or absent. */
  documentation<Content extends string | { value: string }>(
    content: Content | undefined,
  ): Content | undefined {
    if (!content) return undefined;
    if (typeof content === 'string') return this.text(content) as Content | undefined;
    const value = this.text(content.value);
    if (value === content.value) return content;
    return value === undefined ? undefined : { ...(content as Content & object), value };
  }

  location(location: Location): Location | undefined {
    const { uri, shadow } = this.target(location.uri);
    const range = validRange(location.range, 'range');
    // A module is named by its very start, where there may be scaffolding.
    const isStart = range.end.line === 0 && range.end.character === 0;
    const mapped = shadow && !isStart ? shadow.toSourceRange(range) : range;
    return mapped && { uri, range: mapped };
  }

  diagnostic(diagnostic: Diagnostic): Diagnostic | undefined {
    const { severity, code, codeDescription, source, tags, relatedInformation } = diagnostic;
    const finding = toSourceFinding(this.shadow, {
      range: validRange(diagnostic.range, 'range'),
      code: String(code ?? ''),
      message: this.context.mirror.scrub(validString(diagnostic.message, 'message')),
    });
    if (!finding) return undefined;
    const related = relatedInformation?.flatMap((note) => {
      const [location, message] = [this.location(note.location), this.text(note.message)];
      return location && message !== undefined ? { location, message } : [];
    });
    const { range, message } = finding;
    return {
      range,
      message,
      severity,
      code,
      codeDescription,
      source,
      tags,
      relatedInformation: related,
    };
  }

  /** The edit of a completion. It may replace a renamed alias, and may put one in its place. */
  replacement({ range, newText }: TextEdit): TextEdit | undefined {
    const { shadow } = this;
    const [mapped, text] = [this.range(range), this.text(newText)];
    if (!mapped || text === undefined) return undefined;
    const isExact = restoreNames(slice(shadow.lines, range)) === slice(shadow.sourceLines, mapped);
    return isExact ? { range: mapped, newText: text } : undefined;
  }

  /** Edits of the file itself: all of them, or undefined if one does not map exactly. */
  edits(edits: readonly TextEdit[]): TextEdit[] | undefined {
    return mapEdits(this.shadow, edits);
  }

  /** Edits of any files. Throws a `Refusal` unless every one of them maps exactly. */
  workspaceEdit({ changes, documentChanges }: WorkspaceEdit): WorkspaceEdit {
    const byUri =
      documentChanges?.map((change): [string, TextEdit[]] => {
        if (TextDocumentEdit.is(change)) return [change.textDocument.uri, change.edits];
        throw new Refusal('nothing was changed: this would create, move or delete a file');
      }) ?? Object.entries(changes ?? {});

    const files = byUri.map(([named, edits]): FileEdits => {
      const { uri, shadow, file } = this.target(named);
      const name = pathOf(uri) ?? uri;
      if (file && file.text !== shadow?.source) {
        throw new Refusal(`nothing was changed: ${name} was edited in the meantime`);
      }
      if (!file && !this.hasSeenCurrent(named, uri, shadow)) {
        throw new Refusal(`nothing was changed: ${name} has changed on disk in the meantime`);
      }
      const mapped = mapEdits(shadow, edits);
      if (mapped) return { uri, version: file?.open.version ?? null, edits: mapped };
      throw new Refusal(`nothing was changed: an edit of ${name} does not fit an addition there`);
    });
    return workspaceEdit(files, this.context);
  }

  /** Whether the mirror's copy of a closed file still has what is on disk. A change can go unseen. */
  private hasSeenCurrent(named: string, uri: string, shadow: Shadow | undefined): boolean {
    if (named === uri) return true;
    const [copy, original] = [new URL(named), new URL(uri)];
    if (!shadow) return readFileSync(copy).equals(readFileSync(original));
    // The mirror changes the case of a coding line, which moves nothing.
    return readFileSync(copy, 'utf8').toLowerCase() === shadow.text.toLowerCase();
  }

  private target(uri: string): Target {
    let target = this.targets.get(validString(uri, 'uri'));
    if (!target) this.targets.set(uri, (target = this.findTarget(uri)));
    return target;
  }

  private findTarget(uri: string): Target {
    const named = pathOf(uri);
    const path = named && this.context.mirror.toSource(named);
    if (!path || path === named) return { uri };
    for (const [file, shadow] of this.context.shadows) {
      if (file.path === path) return { uri: file.open.uri, shadow, file };
    }
    const isShadowed = path.endsWith('.pyideas');
    return {
      uri: pathToFileURL(path).href,
      shadow: isShadowed ? shadowOf(decodeSource(readFileSync(path), path).text) : undefined,
    };
  }
}

function slice(text: Text, { start, end }: Range): string {
  return text.content.slice(text.offsetAt(start), text.offsetAt(end));
}

function mapEdits(shadow: Shadow | undefined, edits: readonly TextEdit[]): TextEdit[] | undefined {
  const wanted = edits.map(({ range, newText }) => ({
    range: validRange(range, 'range'),
    text: validString(newText, 'newText'),
  }));
  const mapped = shadow
    ? (shadow.toSourceEdits(wanted) ??
      shadow.toSourceEdits(wanted.flatMap((edit) => splitByLines(shadow.lines, edit))))
    : wanted;
  return mapped?.map(({ range, text }) => ({ range, newText: text }));
}
