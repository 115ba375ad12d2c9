import { expect, onTestFinished } from 'vitest';
import {
  type Editor,
  removeEditorSetup,
  setupEditor,
  SetupError,
} from '../../tools/setup/index.js';
import { FakeCompiler } from './compiler.js';
import { Home } from './home.js';

export const SITE = '.local/share/nvim/site';
export const RUNTIME = '.config/helix/runtime';
export const LANGUAGES = '.config/helix/languages.toml';

/** Some of what each editor's setup writes, from the home folder. */
export const LAYOUT = {
  neovim: {
    root: SITE,
    parser: `${SITE}/after/parser/python_ideas.so`,
    queries: `${SITE}/after/queries`,
    highlights: `${SITE}/after/queries/python_ideas/highlights.scm`,
    receipt: `${SITE}/pyideas-setup.json`,
  },
  helix: {
    root: RUNTIME,
    parser: `${RUNTIME}/grammars/python-ideas.so`,
    queries: `${RUNTIME}/queries`,
    highlights: `${RUNTIME}/queries/python-ideas/highlights.scm`,
    receipt: `${RUNTIME}/pyideas-setup.json`,
  },
};

export const EDITORS: Editor[] = ['neovim', 'helix'];

/** An empty home and a fake compiler, which last as long as the running test. */
export function newUser(editor: Editor, compilerScript?: string) {
  const compiler = new FakeCompiler(compilerScript);
  const home = new Home({ CC: compiler.program });
  onTestFinished(() => {
    home.remove();
    compiler.remove();
  });
  return {
    home,
    compiler,
    setup: (options = {}) => setupEditor(editor, { env: home.env, ...options }),
    remove: (options = {}) => removeEditorSetup(editor, { env: home.env, ...options }),
  };
}

/** Expects `run` to fail with this message, and to leave the home as it was. */
export async function expectRefusal(home: Home, run: () => unknown, message: string) {
  const before = home.snapshot();
  const attempt = Promise.resolve().then(run);
  await expect(attempt).rejects.toThrow(SetupError);
  await expect(attempt).rejects.toThrow(message);
  expect(home.snapshot()).toEqual(before);
}
