import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { EDITORS, LANGUAGES, LAYOUT, newUser, SITE } from './fixture.js';
import type { Home } from './home.js';
import { installReleased } from './released.js';

const BOTH = [false, true];

function liveIn(home: Home): void {
  home.write('.config/nvim/init.lua', 'vim.o.number = true\n');
  home.write(`${SITE}/parser/python.so`, 'mine');
  home.write(LANGUAGES, '[[language]] # mine\nname = "python"\nlanguage-servers = ["ruff"]');
}

/** A receipt lists the folders that any run has made, so it is left out. */
function installed(home: Home, receipt: string) {
  return { ...home.snapshot(), [receipt]: undefined };
}

describe.each(EDITORS)('a setup for %s by release 0.1.0', (editor) => {
  describe.each(BOTH)('(python: %s)', (hadPython) => {
    function oldUser() {
      const user = newUser(editor);
      liveIn(user.home);
      const before = user.home.snapshot();
      installReleased(user.home, editor, hadPython);
      return { ...user, before };
    }

    test('comes off with --remove', () => {
      const { home, remove, before } = oldUser();
      expect(remove().notes).toEqual([]);
      expect(home.snapshot()).toEqual(before);
    });

    test.each(BOTH)('upgrades to a new setup (python: %s), which comes off', async (python) => {
      const { home, setup, remove, before } = oldUser();
      const fresh = newUser(editor);
      liveIn(fresh.home);
      expect((await setup({ python })).notes).toEqual((await fresh.setup({ python })).notes);
      const { receipt } = LAYOUT[editor];
      expect(installed(home, receipt)).toEqual(installed(fresh.home, receipt));
      remove();
      expect(home.snapshot()).toEqual(before);
    });
  });
});

test('an old query that the user edited stays, and setup says that it is the one in use', async () => {
  const { home, setup } = newUser('neovim');
  installReleased(home, 'neovim', false);
  const query = home.write(`${SITE}/queries/python_ideas/folds.scm`, '; mine\n');
  expect((await setup()).notes).toEqual([
    `${query} stays, because you changed it.`,
    expect.stringContaining(`The editor loads ${query} in place of setup's`),
  ]);
  expect(fs.readFileSync(query, 'utf8')).toBe('; mine\n');
});
