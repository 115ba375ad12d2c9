// The private folder in which ruff formats. Ruff writes to the files that it finds, so unlike the
// mirror this folder has no links to the sources: only the texts to format, and ruff's settings.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import {
  mirrorFailure,
  needsTranslation,
  projectRoot,
  translateSettings,
  type PrivateFolder,
} from '../shadow/index.js';

const SETTINGS = ['.ruff.toml', 'ruff.toml', 'pyproject.toml'];
const EXTENDED = /(?<=(?:^|[.{,])\s*extend\s*=\s*["'])[^"'\n]+/gm;

/** Every path that it takes is an absolute, original one. */
export class Staging {
  /** The folders that have been made, each with the nearest one that has settings. */
  readonly #folders = new Map<string, string | undefined>();
  readonly #settings = new Map<string, string>();

  /** `paths` are those of all the files that will be formatted. */
  constructor(
    private readonly folder: PrivateFolder,
    private readonly paths: ReadonlySet<string>,
  ) {}

  /** `x.pyideas` becomes `x.py`, so that ruff's patterns apply, unless that name is taken. */
  place(path: string): string {
    const plain = path.replace(/\.pyideas$/, '.py');
    return this.folder.place(this.paths.has(plain) ? path : plain);
  }

  /** Makes a folder and those above it. Returns the nearest of them that has settings, if any. */
  async enter(folder: string): Promise<string | undefined> {
    if (this.#folders.has(folder)) return this.#folders.get(folder);
    let nearest = dirname(folder) === folder ? undefined : await this.enter(dirname(folder));
    await mkdir(this.folder.place(folder), { recursive: true }).catch(fail);
    await this.#readSettings(join(folder, '.ignore'));
    for (const name of SETTINGS) if (await this.#readSettings(join(folder, name))) nearest = folder;
    this.#folders.set(folder, nearest);
    return nearest;
  }

  async write(path: string, text: string): Promise<void> {
    await mkdir(dirname(this.place(path)), { recursive: true }).catch(fail);
    await writeFile(this.place(path), text).catch(fail);
  }

  read(path: string): Promise<string> {
    return readFile(this.place(path), 'utf8').catch(fail);
  }

  /** Writes the settings of all the folders that were entered. */
  async writeSettings(): Promise<void> {
    const withSettings = [...new Set(this.#folders.values())].filter((at) => at !== undefined);
    const project = {
      roots: [...new Set(withSettings.map(projectRoot))],
      shadowed: [...this.paths].filter((path) => this.place(path) !== this.folder.place(path)),
      place: (path: string) => this.folder.place(path),
    };
    for (const [path, text] of this.#settings) {
      const isAffected = needsTranslation(basename(path), text, project.roots);
      await this.write(path, isAffected ? translateSettings(path, text, project) : text);
    }
  }

  async #readSettings(path: string): Promise<boolean> {
    if (this.#settings.has(path)) return true;
    const text = await readFile(path, 'utf8').catch(() => undefined);
    if (text === undefined) return false;
    this.#settings.set(path, text);
    for (const [other] of text.matchAll(EXTENDED)) {
      await this.#readSettings(resolve(dirname(path), other));
    }
    return true;
  }
}

function fail(error: unknown): never {
  throw mirrorFailure(error);
}
