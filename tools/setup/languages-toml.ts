import { isUtf8 } from 'node:buffer';
import { parse, stringify, TomlError, type TomlTable, type TomlValue } from 'smol-toml';
import * as marked from './marked-block.js';
import { SetupError } from './error.js';
import type { BlockEdit, SharedFile } from './target.js';

const SERVER_NAME = 'pyideas';
const PYTHON_EXTENSION = 'py';

const HEADER = `# Setup rewrites this block. To override a setting, add a [[language]] entry
# of the same name below it.`;

/** What Helix is to be told. */
export interface Entries {
  language: TomlTable & { name: string };
  server: TomlTable;
  python: boolean;
}

function isTable(value: TomlValue | undefined): value is TomlTable {
  return typeof value === 'object' && !Array.isArray(value) && !(value instanceof Date);
}

function listOf(value: TomlValue | undefined): TomlValue[] {
  return Array.isArray(value) ? value : [];
}

function languagesOf(config: TomlTable): TomlTable[] {
  return listOf(config.language).filter(isTable);
}

function takesPython(language: TomlTable): boolean {
  return listOf(language['file-types']).includes(PYTHON_EXTENSION);
}

/** On one line: a `[language.indent]` header would hide which entry the block ends in. */
function inline(value: TomlValue): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (isTable(value)) return `{ ${keyLines(value).join(', ')} }`;
  return stringify({ value }).trim().slice('value = '.length);
}

function keyLines(table: TomlTable): string[] {
  return Object.entries(table).map(([key, value]) => `${key} = ${inline(value)}`);
}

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

    const outranked =
      this.entries.python &&
      languagesOf(this.parse(parts.after)).some((later) => this.takesPythonBack(later));
    const goesLast = parts.block === undefined || outranked;
    const newBlock = this.render(goesLast ? config : this.parse(parts.before));
    const text = goesLast
      ? marked.appendBlock(usersText, newBlock)
      : marked.replaceBlock(parts, newBlock);
    this.checkExtended(text);
    return {
      content: Buffer.from(text),
      oldBlock: toLf(parts.block),
      newBlock,
      notes: this.notesOn(config),
    };
  }

  withoutBlock(content: Buffer): BlockEdit {
    const parts = this.split(content);
    const text = marked.removeBlock(parts);
    const own = this.usersEntry(this.parse(text));
    const notes = [];
    if (own && !(own.scope && own['file-types'])) {
      notes.push(
        `${this.path} has your own settings for ${this.entries.language.name}. ` +
          'Delete them too: Helix refuses a language that has no scope or file-types.',
      );
    }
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

  private checkExtended(text: string): void {
    try {
      this.parse(text);
    } catch (cause) {
      throw new SetupError(
        `${this.path}: "language" or "language-server" is written in a form that cannot be added ` +
          'to. Write them with [[language]] and [language-server.NAME] headers.',
        { cause },
      );
    }
  }

  /** Of two entries that claim an extension, or set one language's file types, the later wins. */
  private takesPythonBack(later: TomlTable): boolean {
    if (later.name === this.entries.language.name) return 'file-types' in later;
    return later.name === 'python' || takesPython(later);
  }

  /** The user's own settings for our language. Helix merges the entries that share a name. */
  private usersEntry(config: TomlTable): TomlTable | undefined {
    const entries = languagesOf(config).filter(({ name }) => name === this.entries.language.name);
    return entries.length > 0 ? entries.reduce((all, entry) => ({ ...all, ...entry })) : undefined;
  }

  private hasOwnServer(config: TomlTable): boolean {
    const servers = config['language-server'];
    return isTable(servers) && SERVER_NAME in servers;
  }

  /** The block leaves out what the `config` above it sets, which it would override. */
  private render(config: TomlTable): string {
    const { language, server, python } = this.entries;
    const own = this.usersEntry(config) ?? {};
    const entry = Object.fromEntries(
      Object.entries(language).filter(([key]) => key === 'name' || !(key in own)),
    );
    // Helix takes the two as one key, and refuses to be given both.
    if ('comment-tokens' in own) delete entry['comment-token'];
    if (python) {
      const fileTypes = listOf(own['file-types'] ?? language['file-types']);
      entry['file-types'] = [...new Set([...fileTypes, PYTHON_EXTENSION])];
    }
    const serverLines = [`[language-server.${SERVER_NAME}]`, ...keyLines(server), ''];
    const lines = [HEADER, ...(this.hasOwnServer(config) ? [] : serverLines), '[[language]]'];
    return marked.markBlock([...lines, ...keyLines(entry)].join('\n'));
  }

  private notesOn(config: TomlTable): string[] {
    const { language, python } = this.entries;
    const notes = [];
    if (this.usersEntry(config)) notes.push(`Your own ${language.name} settings stay in force.`);
    if (this.hasOwnServer(config)) notes.push(`Your own ${SERVER_NAME} server stays in force.`);
    if (python) {
      notes.push(
        `.py files open as ${language.name}, without the language servers and other settings ` +
          'of the language python.',
      );
    }
    return notes;
  }
}
