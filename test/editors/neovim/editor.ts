import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { attach, type NeovimClient } from 'neovim';
import { neovimProgram } from '../../../scripts/programs.js';
import type { Home } from '../../setup/home.js';

export { runSetup } from '../setup.js';

/** The series of Neovim that are supported. */
export const SERIES = ['0.11', '0.12'] as const;
export type Series = (typeof SERIES)[number];

// Python's ftplugin asks for the Python provider, and looking for one can take seconds.
const HEADLESS = ['--embed', '--headless', '-n', '--cmd', 'let g:loaded_python3_provider = 0'];

// The client's own logger would take over `console`.
const ignore = () => undefined as never;
const SILENT = { level: 'error', debug: ignore, info: ignore, warn: ignore, error: ignore };

/** Arguments for a Neovim that starts no language server. */
export const NO_SERVER = ['--cmd', 'let g:python_ideas = #{server: v:false}'];

/** A real, headless Neovim that has only what is in its home. */
export class Neovim {
  private readonly process: ChildProcess;
  private readonly client: NeovimClient;

  constructor(
    readonly home: Home,
    args: string[] = [],
    series: Series = '0.12',
  ) {
    this.process = spawn(neovimProgram(series), [...HEADLESS, ...args], {
      cwd: home.root,
      env: home.env,
    });
    this.client = attach({ proc: this.process, options: { logger: SILENT } });
  }

  /** Runs a chunk of Lua, which gets `args` as `...`, and gives what it returns. */
  async lua<Result = unknown>(code: string, ...args: unknown[]): Promise<Result> {
    return (await this.client.request('nvim_exec_lua', [code, args])) as Result;
  }

  /** Runs an Ex command, and gives its output. */
  command(command: string): Promise<string> {
    return this.lua('return vim.api.nvim_exec2(..., { output = true }).output', command);
  }

  /** Writes a file into the home, and edits it in place of the current buffer. */
  async open(name: string, text: string): Promise<void> {
    await this.command('bwipeout!');
    await this.lua('vim.cmd.edit(vim.fn.fnameescape(...))', this.home.write(name, text));
  }

  /** Types keys such as `ofoo<C-d>`, starting and ending in Normal mode. A line feed is Enter. */
  async type(keys: string): Promise<void> {
    await this.lua(
      `vim.api.nvim_feedkeys(vim.keycode(...), 'tx', false)`,
      keys.replaceAll('\n', '<CR>'),
    );
  }

  /** The current buffer's lines, joined by line feeds. */
  text(): Promise<string> {
    return this.lua(`return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), '\\n')`);
  }

  /** Lets Neovim work until a Lua expression is true, and gives its value. */
  waitFor<Result = unknown>(expression: string, seconds = 60): Promise<Result> {
    return this.lua(
      `local source, timeout = ...
       local get, value = assert(loadstring('return ' .. source)), nil
       local came = vim.wait(timeout, function() value = get() return value and true end, 10)
       assert(came, 'timed out waiting for ' .. source)
       return value`,
      expression,
      seconds * 1000,
    );
  }

  /** Quits as a user would, so that language servers are shut down. */
  async close(): Promise<void> {
    if (this.process.exitCode !== null || this.process.signalCode !== null) return;
    const exit = once(this.process, 'exit');
    this.client.notify('nvim_command', ['qall!']);
    const timer = setTimeout(() => this.process.kill('SIGKILL'), 10_000);
    await exit;
    clearTimeout(timer);
  }
}
