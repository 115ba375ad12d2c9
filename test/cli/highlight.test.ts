import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { highlights } from '../../bindings/typescript/generated/queries.js';
import { styleOf } from '../../tools/render/theme.js';
import { COMMAND, execute, folderWith, pyideas } from '../support/command.js';
import { sow } from '../support/sow.js';
import { readStdlib } from '../support/stdlib.js';

const COLOURED = '\x1b[35mpass\x1b[0m\n';

test.each([
  [[], {}, 'pass\n'],
  [[], { FORCE_COLOR: '1' }, COLOURED],
  [[], { FORCE_COLOR: '1', NO_COLOR: '1' }, 'pass\n'],
  [['--color', 'always'], { NO_COLOR: '1' }, COLOURED],
  [['--color', 'never'], { FORCE_COLOR: '1' }, 'pass\n'],
])('into a pipe, with %j and %j', (flags, env, expected) => {
  expect(pyideas(['highlight', ...flags, '-'], { input: 'pass\n', env }).stdout).toBe(expected);
});

test.each([
  [{}, COLOURED],
  [{ NO_COLOR: '1' }, 'pass\n'],
  [{ TERM: 'dumb' }, 'pass\n'],
])('on a terminal, with %j', (env, expected) => {
  const cwd = folderWith({ 'a.py': 'pass\n' });
  const inTerminal = ['-c', 'import pty, sys; pty.spawn(sys.argv[1:])', process.execPath, COMMAND];
  const options = { cwd, env: { TERM: 'xterm', ...env } };
  const { stdout } = execute('python3', [...inTerminal, 'highlight', 'a.py'], options);
  expect(stdout.replaceAll('\r', '')).toBe(expected);
});

test('only plain names and punctuation go without a style', () => {
  const names = new Set(highlights.replace(/;.*/g, '').match(/(?<=@)[a-z][a-z.]*/g));
  const plain = [...names].filter((name) => !styleOf(name));
  expect(plain.filter((name) => !/^(variable|punctuation|embedded)/.test(name))).toEqual([]);
  expect(names.size).toBeGreaterThan(plain.length);
});

test('source text and file names send no control sequence', () => {
  const cwd = folderWith({ 'a\x1b[2J.py': 's = "\x1b]0;title\x07\x9b2J"\n)\n' });
  const { stdout, stderr } = pyideas(['highlight', 'a\x1b[2J.py', 'gone\x1b.py'], { cwd });
  expect(stdout).toContain('s = "␛]0;title␇\ufffd2J"');
  expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
});

test('--html prints one page, in which source text and file names stay text', () => {
  const cwd = folderWith({ '<b>.py': 's = "</code><script>&"\n' });
  const { status, stdout } = pyideas(['highlight', '--html', '<b>.py', '<b>.py'], { cwd });
  expect(stdout).toContain(
    '<span class="string">&quot;&lt;/code&gt;&lt;script&gt;&amp;&quot;</span>',
  );
  expect(stdout).toContain('<h2>&lt;b&gt;.py</h2>');
  expect(stdout.match(/<!doctype html>|<\/html>|<b>|<script/g)).toEqual([
    '<!doctype html>',
    '</html>',
  ]);
  expect(status).toBe(0);
});

test.each(['argparse.py', '_pydecimal.py'])(
  '%s, sown, comes out whole and coloured',
  async (name) => {
    const { text } = await sow(readStdlib(name), { seed: 1 });
    const { status, stdout, stderr } = pyideas(['highlight', '--color=always', '-'], {
      input: text,
    });
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stripVTControlCharacters(stdout)).toBe(text);
    expect(stdout).toContain('\x1b[35mexcept\x1b[0m ()');
    expect(stdout).toContain('\x1b[96m!d\x1b[0m');
  },
);
