// Makes the user's settings say of the mirror what they say of the project. A pattern such as
// `tests/*.pyideas` matches nothing there, and `tests/*.py` would match too much, so the files that
// it matches are listed one by one.
import { basename, dirname, relative, sep } from 'node:path';
import { parse, stringify } from 'smol-toml';
import { isInside } from '../source/index.js';

/** The files that tools may read settings from. */
export const SETTINGS_FILE = /\.(?:toml|cfg|ini|json)$|^\.(?:git|gitignore|ignore|python-version)$/;

export interface MirroredProject {
  readonly roots: readonly string[];
  /** The paths of the `.pyideas` files. */
  readonly shadowed: readonly string[];
  place(path: string): string;
}

const EXTENSION = /(?<=\.|\.\{[^}]*|\.\([^)]*|\[\.\])pyideas\b/g;

export function needsTranslation(
  name: string,
  content: Buffer | string,
  roots: readonly string[],
): boolean {
  if (!/\.(?:toml|cfg|ini)$|pyright.*\.json$/.test(name)) return false;
  const text = String(content);
  return text.search(EXTENSION) >= 0 || roots.some((root) => text.includes(root));
}

/** The text for the mirror's copy of a settings file. What cannot be read is left to the tool. */
export function translateSettings(path: string, text: string, project: MirroredProject): string {
  const folder = dirname(path);
  // Settings that others extend also apply to files outside their own folder.
  const files = project.shadowed.map((file) => relative(folder, file).replaceAll(sep, '/'));
  const translated = translatePatterns(basename(path), text, files);
  // An absolute path to the project, as in `extraPaths`, has to lead to the shadows too.
  return translated.replace(/(?<=["'=:,\s])\/[^"'\s,:]+/g, (named) =>
    project.roots.some((root) => root !== '/' && isInside(root, named))
      ? project.place(named)
      : named,
  );
}

function translatePatterns(name: string, text: string, files: readonly string[]): string {
  if (name.endsWith('.json')) {
    // pyright allows comments, so the text is not parsed.
    return text.replace(/(?<!:\s*)"([^"\\\n]*\.pyideas)"(?!\s*:)/g, (whole, glob: string) =>
      [whole, ...matches(glob, files, 'anchored').map((file) => JSON.stringify(file))].join(', '),
    );
  }
  if (!name.endsWith('.toml')) {
    return text.replace(/^(exclude|files)\s*[=:].*(?:\r?\n[ \t].*)*/gm, (entry, key) =>
      key === 'exclude' ? translateRegex(entry, files) : entry.replace(EXTENSION, 'py'),
    );
  }
  try {
    // A file of any other name can only be one that ruff's settings extend.
    const tool = name === 'pyproject.toml' || name === 'ty.toml' ? '' : 'ruff';
    return stringify(translateValue(parse(text), [tool], files));
  } catch {
    return text;
  }
}

/** `keys` lead to the value, and tell whose setting it is. */
function translateValue(value: unknown, keys: string[], files: readonly string[]): unknown {
  const isPattern = (item: unknown): item is string =>
    typeof item === 'string' && item.search(EXTENSION) >= 0;
  const style = keys.includes('ruff') ? 'ruff' : 'anchored';
  const isRegex = keys.includes('mypy') && keys.at(-1) === 'exclude';
  if (isRegex && isPattern(value)) return translateRegex(value, files);
  if (Array.isArray(value)) {
    return value.flatMap((item: unknown) => {
      if (isRegex || !isPattern(item)) return [translateValue(item, keys, files)];
      const negation = item.startsWith('!') ? '!' : '';
      const listed = matches(item.slice(negation.length), files, style);
      return [item, ...listed.map((file) => negation + file)];
    });
  }
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  const table: Record<string, unknown> = {};
  for (const [key, item] of Object.entries(value)) {
    const translated = translateValue(item, [...keys, key], files);
    for (const name of isPattern(key) && style === 'ruff' ? translateKey(key, files) : [key]) {
      // Several patterns may name rules for one file.
      const earlier = table[name];
      table[name] = Array.isArray(earlier) ? earlier.concat(translated) : translated;
    }
  }
  return table;
}

/** The patterns that stand for one key of a table such as ruff's `per-file-ignores`. */
function translateKey(key: string, files: readonly string[]): string[] {
  if (!key.startsWith('!')) return [key, ...matches(key, files, 'ruff')];
  // "All files but these" has to stay one pattern, and ruff does not resolve `./` inside braces.
  const listed = matches(key.slice(1), files, 'ruff').map((file) => file.slice('./'.length));
  return [`!{${[...expandBraces(key.slice(1)), ...listed].join(',')}}`];
}

/**
 * The shadows of the files that `glob` matches, each as a glob for itself. For ruff, `*` crosses
 * folders, and a pattern also matches a file's bare name.
 */
function matches(glob: string, files: readonly string[], style: 'ruff' | 'anchored'): string[] {
  const any = style === 'ruff' ? '.' : '[^/]';
  const wildcards: Record<string, string> = {
    '**/': '(?:.*/)?',
    '**': '.*',
    '*': `${any}*`,
    '?': any,
  };
  const sources = expandBraces(glob.replace(/^\.?\//, '')).map((choice) =>
    choice.replace(
      /\*\*\/?|[*?]|\[!?[\w-]+\]|\W/g,
      (sign) => wildcards[sign] ?? (sign.length > 1 ? sign.replace('!', '^') : `\\${sign}`),
    ),
  );
  const pattern = new RegExp(`^(?:${sources.join('|')})$`);
  return (
    files
      .filter((file) => pattern.test(file) || (style === 'ruff' && pattern.test(basename(file))))
      .map((file) => file.replace(/ideas$/, '').replace(/[*?[\]{},]/g, '?'))
      // Without a wildcard, ruff would take `a.py` for that name in every folder.
      .map((file) => (style === 'ruff' ? `./${file}` : file))
  );
}

function expandBraces(glob: string): string[] {
  const [, before, choices, after] = /^(.*)\{([^{}]*)\}(.*)$/.exec(glob) ?? [];
  if (choices === undefined) return [glob];
  return choices.split(',').flatMap((choice) => expandBraces(`${before}${choice}${after}`));
}

/** In one of mypy's regular expressions, makes `pyideas` match the `py` of just the shadows. */
function translateRegex(regex: string, files: readonly string[]): string {
  const endings = files.map(
    (file) => `(?<=${file.replace(/ideas$/, '').replace(/[^\w/]/gu, '.')})`,
  );
  return regex.replace(EXTENSION, () => `py(?:${endings.join('|') || '(?!)'})`);
}
