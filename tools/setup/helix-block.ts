// What setup's block in languages.toml says. Helix merges the entries that share a name, key by
// key, and the later entry wins. A list is replaced whole: there is no way to add to one.
import { stringify, type TomlTable, type TomlValue } from 'smol-toml';

const SERVER_NAME = 'pyideas';
const SERVER_TABLE = `language-server.${SERVER_NAME}`;
const PYTHON = 'python';

/** In Python files, every other feature is left to the user's servers. */
const SERVER_FOR_PYTHON = { name: SERVER_NAME, 'only-features': ['diagnostics', 'code-action'] };

const HEADER = `# Setup rewrites this block. To override a setting, add a [[language]] entry
# of the same name below it.`;

const COPIED_LIST = `# This repeats your own list, and replaces it. After you change yours, run
# \`pyideas setup helix --python\` again.`;

/** What Helix is to be told. */
export interface Entries {
  language: TomlTable & { name: string };
  server: TomlTable;
  /** Present if Python files are to use the parser too. */
  python?: { defaultServers: string[] };
}

function isTable(value: TomlValue | undefined): value is TomlTable {
  return typeof value === 'object' && !Array.isArray(value) && !(value instanceof Date);
}

function listOf(value: TomlValue | undefined): TomlValue[] {
  return Array.isArray(value) ? value : [];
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

/** The user's own settings for a language, if they have any. */
function usersEntry(config: TomlTable, name: string): TomlTable | undefined {
  const entries = listOf(config.language)
    .filter(isTable)
    .filter((entry) => entry.name === name);
  return entries.length > 0 ? entries.reduce((all, entry) => ({ ...all, ...entry })) : undefined;
}

/** What the user has written about our server: only settings for it, or a server of their own. */
function usersServer(config: TomlTable): 'settings' | 'command' | undefined {
  const servers = config['language-server'];
  const server = isTable(servers) ? servers[SERVER_NAME] : undefined;
  if (!isTable(server)) return undefined;
  return 'command' in server ? 'command' : 'settings';
}

/** The user's own list of servers for Python, and whether ours is in it. */
function usersPythonServers(config: TomlTable): { list?: TomlValue[]; hasOurs: boolean } {
  const list = usersEntry(config, PYTHON)?.['language-servers'];
  if (!Array.isArray(list)) return { hasOurs: false };
  const names = list.map((server) => (isTable(server) ? server.name : server));
  return { list, hasOurs: names.includes(SERVER_NAME) };
}

/**
 * The language keeps its name, and with it its settings and Helix's queries. Starlark and others
 * inherit those queries and run them on other parsers, so they cannot be replaced with ours.
 */
function pythonLines(grammar: string, defaultServers: string[], config: TomlTable): string[] {
  const lines = ['[[language]]', ...keyLines({ name: PYTHON, grammar })];
  const { list, hasOurs } = usersPythonServers(config);
  if (hasOurs) return lines;
  const servers = [...(list ?? defaultServers), SERVER_FOR_PYTHON];
  return [...lines, ...(list ? [COPIED_LIST] : []), ...keyLines({ 'language-servers': servers })];
}

function languageLines(language: Entries['language'], config: TomlTable): string[] {
  const own = usersEntry(config, language.name) ?? {};
  const entry = Object.fromEntries(
    Object.entries(language).filter(([key]) => key === 'name' || !(key in own)),
  );
  // Helix takes the two as one key, and refuses to be given both.
  if ('comment-tokens' in own) delete entry['comment-token'];
  return ['[[language]]', ...keyLines(entry)];
}

/** The block's text. It leaves out what the user's `config` above it sets, so as not to override it. */
export function renderBlock({ language, server, python }: Entries, config: TomlTable): string {
  const tables = [
    usersServer(config) === 'command' ? [] : [`[${SERVER_TABLE}]`, ...keyLines(server)],
    python ? pythonLines(language.name, python.defaultServers, config) : [],
    languageLines(language, config),
  ];
  const texts = tables.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${HEADER}\n${texts.join('\n\n')}`;
}

/** Whether the user's config `below` the block would undo what `--python` asks for. */
export function isOverridden({ python }: Entries, below: TomlTable): boolean {
  const own = usersEntry(below, PYTHON) ?? {};
  return python !== undefined && ('grammar' in own || 'language-servers' in own);
}

export function notesOnInstall({ language, python }: Entries, config: TomlTable): string[] {
  const notes = [];
  if (usersEntry(config, language.name)) {
    notes.push(`Your own ${language.name} settings stay in force.`);
  }
  if (usersServer(config) === 'command')
    notes.push(`Your own ${SERVER_NAME} server stays in force.`);
  const { list, hasOurs } = usersPythonServers(config);
  if (python && list && !hasOurs) {
    notes.push(
      `Setup's block repeats your language-servers for python, and adds ${SERVER_NAME}. ` +
        'Run setup again after you change your list.',
    );
  }
  return notes;
}

/** `config` is what is left of the file at `path` without the block. */
export function notesOnRemoval({ language }: Entries, config: TomlTable, path: string): string[] {
  const notes = [];
  const own = usersEntry(config, language.name);
  if (own && !(own.scope && own['file-types'])) {
    notes.push(
      `${path} has your own settings for ${language.name}. ` +
        'Delete them too: Helix refuses a language that has no scope or file-types.',
    );
  }
  if (usersServer(config) === 'settings') {
    notes.push(
      `${path} has your own settings under ${SERVER_TABLE}. ` +
        'Delete them too: Helix refuses a server that has no command.',
    );
  }
  return notes;
}

/** What to change, if the block is not valid TOML together with the user's `config`. */
export function adviceOnClash(config: TomlTable): string {
  if (usersServer(config) === 'settings') {
    return (
      `${SERVER_TABLE} has no command, and is written in a form that cannot be added to. ` +
      `Put its settings under a [${SERVER_TABLE}.config] header.`
    );
  }
  return (
    '"language" or "language-server" is written in a form that cannot be added to. ' +
    'Write them with [[language]] and [language-server.NAME] headers.'
  );
}
