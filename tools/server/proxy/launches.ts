// How each of the other servers is started.
import { existsSync, readdirSync } from 'node:fs';
import { devNull } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ClientCapabilities } from 'vscode-languageserver/node.js';
import type { Mirror } from '../../shadow/index.js';
import { isObject } from '../protocol/params.js';
import type { PythonServer, Settings } from '../settings.js';
import { capabilitiesForChild } from './child-capabilities.js';
import type { Launch } from './child-server.js';
import type { TrustedEnvironment } from './environment.js';

export type ServerName = PythonServer | 'ruff';

export const COMMANDS: Record<ServerName, [program: string, ...args: string[]]> = {
  ty: ['ty', 'server'],
  basedpyright: ['basedpyright-langserver', '--stdio'],
  pyright: ['pyright-langserver', '--stdio'],
  ruff: ['ruff', 'server'],
};

export function findServer(name: ServerName, environment: TrustedEnvironment): string | undefined {
  return environment.find(COMMANDS[name][0]);
}

export interface LaunchContext {
  root: string;
  mirror: Mirror;
  environment: TrustedEnvironment;
  /** The environment's variables, with search paths that lead into the mirror. */
  variables: NodeJS.ProcessEnv;
  serverSettings: Settings['serverSettings'];
  client: ClientCapabilities;
}

type Sections = Record<string, unknown>;

function table(value: unknown): Sections {
  return isObject(value) ? value : {};
}

function sitePackages(environment: string): string[] {
  const lib = join(environment, 'lib');
  const versions = existsSync(lib) ? readdirSync(lib).map((name) => join(lib, name)) : [];
  return [join(environment, 'Lib'), ...versions]
    .map((folder) => join(folder, 'site-packages'))
    .filter((folder) => existsSync(folder));
}

/**
 * Both pyrights run an interpreter to learn its search path, and basedpyright takes the one in the
 * project's `.venv` unless it is given another. So they are always given one that is trusted, and
 * get the project's own search paths as settings, which they only read.
 */
async function pyrightSettings(
  name: PythonServer,
  { root, environment, serverSettings }: LaunchContext,
  importPaths: string[],
): Promise<Sections> {
  const readsVenv = name === 'basedpyright' && !environment.isChosen;
  const extraPaths = [...importPaths, ...(readsVenv ? sitePackages(join(root, '.venv')) : [])];
  const withPaths = (section: unknown): Sections => ({
    ...table(section),
    analysis: { autoSearchPaths: true, extraPaths, ...table(table(section).analysis) },
  });
  const python = withPaths(serverSettings.python);
  python.pythonPath ||= (await environment.interpreter()) ?? devNull;
  return { ...serverSettings, python, basedpyright: withPaths(serverSettings.basedpyright) };
}

export function launchOf(name: ServerName, command: string, context: LaunchContext): Launch {
  const { root, mirror, environment, variables, serverSettings, client } = context;
  const { env, removed } = environment.withoutProjectImports(variables, (it) =>
    mirror.toSource(it),
  );
  const rootUri = pathToFileURL(mirror.toMirror(root)).href;
  const options: Partial<Record<ServerName, unknown>> = {
    // This keeps ty from running programs, such as uv, on the project.
    ty: { untrustedWorkspace: true },
    ruff: { settings: table(serverSettings.ruff) },
  };
  let sections: Promise<Sections> | Sections | undefined;
  return {
    name,
    // ty only reads the folders in PYTHONPATH.
    program: {
      command,
      args: COMMANDS[name].slice(1),
      cwd: environment.cwd,
      env: name === 'ty' ? variables : env,
    },
    initialize: {
      clientInfo: { name: 'pyideas' },
      rootUri,
      workspaceFolders: [{ uri: rootUri, name: basename(root) }],
      capabilities: capabilitiesForChild(client),
      initializationOptions: options[name],
    },
    async settings(section) {
      const isPyright = name === 'pyright' || name === 'basedpyright';
      sections ??= isPyright ? pyrightSettings(name, context, removed) : serverSettings;
      return section.split('.').reduce<unknown>((at, key) => table(at)[key], await sections);
    },
  };
}
