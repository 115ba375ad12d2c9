import { isUtf8 } from 'node:buffer';
import { parse, TomlError, type TomlTable } from 'smol-toml';
import * as marked from './marked-block.js';
import { SetupError } from './error.js';
import {
  adviceOnClash,
  type Entries,
  isOverridden,
  notesOnInstall,
  notesOnRemoval,
  renderBlock,
} from './helix-block.js';
import type { BlockEdit, SharedFile } from './target.js';

function toLf(block: string | undefined): string | undefined {
  return block?.replaceAll('\r\n', '\n');
}

/** Helix's languages.toml. Only the marked block is ever written: the rest is kept as text. */
export class LanguagesToml implements SharedFile {
  constructor(
    readonly path: string,
    private readonly entries: Entries,
  ) {}

  withBlock(content: Buffer | undefined): BlockEdit {
    const parts = this.split(content ?? Buffer.alloc(0));
    const usersText = marked.removeBlock(parts);
    const config = this.parse(usersText);

    const goesLast =
      parts.block === undefined || isOverridden(this.entries, this.parse(parts.after));
    const above = goesLast ? config : this.parse(parts.before);
    const newBlock = marked.markBlock(renderBlock(this.entries, above));
    const text = goesLast
      ? marked.appendBlock(usersText, newBlock)
      : marked.replaceBlock(parts, newBlock);
    this.checkExtended(text, config);
    return {
      content: Buffer.from(text),
      oldBlock: toLf(parts.block),
      newBlock,
      notes: notesOnInstall(this.entries, config),
    };
  }

  withoutBlock(content: Buffer): BlockEdit {
    const parts = this.split(content);
    const text = marked.removeBlock(parts);
    const notes = notesOnRemoval(this.entries, this.parse(text), this.path);
    return { content: Buffer.from(text), oldBlock: toLf(parts.block), newBlock: undefined, notes };
  }

  private split(content: Buffer): marked.Parts {
    if (!isUtf8(content) || content.includes(0)) {
      throw new SetupError(
        `${this.path}: is not UTF-8, so Helix cannot read it. Save it as UTF-8.`,
      );
    }
    const text = content.toString();
    this.parse(text);
    const parts = marked.findBlock(text, this.path);
    const next = /^[ \t]*([^\s#])/m.exec(parts.after);
    if (next && next[1] !== '[') {
      const line = marked.lineAt(text, text.length - parts.after.length + next.index);
      throw new SetupError(
        `${this.path}:${line}: this setting belongs to a table in setup's block, and would pass ` +
          'to another without it. Give it a [[language]] header and a name of its own.',
      );
    }
    return parts;
  }

  private parse(text: string): TomlTable {
    try {
      return parse(text.replace(/^\ufeff/, ''), { integersAsBigInt: 'asNeeded' });
    } catch (cause) {
      if (!(cause instanceof TomlError)) throw cause;
      const [reason] = cause.message.split('\n');
      throw new SetupError(`${this.path}:${cause.line}:${cause.column}: ${reason}`, { cause });
    }
  }

  private checkExtended(text: string, config: TomlTable): void {
    try {
      this.parse(text);
    } catch (cause) {
      throw new SetupError(`${this.path}: ${adviceOnClash(config)}`, { cause });
    }
  }
}
