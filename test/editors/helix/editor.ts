import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { helixProgram, systemProgram } from '../../../scripts/programs.js';
import type { Home } from '../../setup/home.js';
import { scopeDrawnAt, THEME } from './theme.js';

const CONFIG = `theme = "scopes"
[editor]
true-color = true
auto-pairs = false
auto-completion = false
gutters = []
end-of-line-diagnostics = "hint"
`;

/** What a terminal sends. A bare Escape would join the next key, and be read as Alt. */
const KEYS: Record<string, string> = {
  '<esc>': '\x1b[27u',
  '<backspace>': '\x7f',
  '<tab>': '\t',
  '<C-x>': '\x18',
  '\n': '\r',
};

const TIMEOUT_MS = 60_000;

/** A real Helix in a terminal, which has only what is in its home. */
export class Helix {
  private readonly folder = mkdtempSync(join(tmpdir(), 'helix-'));
  private echoes = 0;

  private constructor(readonly home: Home) {}

  /** Starts Helix, without automatic pairs or completion, and waits until it takes keys. */
  static async start(home: Home): Promise<Helix> {
    const helix = new Helix(home);
    home.write('.config/helix/themes/scopes.toml', THEME);
    const command = [helixProgram(), '--config', home.write('helix-test.toml', CONFIG)];
    helix.tmux('new-session', '-d', '-x', '200', '-y', '60', '-c', home.root, ...command);
    await helix.waitFor('[scratch]');
    return helix;
  }

  /** Writes a file into the home, and edits it in place of the current buffer. */
  async open(name: string, text: string): Promise<void> {
    await this.command('buffer-close-all!');
    this.home.write(name, text);
    await this.command(`open ${name}`);
  }

  /** Sends keys such as `ofoo<esc>`, and does not wait. A line feed is Enter. */
  press(keys: string): void {
    const sent = keys.replace(/<[\w-]+>|\n/g, (name) => KEYS[name] ?? name);
    const bytes = [...Buffer.from(sent)].map((byte) => byte.toString(16));
    // tmux limits the length of a command.
    while (bytes.length > 0) this.tmux('send-keys', '-H', ...bytes.splice(0, 1000));
  }

  /** Types keys, returns to Normal mode, and waits until Helix has taken them all. */
  async type(keys: string): Promise<void> {
    const mark = `typed-${++this.echoes}.`;
    this.press(`${keys}<esc>:echo ${mark}\n`);
    await this.waitFor(new RegExp(`^${mark}`, 'm'));
  }

  /** Runs a command such as `format`. What it asks of a server may come later. */
  command(command: string): Promise<void> {
    return this.type(`:${command}\n`);
  }

  /** The current buffer's text. Afterwards, all of it is selected. */
  async text(): Promise<string> {
    await this.type('%');
    return this.selection();
  }

  /** The text of the selection. */
  async selection(): Promise<string> {
    const name = `selection-${this.echoes}`;
    await this.command(`pipe-to cat > selection && mv selection ${name}`);
    await this.until('the selection', () => this.home.has(name));
    return this.home.read(name);
  }

  screen(): string {
    return this.tmux('capture-pane', '-p');
  }

  /** The theme's scope in which the first character of `text` is drawn. */
  scopeAt(text: string): string | undefined {
    return scopeDrawnAt(this.tmux('capture-pane', '-p', '-e'), text);
  }

  /** Waits until the screen shows something. */
  waitFor(shown: string | RegExp): Promise<void> {
    return this.until(String(shown), () =>
      typeof shown === 'string' ? this.screen().includes(shown) : shown.test(this.screen()),
    );
  }

  /** Quits as a user would, so that language servers are shut down. */
  async close(): Promise<void> {
    const pid = Number(this.tmux('display-message', '-p', '#{pane_pid}'));
    this.press('<esc><esc>:quit-all!\n');
    await this.until('Helix to quit', () => !this.isRunning()).catch(() => process.kill(pid));
    rmSync(this.folder, { recursive: true, force: true });
  }

  private isRunning(): boolean {
    try {
      this.tmux('has-session');
      return true;
    } catch {
      return false;
    }
  }

  private async until(what: string, isTrue: () => boolean): Promise<void> {
    const deadline = Date.now() + TIMEOUT_MS;
    while (!isTrue()) {
      if (Date.now() > deadline) throw new Error(`timed out waiting for ${what}\n${this.screen()}`);
      await setTimeout(30);
    }
  }

  /** Talks to a tmux server that only this editor uses. */
  private tmux(...args: string[]): string {
    const server = ['-u', '-f', '/dev/null', '-S', join(this.folder, 'socket')];
    return execFileSync(systemProgram('tmux'), [...server, ...args], {
      env: this.home.env,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  }
}
