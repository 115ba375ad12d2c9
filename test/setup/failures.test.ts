import fs from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { EDITORS, expectRefusal, LAYOUT, newUser } from './fixture.js';

/** Makes the disk seem full when a file is given this name. */
function failToWrite(path: string) {
  const rename = fs.renameSync;
  const spy = vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (to === path) throw new Error('no space left on device');
    rename(from, to);
  });
  onTestFinished(() => spy.mockRestore());
}

describe.each(EDITORS)('setup for %s changes nothing', (editor) => {
  const { queries, highlights, receipt } = LAYOUT[editor];

  test.each([false, true])('without a compiler (dry run: %s)', async (dryRun) => {
    const { home, setup } = newUser(editor);
    Object.assign(home.env, { CC: undefined, PATH: home.root });
    await expectRefusal(home, () => setup({ dryRun }), 'needs a C compiler, and none of cc, gcc');
  });

  test('when CC names no program', async () => {
    const { home, setup } = newUser(editor);
    home.env.CC = 'no-such-compiler -O3';
    await expectRefusal(home, setup, 'the C compiler that CC names: no-such-compiler -O3');
  });

  test('when the compiler fails', async () => {
    const { home, setup } = newUser(editor, 'echo "stdint.h: not found" >&2; exit 1');
    await expectRefusal(home, setup, 'did not build the parser:\nstdint.h: not found');
  });

  test('when a folder is read-only, which it sees before it builds', async () => {
    const { home, compiler, setup } = newUser(editor);
    const folder = home.path(queries);
    fs.mkdirSync(folder, { recursive: true });
    fs.chmodSync(folder, 0o555);
    await expectRefusal(home, setup, `the folder ${folder} is read-only`);
    expect(compiler.builds).toBe(0);
  });

  test('when a file stands where a folder must go', async () => {
    const { home, setup } = newUser(editor);
    await expectRefusal(home, setup, `${home.write(queries, '')} is not a folder`);
  });

  test('when a folder stands where a file must go', async () => {
    const { home, setup } = newUser(editor);
    fs.mkdirSync(home.path(highlights), { recursive: true });
    await expectRefusal(home, setup, `${home.path(highlights)}: is a folder, not a file`);
  });

  test('when its last write fails', async () => {
    const { home, setup } = newUser(editor);
    home.write(highlights, '; mine\n');
    failToWrite(home.path(receipt));
    await expectRefusal(home, setup, `${home.path(receipt)}: no space left on device`);
  });

  test('when a removal fails part of the way', async () => {
    const { home, setup, remove } = newUser(editor);
    home.write(highlights, '; mine\n');
    await setup();
    failToWrite(home.path(highlights));
    await expectRefusal(home, remove, 'no space left on device');
  });

  test.each([
    ['is cut short', (text: string) => text.slice(0, 40), 'is damaged'],
    ['leads out of its folder', (text: string) => text.replace('queries/', '../'), 'is damaged'],
    [
      'comes from a later release',
      (text: string) => text.replace('"format": 1', '"format": 2'),
      'has format 2, and this release reads format 1',
    ],
  ])('when the receipt %s', async (_, spoil, message) => {
    const { home, setup, remove } = newUser(editor);
    await setup();
    home.write(receipt, spoil(home.read(receipt)));
    await expectRefusal(home, setup, message);
    await expectRefusal(home, remove, message);
  });
});
