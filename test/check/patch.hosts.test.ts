import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { systemProgram } from '../../scripts/programs.js';
import { COMMAND } from '../support/command.js';
import { project } from './support/project.js';

/** Files before and after the fix. `@` is the misspelt colon, and `%` a fix that joins two lines. */
function files(colon: string, joined: string) {
  const texts: Record<string, [string, BufferEncoding?]> = {
    'mark.py': ['\ufeffx = "é" except E@ b\n'],
    'latin.py': ['# coding: latin-1\nx = "é" except E@ b\n', 'latin1'],
    'escape.py': ['# \x1b[2J \u2028 \f\nx = a except E@ b'],
    'cr.py': ['a = 1\rx = a except E@ b\r'],
    'crlf.py': ['a = 1\r\nx = a except E@ b\r\ny = a except %\r\n'],
    'mixed.py': ['a = 1\r\nx = a except E@ b\nc = 1\r'],
    'wide.py': ['\ufeffa = 1\r\nx = a except E@ b\r\n', 'utf16le'],
    'many.py': ['y = a except %\n'.repeat(1500)],
    'a folder/a name.py': ['x = a except E@ b\n'],
    'é "\\\t\x1b.py': ['x = a except E@ b\n'],
  };
  return Object.fromEntries(
    Object.entries(texts).map(([name, [text, encoding]]) => [
      name,
      Buffer.from(text.replaceAll('@', colon).replaceAll('%', joined), encoding),
    ]),
  );
}

test.each([
  ['git', ['apply', '-p0']],
  ['patch', ['-p0']],
])('%s takes the output of --diff', (program, args) => {
  const cwd = project(files(' ->', '(b if\nE)'));
  const diff = [COMMAND, 'check', '--diff', './mark.py', join(cwd, 'cr.py'), '.'];
  const env = { ...process.env, FORCE_COLOR: undefined };
  const { stdout: input } = spawnSync(process.execPath, diff, { cwd, env });
  execFileSync(systemProgram(program), args, { cwd, input, stdio: 'pipe' });
  for (const [name, fixed] of Object.entries(files(':', 'E: b'))) {
    expect(readFileSync(join(cwd, name), 'latin1'), name).toBe(fixed.toString('latin1'));
  }
});
