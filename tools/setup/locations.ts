import { homedir } from 'node:os';
import { posix, win32 } from 'node:path';
import { SetupError } from './error.js';

/** What decides where an editor looks. */
export interface Host {
  platform: NodeJS.Platform;
  env: Record<string, string | undefined>;
}

function home({ platform, env }: Host): string {
  return (platform === 'win32' ? env.USERPROFILE : env.HOME) || homedir();
}

/** `stdpath('data')/site`, which stays in 'runtimepath' under every plugin manager. */
export function neovimSite(host: Host): string {
  const { XDG_DATA_HOME, LOCALAPPDATA, NVIM_APPNAME } = host.env;
  const name = NVIM_APPNAME || 'nvim';
  if (win32.isAbsolute(name) || name.split(/[\\/]/).some((part) => /^\.\.?$/.test(part))) {
    throw new SetupError(`NVIM_APPNAME must be a name or a path below one, not "${name}"`);
  }
  if (host.platform === 'win32') {
    const data = XDG_DATA_HOME || LOCALAPPDATA || win32.join(home(host), 'AppData', 'Local');
    return win32.resolve(data, `${name}-data`, 'site');
  }
  return posix.resolve(XDG_DATA_HOME || posix.join(home(host), '.local/share'), name, 'site');
}

/** The folder of languages.toml. Helix follows XDG on macOS too, and never on Windows. */
export function helixConfig(host: Host): string {
  const { XDG_CONFIG_HOME = '', APPDATA } = host.env;
  if (host.platform === 'win32') {
    return win32.resolve(APPDATA || win32.join(home(host), 'AppData', 'Roaming'), 'helix');
  }
  const isUsable = posix.isAbsolute(XDG_CONFIG_HOME);
  return posix.resolve(isUsable ? XDG_CONFIG_HOME : posix.join(home(host), '.config'), 'helix');
}
