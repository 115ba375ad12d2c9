import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folderWith, pyideas, type Outcome } from '../support/command.js';
import { putScriptOnPath } from '../support/script-on-path.js';

type Files = Record<string, string | Uint8Array>;

/** A project on disk, with a temporary folder and a cache of its own. It goes when the test ends. */
export class Project {
  readonly root = folderWith();
  readonly temporary = folderWith();
  readonly env: NodeJS.ProcessEnv;

  constructor(files: Files, env: NodeJS.ProcessEnv = {}) {
    const home = folderWith();
    this.env = { TMPDIR: this.temporary, XDG_CACHE_HOME: home, XDG_CONFIG_HOME: home, ...env };
    for (const [name, data] of Object.entries(files)) {
      mkdirSync(dirname(join(this.root, name)), { recursive: true });
      writeFileSync(join(this.root, name), data);
    }
  }

  fakeTool(name: string, script: string): this {
    putScriptOnPath(this.env, name, script);
    return this;
  }

  run(args: string[], input?: string): Outcome {
    return pyideas(args, { cwd: this.root, env: this.env, input });
  }

  read(name: string, encoding: BufferEncoding = 'utf8'): string {
    return readFileSync(join(this.root, name), encoding);
  }

  list(): string[] {
    return readdirSync(this.root, { recursive: true, encoding: 'utf8' }).sort();
  }

  /** The mirrors that are left behind. */
  leftovers(): string[] {
    return readdirSync(this.temporary).filter((name) => name.startsWith('pyideas-'));
  }
}
