import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** A temporary home folder, with an environment that leads editors and setup to it. */
export class Home {
  // The name has what breaks careless quoting.
  readonly root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'pyideas hôme-')));
  readonly env: Record<string, string | undefined>;

  constructor(variables: Record<string, string> = {}) {
    const leadAway = /^(XDG_|NVIM|VIM|MYVIMRC|HELIX_|(LOCAL)?APPDATA)/;
    const unset = Object.keys(process.env).filter((name) => leadAway.test(name));
    this.env = {
      ...process.env,
      ...Object.fromEntries(unset.map((name) => [name, undefined])),
      HOME: this.root,
      USERPROFILE: this.root,
      ...variables,
    };
  }

  path(name: string): string {
    return join(this.root, name);
  }

  /** Writes a file, with its folders, and gives its full path. */
  write(name: string, content: string | Buffer): string {
    fs.mkdirSync(dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), content);
    return this.path(name);
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  has(name: string): boolean {
    return fs.existsSync(this.path(name));
  }

  /** Every folder, link and file, with its permissions and bytes. */
  snapshot(folder = ''): Record<string, string> {
    const entries: Record<string, string> = {};
    for (const child of fs.readdirSync(this.path(folder))) {
      const name = join(folder, child);
      const path = this.path(name);
      const stats = fs.lstatSync(path);
      const mode = stats.mode.toString(8);
      if (stats.isSymbolicLink()) entries[name] = `-> ${fs.readlinkSync(path)}`;
      else if (stats.isFile()) entries[name] = `${mode} ${fs.readFileSync(path, 'latin1')}`;
      else Object.assign(entries, { [name]: mode }, this.snapshot(name));
    }
    return entries;
  }

  remove(): void {
    fs.rmSync(this.root, { recursive: true, force: true });
  }
}
