import type { Stats } from 'node:fs';
import { readFile, stat, unlink, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { isInside, MAX_SOURCE_BYTES, readSource } from '../source/index.js';
import { shadowOf, type ShadowOptions } from './builder.js';
import type { PrivateFolder } from './private-folder.js';
import { needsTranslation, SETTINGS_FILE, translateSettings } from './settings.js';

const MODULE_FILE = /\.py(?:i|ideas)?$|^py\.typed$/;
/** Only the presence of a compiled module matters. */
const COMPILED_MODULE = /\.(?:so|pyd)$/;

/** For `catch`: a file that cannot be read is one that the mirror does not have. */
export const absent = (): undefined => undefined;

/** The files of a mirror. Every path that it takes or holds is an absolute, original one. */
export class MirrorFiles {
  /** The `.pyideas` files that have a shadow in the mirror. */
  readonly shadowed = new Set<string>();
  /** Texts that count instead of what is on disk. */
  readonly overrides = new Map<string, string>();
  /** The texts of the settings that name `.pyideas` files or the project's own path. */
  readonly #settings = new Map<string, string>();
  #areSettingsStale = false;

  constructor(
    private readonly folder: PrivateFolder,
    private readonly roots: readonly string[],
    private readonly options: ShadowOptions,
  ) {}

  place(path: string): string {
    return this.folder.place(path.replace(/\.pyideas$/, '.py'));
  }

  /** Brings one file up to date, if it is of a kind that tools read. */
  async copy(path: string): Promise<void> {
    const name = basename(path);
    const kinds = [MODULE_FILE, COMPILED_MODULE, SETTINGS_FILE];
    if (!this.overrides.has(path) && !kinds.some((kind) => kind.test(name))) return;

    const original = await this.#chooseModule(path);
    const stats = await stat(original).catch(absent);
    const content = await this.#contentOf(original, stats);
    this.#settings.delete(path);
    if (content === undefined) return unlink(this.place(path)).catch(absent);
    // ruff checks that a file with a `#!` line is executable.
    await writeFile(this.place(path), content, { mode: (stats?.mode ?? 0) | 0o600 });
    if (needsTranslation(name, content, this.roots)) {
      this.#settings.set(path, String(content));
      this.#areSettingsStale = true;
    }
  }

  /** Forgets the files below a folder that is gone. */
  forget(folder: string): void {
    for (const known of [this.shadowed, this.#settings]) {
      for (const path of known.keys()) if (isInside(folder, path)) known.delete(path);
    }
  }

  /** Rewrites the settings that depend on which `.pyideas` files there are, if that has changed. */
  async translateSettings(): Promise<void> {
    if (!this.#areSettingsStale || this.#settings.size === 0) return;
    this.#areSettingsStale = false;
    const { roots, shadowed } = this;
    const project = { roots, shadowed: [...shadowed], place: (path: string) => this.place(path) };
    for (const [path, text] of this.#settings) {
      await writeFile(this.place(path), translateSettings(path, text, project));
    }
  }

  /** `x.py` and `x.pyideas` share one place. As on import, the latter wins, unless only `x.py` is open. */
  async #chooseModule(path: string): Promise<string> {
    const plain = path.replace(/\.pyideas$/, '.py');
    if (!plain.endsWith('.py')) return path;
    const extended = `${plain}ideas`;
    const isShadowed =
      this.overrides.has(extended) ||
      (!this.overrides.has(plain) && (await stat(extended).catch(absent))?.isFile() === true);
    this.#areSettingsStale ||= isShadowed !== this.shadowed.has(extended);
    this.shadowed[isShadowed ? 'add' : 'delete'](extended);
    return isShadowed ? extended : plain;
  }

  async #contentOf(path: string, stats: Stats | undefined): Promise<Buffer | string | undefined> {
    let text = this.overrides.get(path);
    if (text === undefined) {
      if (COMPILED_MODULE.test(path)) return stats && '';
      if (!stats?.isFile() || stats.size > MAX_SOURCE_BYTES) return undefined;
      if (!path.endsWith('.pyideas')) return readFile(path).catch(absent);
      text = (await readSource(path).catch(absent))?.text;
      if (text === undefined) return undefined;
    }
    const shadow = shadowOf(text, this.options).text;
    return this.options.purpose === 'lint' ? shadow : disarmCodingLine(shadow);
  }
}

/** Shadows are written in UTF-8, which is all that most tools read, but mypy obeys a coding line. */
function disarmCodingLine(text: string): string {
  const firstTwoLines = /^(?:.*(?:\r\n?|\n)?){2}/;
  return text.replace(firstTwoLines, (lines) =>
    lines.replace(/^([ \t\f]*#.*?)coding(?=[:=])/gm, '$1Coding'),
  );
}
