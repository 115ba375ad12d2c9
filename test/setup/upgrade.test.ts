import fs from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { packageRoot } from '../../tools/source/package.js';
import { EDITORS, LANGUAGES, LAYOUT, newUser, RUNTIME } from './fixture.js';

// Setup is shown a copy of the package, which the tests turn from one release into the next.
vi.mock('../../tools/source/package.js', async () => {
  const { Home } = await import('./home.js');
  return { packageRoot: new Home().root, packageVersion: '1.0.0' };
});

const QUERIES = {
  neovim: 'editors/neovim/queries/python_ideas',
  helix: 'editors/helix/runtime/queries/python-ideas',
};

function installRelease() {
  for (const folder of ['src', 'editors']) {
    fs.rmSync(join(packageRoot, folder), { recursive: true, force: true });
    const source = new URL(`../../${folder}`, import.meta.url);
    fs.cpSync(source, join(packageRoot, folder), { recursive: true });
  }
}

function append(name: string, text: string) {
  fs.appendFileSync(join(packageRoot, name), text);
}

beforeEach(installRelease);
afterAll(() => fs.rmSync(packageRoot, { recursive: true }));

describe.each(EDITORS)('after an upgrade, setup for %s', (editor) => {
  test('leaves what a first setup would, and can still be undone', async () => {
    const upgraded = newUser(editor);
    append(`${QUERIES[editor]}/highlights.scm`, '; old\n');
    append(`${QUERIES[editor]}/dropped.scm`, '; old\n');
    append('editors/helix/languages.toml', 'text-width = 79\n');
    append('src/scanner.c', '// old\n');
    await upgraded.setup();

    installRelease();
    expect((await upgraded.setup()).notes).toEqual([]);
    const fresh = newUser(editor);
    await fresh.setup();
    expect(upgraded.home.snapshot()).toEqual(fresh.home.snapshot());
    upgraded.remove();
    expect(upgraded.home.snapshot()).toEqual({});
  });

  test('builds the parser anew when only a header changed, and not for a query', async () => {
    const { home, compiler, setup } = newUser(editor);
    await setup();
    append(`${QUERIES[editor]}/highlights.scm`, '; new\n');
    await setup();
    expect(compiler.builds).toBe(1);

    const oldParser = home.read(LAYOUT[editor].parser);
    const header = fs.readdirSync(join(packageRoot, 'src/scanner'))[0]!;
    append(`src/scanner/${header}`, '// new\n');
    await setup();
    expect(home.read(LAYOUT[editor].parser)).not.toBe(oldParser);
  });
});

test('an install recorded in format 1 can be removed', () => {
  const { home, remove } = newUser('helix');
  // SHA-256 of "old\n", and of the block.
  const receipt = `{
    "format": 1, "version": "0.1.0", "parser": "0",
    "files": {
      "grammars/old.so": { "sha256": "01d09d19c2139a46aebfb577780d123d7396e97201bc7ead210a2ebff8239dee" },
      "old.scm": { "sha256": "01d09d19c2139a46aebfb577780d123d7396e97201bc7ead210a2ebff8239dee", "original": "pyideas-backup/old.scm" }
    },
    "block": { "sha256": "e591f435d16d14486618070045154d44af1eb3de92e2b07c96cbe3abb0879342", "createdFile": true },
    "folders": ["grammars", "pyideas-backup"]
  }`;
  home.write(`${RUNTIME}/old.scm`, 'mine\n');
  const before = home.snapshot();
  home.write(`${RUNTIME}/pyideas-setup.json`, receipt);
  home.write(`${RUNTIME}/pyideas-backup/old.scm`, 'mine\n');
  home.write(`${RUNTIME}/old.scm`, 'old\n');
  home.write(`${RUNTIME}/grammars/old.so`, 'old\n');
  home.write(LANGUAGES, '# >>> pyideas setup helix >>>\n# <<< pyideas setup helix <<<\n');
  remove();
  expect(home.snapshot()).toEqual(before);
});
