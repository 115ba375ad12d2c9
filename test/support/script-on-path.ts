import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { folderWith } from './command.js';

/** Puts a shell script of this name first on the PATH of `env`, with no Python environment active. */
export function putScriptOnPath(env: NodeJS.ProcessEnv, name: string, script: string): void {
  const folder = folderWith({ [name]: `#!/bin/sh\n${script}\n` });
  chmodSync(join(folder, name), 0o755);
  const PATH = folder + delimiter + (env.PATH ?? process.env.PATH);
  Object.assign(env, { PATH, VIRTUAL_ENV: undefined, CONDA_PREFIX: undefined });
}
