import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { EDITORS, LANGUAGES, LAYOUT, newUser } from './fixture.js';

describe.each(EDITORS)('setup for %s', (editor) => {
  const { root, parser, highlights, receipt } = LAYOUT[editor];

  test('reports exactly the files that it writes', async () => {
    const { home, setup } = newUser(editor);
    const { changes } = await setup();
    const files = Object.keys(home.snapshot())
      .map((name) => home.path(name))
      .filter((path) => fs.statSync(path).isFile());
    expect(changes.map(({ path }) => path).sort()).toEqual(files.sort());
    expect(new Set(changes.map(({ action }) => action))).toEqual(new Set(['create']));
    expect([parser, highlights, receipt].filter((name) => !home.has(name))).toEqual([]);
  });

  test('changes nothing on a second run, which needs no compiler', async () => {
    const { home, setup } = newUser(editor);
    await setup();
    const before = [home.snapshot(), fs.statSync(home.path(receipt)).ino];
    home.env.CC = 'no-such-compiler';
    expect(await setup()).toEqual({ changes: [], notes: [] });
    expect([home.snapshot(), fs.statSync(home.path(receipt)).ino]).toEqual(before);
  });

  test('leaves an empty home empty when removed', async () => {
    const { home, setup, remove } = newUser(editor);
    await setup();
    await setup({ python: true });
    remove();
    expect(home.snapshot()).toEqual({});
    expect(remove().changes).toEqual([]);
  });

  test('gives a lived-in home back as it was', async () => {
    const { home, setup, remove } = newUser(editor);
    home.write('.config/nvim/init.lua', 'vim.o.number = true\n');
    fs.chmodSync(home.write(LANGUAGES, '# mine\n[[language]]\nname = "rust"'), 0o600);
    home.write(`${root}/queries/rust/highlights.scm`, '; mine\n');
    fs.mkdirSync(home.path(`${parser}/..`), { recursive: true });
    const before = home.snapshot();
    await setup();
    remove();
    expect(home.snapshot()).toEqual(before);
  });

  test('keeps what the user has since put into its folders', async () => {
    const { home, setup, remove } = newUser(editor);
    await setup();
    home.write(`${highlights}/../mine.scm`, '; mine\n');
    remove();
    expect(fs.readdirSync(home.path(`${highlights}/..`))).toEqual(['mine.scm']);
  });

  test('shows in a dry run what a real one does', async () => {
    const { home, compiler, setup, remove } = newUser(editor);
    const planned = await setup({ dryRun: true });
    expect([home.snapshot(), compiler.builds]).toEqual([{}, 0]);
    expect(await setup()).toEqual(planned);

    const installed = home.snapshot();
    const plannedRemoval = remove({ dryRun: true });
    expect(home.snapshot()).toEqual(installed);
    expect(remove()).toEqual(plannedRemoval);
  });

  test('drops --python on a run without it', async () => {
    const { home, setup } = newUser(editor);
    await setup();
    const plain = home.snapshot();
    await setup({ python: true });
    expect(home.snapshot()).not.toEqual(plain);
    await setup();
    expect(home.snapshot()).toEqual(plain);
  });

  test('puts back files that went missing', async () => {
    const { home, setup } = newUser(editor);
    await setup();
    const installed = home.snapshot();
    for (const name of [parser, highlights]) fs.rmSync(home.path(name));
    expect((await setup()).changes).toHaveLength(2);
    expect(home.snapshot()).toEqual(installed);
  });

  test('sets aside a file that is in its way, and gives it back', async () => {
    const { home, setup, remove } = newUser(editor);
    fs.chmodSync(home.write(highlights, '; mine\n'), 0o640);
    const before = home.snapshot();
    expect((await setup()).notes).toEqual([expect.stringContaining('is kept as')]);
    expect(home.read(highlights)).not.toBe('; mine\n');
    await setup();
    remove();
    expect(home.snapshot()).toEqual(before);
  });

  test('keeps a copy of each edit to a file that it replaces', async () => {
    const { home, setup, remove } = newUser(editor);
    await setup();
    const shipped = home.read(highlights);
    for (const text of ['; first\n', '; second\n']) {
      home.write(highlights, text);
      await setup();
      expect(home.read(highlights)).toBe(shipped);
    }
    remove();
    const copy = highlights.replace(root, `${root}/pyideas-backup`);
    expect([home.read(copy), home.read(`${copy}.2`)]).toEqual(['; first\n', '; second\n']);
  });

  test('does not remove a file that the user has edited', async () => {
    const { home, setup, remove } = newUser(editor);
    await setup();
    home.write(highlights, '; mine\n');
    expect(remove().notes).toEqual([`${home.path(highlights)} stays, because you changed it.`]);
    expect([home.read(highlights), home.has(parser)]).toEqual(['; mine\n', false]);
  });

  test('adopts its files when the receipt is lost', async () => {
    const { home, setup, remove } = newUser(editor);
    await setup();
    fs.rmSync(home.path(receipt));
    expect((await setup()).changes).toEqual([{ action: 'create', path: home.path(receipt) }]);
    remove();
    expect([home.has(parser), home.has(highlights)]).toEqual([false, false]);
  });

  test('does not take the same queries out of a checkout that is linked in', async () => {
    const { home, setup, remove } = newUser(editor);
    await setup();
    const queries = home.path(`${highlights}/..`);
    fs.cpSync(queries, home.path('checkout'), { recursive: true });
    remove();
    fs.mkdirSync(home.path(`${highlights}/../..`), { recursive: true });
    fs.symlinkSync(home.path('checkout'), queries);
    const before = home.snapshot();
    await setup();
    remove();
    expect(home.snapshot()).toEqual(before);
  });

  test('works through a symlinked folder', async () => {
    const { home, setup, remove } = newUser(editor);
    home.write('dotfiles/README', '');
    fs.mkdirSync(home.path(`${root}/..`), { recursive: true });
    fs.symlinkSync(home.path('dotfiles'), home.path(root));
    const before = home.snapshot();
    await setup();
    expect(home.has('dotfiles/pyideas-setup.json')).toBe(true);
    remove();
    expect(home.snapshot()).toEqual(before);
  });
});
