import { expect, test } from 'vitest';
import { runSetup } from '../editors/setup.js';
import { LANGUAGES, LAYOUT, newUser } from './fixture.js';

test('the command says what it would do, what it did, and when there is nothing to do', () => {
  const { home } = newUser('helix');
  const parser = home.path(LAYOUT.helix.parser);
  home.write(LANGUAGES, '# mine \u0085\n');

  const preview = runSetup(home, 'helix', '--dry-run');
  expect(preview).toContain(`would create ${parser}\n`);
  expect(preview).toContain(`would update ${home.path(LANGUAGES)}\n`);
  expect(preview).toContain('\n # mine \ufffd\n+\n+# >>> pyideas setup helix >>>\n');
  expect(preview).toMatch(/nothing was changed\.\n$/);

  const done = runSetup(home, 'helix');
  expect(done).toContain(`created ${parser}\n`);
  expect(done).toMatch(/hx --health python-ideas\n$/);
  expect(runSetup(home, 'helix')).toBe('Nothing to change: Helix is set up and up to date.\n');
  expect(runSetup(home, 'helix', '--remove')).toContain(`deleted ${parser}\n`);
  expect(runSetup(home, 'helix', '--remove')).toBe('Nothing to remove: Helix is not set up.\n');
});

test.each([
  [['emacs'], 'Allowed choices are neovim, helix'],
  [[], "missing required argument 'target'"],
  [['helix', '--env', '.venv'], "'--env' is only for 'setup python'"],
  [['python', '--python'], "'--python' is only for an editor"],
  [['helix'], 'languages.toml:1:'],
])('setup %j fails with status 2', (args, message) => {
  const { home } = newUser('helix');
  home.write(LANGUAGES, '[oops');
  expect(() => runSetup(home, ...args)).toThrow(
    expect.objectContaining({ status: 2, stderr: expect.stringContaining(message) }),
  );
});
