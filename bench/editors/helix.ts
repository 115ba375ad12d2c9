import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { helixProgram, systemProgram } from '../../scripts/programs.js';
import { scopeDrawnAt, THEME } from '../../test/editors/helix/theme.js';
import type { Home } from '../../test/setup/home.js';
import { SMALL_FILE, type Costs } from './samples.js';

const CONFIG = `theme = "scopes"
[editor]
true-color = true
auto-completion = false
lsp.enable = false
`;

const TIMEOUT_MS = 60_000;

/** Each run has a terminal of its own, since the last one may still be closing. */
let runs = 0;

/** The folder of the Python queries that Helix ships. */
export function helixPythonQueries(home: Home): string {
  const health = execFileSync(helixProgram(), ['--health'], { env: home.env, encoding: 'utf8' });
  const runtimes = /^Runtime directories: (.*)/m.exec(health)?.[1]?.split(';') ?? [];
  const folder = runtimes.map((runtime) => join(runtime, 'queries', 'python')).find(existsSync);
  if (!folder) throw new Error(`${helixProgram()} has no queries for Python in its runtime.`);
  return folder;
}

/** The milliseconds that all threads of a process have run. Linux counts them in nanoseconds. */
function processorTime(pid: string): number {
  return readdirSync(`/proc/${pid}/task`)
    .map((thread) => parseInt(readFileSync(`/proc/${pid}/task/${thread}/schedstat`, 'utf8')))
    .reduce((sum, nanoseconds) => sum + nanoseconds / 1e6, 0);
}

/** Starts Helix on a small file in a terminal, presses Enter, and selects a function. */
export async function runHelix(home: Home, file: string): Promise<Costs<'open' | 'edit'>> {
  const server = ['-u', '-f', '/dev/null', '-S', home.path(`tmux-${++runs}`)];
  const tmux = (...args: string[]): string =>
    execFileSync(systemProgram('tmux'), [...server, ...args], { env: home.env, encoding: 'utf8' });
  const waitFor = async (what: string, isShown: (screen: string) => boolean): Promise<void> => {
    const deadline = Date.now() + TIMEOUT_MS;
    while (!isShown(tmux('capture-pane', '-p'))) {
      if (Date.now() > deadline) {
        throw new Error(`Helix did not show ${what} in ${file}:\n${tmux('capture-pane', '-p')}`);
      }
      await setTimeout(20);
    }
  };
  const scopeOfDef = (): string | undefined => scopeDrawnAt(tmux('capture-pane', '-pe'), 'def ');

  home.write('.config/helix/themes/scopes.toml', THEME);
  const command = [helixProgram(), '--config', home.write('bench.toml', CONFIG), file];
  home.write(file, SMALL_FILE);
  const size = ['-x', '120', '-y', '40'];
  const pid = tmux('new', '-dPF', '#{pane_pid}', ...size, '-c', home.root, ...command).trim();
  try {
    await waitFor('highlights', (screen) => /def /.test(screen) && !!scopeOfDef());
    const open = processorTime(pid);

    tmux('send-keys', 'j', 'A', 'Enter');
    await waitFor('an indented new line', (screen) => / 3:9 *$/m.test(screen));
    // A bare Escape would join the next key, and be read as Alt.
    tmux('send-keys', '-l', 'pass\x1b[27umaf');
    await waitFor('a selected function', (screen) => / NOR .* 4:4\d *$/m.test(screen));
    return { open, edit: processorTime(pid) };
  } finally {
    tmux('kill-server');
  }
}
