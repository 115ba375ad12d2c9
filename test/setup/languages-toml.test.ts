import fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { parse } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import { helixTarget } from '../../tools/setup/helix.js';
import { packageRoot } from '../../tools/source/package.js';
import { putScriptOnPath } from '../support/script-on-path.js';
import { expectRefusal, LANGUAGES, newUser, RUNTIME } from './fixture.js';
import type { Home } from './home.js';

const LIVED_IN = `# My languages
use-grammars = { except = ["yaml"] }

[language-server.ruff]
command = "ruff"   # from pipx
config.limit = 9223372036854775807

[[language]]
name = 'python'
language-servers = [ "ruff", ]
`;

type Table = Record<string, unknown>;

function configOf(home: Home) {
  const config = parse(home.read(LANGUAGES), { integersAsBigInt: 'asNeeded' });
  return config as unknown as { language: Table[]; 'language-server': Table };
}

/** A language as Helix sees it: later entries of one name override earlier ones. */
function merged(home: Home, language = 'python-ideas'): Table {
  const entries = configOf(home).language.filter(({ name }) => name === language);
  return Object.assign({}, ...entries);
}

describe('languages.toml', () => {
  test('gets the shipped language, and the server by its full path', async () => {
    const { home, setup } = newUser('helix');
    await setup();
    const shipped = fs.readFileSync(join(packageRoot, 'editors/helix/languages.toml'), 'utf8');
    expect(configOf(home)).toEqual({
      language: parse(shipped).language,
      'language-server': {
        pyideas: {
          command: process.execPath,
          args: [join(packageRoot, 'dist/tools/cli/main.js'), 'lsp'],
        },
      },
    });
  });

  test.each([
    ['an empty file', ''],
    ['a lived-in file', LIVED_IN],
    ['CRLF', LIVED_IN.replaceAll('\n', '\r\n')],
    ['no final newline', `${LIVED_IN}# ünfinished`],
    ['a byte-order mark', `\ufeff${LIVED_IN}`],
    ['only a byte-order mark', '\ufeff'],
  ])('with %s is only added to, and given back exactly', async (_, text) => {
    const { home, setup, remove } = newUser('helix');
    home.write(LANGUAGES, text);
    await setup();
    expect(home.read(LANGUAGES).slice(0, text.length)).toBe(text);
    expect(/[^\r]\n/.test(home.read(LANGUAGES))).toBe(!text.includes('\r\n'));
    expect((await setup()).changes).toEqual([]);
    remove();
    expect(home.read(LANGUAGES)).toBe(text);
  });

  test('comes back exactly, whatever its lines and line ends', () => {
    const file = helixTarget({ platform: 'linux', env: {} }, true).sharedFile!;
    const line = fc.constantFrom('', ' ', '# é', '[[language]]', '[[grammar]] # x');
    const text = fc
      .tuple(fc.array(fc.tuple(line, fc.constantFrom('\n', '\r\n'))), line)
      .map((parts) => parts.flat(2).join(''));
    fc.assert(
      fc.property(text, (original) => {
        const { content } = file.withBlock(Buffer.from(original));
        expect(file.withBlock(content).content).toEqual(content);
        expect(file.withoutBlock(content).content.toString()).toBe(original);
      }),
      { seed: 463 },
    );
  });

  test.each([
    ['', ''],
    [LIVED_IN, LIVED_IN],
    ['# unfinished', '# unfinished\n'],
  ])('keeps what the user adds below the block (%#)', async (text, kept) => {
    const { home, setup, remove } = newUser('helix');
    if (text) home.write(LANGUAGES, text);
    await setup();
    const addition = '# new\n[[language]]\nname = "python-ideas"\nroots = []\n';
    fs.appendFileSync(home.path(LANGUAGES), addition);
    expect((await setup()).changes).toEqual([]);
    remove();
    expect(home.read(LANGUAGES)).toBe(kept + addition);
  });

  test('is copied aside before an edited block is dropped', async () => {
    const { home, setup, remove } = newUser('helix');
    fs.chmodSync(home.write(LANGUAGES, LIVED_IN), 0o600);
    await setup();
    const edited = home.read(LANGUAGES).replace('tab-width = 4', 'tab-width = 2');
    home.write(LANGUAGES, edited);
    remove();
    const copy = `${RUNTIME}/pyideas-backup/languages.toml`;
    expect([home.read(LANGUAGES), home.read(copy)]).toEqual([LIVED_IN, edited]);
    expect(fs.statSync(home.path(copy)).mode & 0o777).toBe(0o600);
  });

  test('loses its block even where the receipt is gone', async () => {
    const { home, setup, remove } = newUser('helix');
    home.write(LANGUAGES, LIVED_IN);
    await setup();
    fs.rmSync(home.path(RUNTIME), { recursive: true });
    remove();
    expect(home.read(LANGUAGES)).toBe(LIVED_IN);
  });

  test("lets the user's own settings for the language and the server win", async () => {
    const { home, setup, remove } = newUser('helix');
    home.write(
      LANGUAGES,
      '[language-server]\npyideas = { command = "mine" }\n' +
        '[[language]]\nname = "python-ideas"\nroots = []\ncomment-tokens = ["##"]\n',
    );
    await setup();
    expect(configOf(home)['language-server']).toEqual({ pyideas: { command: 'mine' } });
    expect(merged(home)).toMatchObject({ roots: [], 'file-types': ['pyideas'] });
    expect(merged(home)).not.toHaveProperty('comment-token');
    expect(remove().notes).toEqual([expect.stringContaining('Delete them too')]);
  });

  test.each(['above', 'below'])(
    "joins the user's settings for the server, %s the block",
    async (place) => {
      const { home, setup, remove } = newUser('helix');
      if (place === 'below') await setup();
      const before = place === 'below' ? home.read(LANGUAGES) : '';
      home.write(LANGUAGES, `${before}[language-server.pyideas.config]\npep463 = true\n`);
      expect((await setup()).notes).toEqual([]);
      expect(configOf(home)['language-server']).toMatchObject({
        pyideas: { command: process.execPath, config: { pep463: true } },
      });
      expect(remove().notes).toEqual([expect.stringContaining('a server that has no command')]);
    },
  );

  test('is refused if its table for the server has no command and can take none', async () => {
    const { home, setup } = newUser('helix');
    home.write(LANGUAGES, '[language-server.pyideas]\nconfig = { pep463 = true }\n');
    await expectRefusal(home, setup, 'under a [language-server.pyideas.config] header');
  });

  test.each([
    ['a file', true],
    ['nothing yet', false],
  ])('stays a symlink that leads to %s', async (_, exists) => {
    const { home, setup, remove } = newUser('helix');
    home.write(exists ? 'dotfiles/languages.toml' : 'dotfiles/README', LIVED_IN);
    fs.mkdirSync(home.path('.config/helix'), { recursive: true });
    fs.symlinkSync('../../dotfiles/languages.toml', home.path(LANGUAGES));
    const before = home.snapshot();
    await setup();
    expect(home.snapshot()[LANGUAGES]).toBe('-> ../../dotfiles/languages.toml');
    expect(home.read('dotfiles/languages.toml')).toContain('name = "python-ideas"');
    remove();
    expect(home.snapshot()).toEqual(before);
  });

  test.each([
    ['does not parse', '[[language]]\nname = "rust\n', 'languages.toml:2:'],
    ['is UTF-16', Buffer.from('\ufeff# mine\n', 'utf16le'), 'is not UTF-8'],
    ['is Latin-1', Buffer.from('# é\n', 'latin1'), 'is not UTF-8'],
    ['has an inline array', 'language = [{ name = "c" }]\n', 'Write them with [[language]]'],
    ['has half a block', '\n# >>> pyideas setup helix >>>\n', 'languages.toml:2: expected one'],
  ])('is left alone if it %s', async (_, content, message) => {
    const { home, setup } = newUser('helix');
    home.write(LANGUAGES, content);
    await expectRefusal(home, setup, message);
  });

  test('is left alone if it is read-only', async () => {
    const { home, setup } = newUser('helix');
    fs.chmodSync(home.write(LANGUAGES, LIVED_IN), 0o444);
    await expectRefusal(home, setup, 'languages.toml: the file is read-only');
  });

  test('is left alone if a setting below the block would pass to another language', async () => {
    const { home, setup, remove } = newUser('helix');
    home.write(LANGUAGES, LIVED_IN);
    await setup();
    const line = home.read(LANGUAGES).split('\n').length + 1;
    fs.appendFileSync(home.path(LANGUAGES), '# mine\nauto-format = true\n');
    await expectRefusal(home, remove, `languages.toml:${line}: this setting belongs`);
  });
});

describe('--python', () => {
  const OURS = { name: 'pyideas', 'only-features': ['diagnostics', 'code-action'] };
  const servers = (home: Home) => merged(home, 'python')['language-servers'];

  function append(home: Home, list: string) {
    const entry = `[[language]]\nname = "python"\nlanguage-servers = ${list}\n`;
    fs.appendFileSync(home.path(LANGUAGES), entry);
  }

  test("changes only the grammar of python, and adds our server after the user's", async () => {
    const { home, setup } = newUser('helix');
    home.write(LANGUAGES, `${LIVED_IN}formatter = { command = "black" }\n`);
    const { notes } = await setup({ python: true });
    expect(merged(home, 'python')).toEqual({
      name: 'python',
      grammar: 'python-ideas',
      'language-servers': ['ruff', OURS],
      formatter: { command: 'black' },
    });
    expect(merged(home)['file-types']).toEqual(['pyideas']);
    expect(notes).toEqual([expect.stringContaining('Run setup again after you change your list')]);
  });

  test.each([
    ['the usual ones, with no Helix to ask', 'exit 1', ['ty', 'ruff', 'jedi', 'pylsp']],
    [
      'those that the installed Helix reports',
      String.raw`printf 'Configured language servers:\n  \033[32m✓\033[39m ty: /bin/ty\n  ✘ next-ls: no\nConfigured formatter:\n  ✓ black: /bin/black\n'`,
      ['ty', 'next-ls'],
    ],
  ])("keeps Helix's own servers: %s", async (_, script, expected) => {
    const { home, setup } = newUser('helix');
    for (const name of ['hx', 'helix']) putScriptOnPath(home.env, name, script);
    await setup({ python: true });
    expect(servers(home)).toEqual([...expected, OURS]);
  });

  test('follows a list that the user changes above the block, or adds below it', async () => {
    const { home, setup, remove } = newUser('helix');
    home.write(LANGUAGES, LIVED_IN);
    await setup({ python: true });
    home.write(LANGUAGES, home.read(LANGUAGES).replace('[ "ruff", ]', '[]'));
    await setup({ python: true });
    expect(servers(home)).toEqual([OURS]);

    append(home, '[{ name = "ty", except-features = ["format"] }]');
    await setup({ python: true });
    expect(servers(home)).toEqual([{ name: 'ty', 'except-features': ['format'] }, OURS]);
    expect((await setup({ python: true })).changes).toEqual([]);
    remove();
    expect(home.read(LANGUAGES)).not.toContain('ideas');
  });

  test.each(['"pyideas"', '{ name = "pyideas" }'])('leaves a list with %s alone', async (ours) => {
    const { home, setup } = newUser('helix');
    home.write(LANGUAGES, '');
    append(home, `[${ours}, "ruff"]`);
    const list = servers(home);
    expect((await setup({ python: true })).notes).toEqual([]);
    expect(merged(home, 'python')).toMatchObject({
      grammar: 'python-ideas',
      'language-servers': list,
    });
  });
});
