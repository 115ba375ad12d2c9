import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { parse } from 'smol-toml';
import { packageRoot } from '../source/index.js';
import { fileError } from './error.js';
import { readTree } from './files.js';
import type { Entries } from './helix-block.js';
import { LanguagesToml } from './languages-toml.js';
import { helixConfig, type Host } from './locations.js';
import { commandPaths, type Target } from './target.js';

const LIBRARY_EXTENSIONS: Partial<Record<NodeJS.Platform, string[]>> = {
  // Helix 25.07 looks for the first, and later versions for the second.
  darwin: ['so', 'dylib'],
  win32: ['dll'],
};

/** The servers that Helix 25.07 starts for Python, for when there is no Helix on PATH to ask. */
const USUAL_PYTHON_SERVERS = ['ty', 'ruff', 'jedi', 'pylsp'];

/** The names in the first section of `hx --health`, whose lines are like `  ✓ ruff: /bin/ruff`. */
function serversInReport(report: string): string[] {
  const section = /^Configured language servers:.*\n((?: .*\n)*)/m.exec(
    stripVTControlCharacters(report).replaceAll('\r', ''),
  );
  return [...(section?.[1] ?? '').matchAll(/^ +\S ([\w.-]+): /gm)].flatMap(
    ([, name]) => name ?? [],
  );
}

/** Asks Helix, in an empty folder and with no config, since each release has its own list. */
function defaultPythonServers(host: Host): string[] {
  let empty: string;
  try {
    empty = mkdtempSync(join(tmpdir(), 'pyideas-setup-'));
  } catch (error) {
    throw fileError('make a folder in', tmpdir(), error);
  }
  try {
    const folders = ['XDG_CONFIG_HOME', 'XDG_CACHE_HOME', 'APPDATA', 'LOCALAPPDATA'];
    const env = { ...host.env, ...Object.fromEntries(folders.map((name) => [name, empty])) };
    // Arch Linux calls the program `helix`.
    for (const program of ['hx', 'helix']) {
      const options = { cwd: empty, env, encoding: 'utf8', timeout: 20_000 } as const;
      const { status, stdout } = spawnSync(program, ['--health', 'python'], options);
      const servers = status === 0 ? serversInReport(stdout) : [];
      if (servers.length > 0) return servers;
    }
    return USUAL_PYTHON_SERVERS;
  } finally {
    rmSync(empty, { recursive: true, force: true });
  }
}

export function helixTarget(host: Host, python: boolean): Target {
  const shipped = join(packageRoot, 'editors', 'helix');
  const template = parse(readFileSync(join(shipped, 'languages.toml'), 'utf8'));
  const [language] = template.language as [Entries['language']];
  const { node, cli } = commandPaths();
  const entries: Entries = {
    language,
    server: { command: node, args: [cli, 'lsp'] },
    ...(python && { python: { defaultServers: defaultPythonServers(host) } }),
  };

  const config = helixConfig(host);
  const extensions = LIBRARY_EXTENSIONS[host.platform] ?? ['so'];
  return {
    root: join(config, 'runtime'),
    files: readTree(join(shipped, 'runtime')),
    parserPaths: extensions.map((extension) => `grammars/${language.name}.${extension}`),
    sharedFile: new LanguagesToml(join(config, 'languages.toml'), entries),
  };
}
