import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { promisify } from 'node:util';
import ignore, { type Ignore } from 'ignore';

/** The patterns of one ignore file, which count from the folder `base`. */
interface Patterns {
  readonly base: string;
  readonly matcher: Ignore;
}

const newMatcher = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true });
const readOrEmpty = (path: string): Promise<string> => readFile(path, 'utf8').catch(() => '');
const isRepository = (folder: string): boolean => existsSync(join(folder, '.git'));

/** What git ignores among the entries of one folder. It needs neither git nor a repository. */
export class IgnoreRules {
  private constructor(
    private readonly folder: string,
    /** The nearest file first, since that one overrules the others. */
    private readonly patterns: readonly Patterns[],
  ) {}

  /** The rules in `folder`, from its repository's root down. The folder itself is never ignored. */
  static async of(folder: string): Promise<IgnoreRules> {
    let root = folder;
    while (!isRepository(root) && dirname(root) !== root) root = dirname(root);
    if (!isRepository(root)) root = folder;
    let rules = await IgnoreRules.load(root, []);
    for (const name of relative(root, folder).split(sep)) if (name) rules = await rules.enter(name);
    return rules;
  }

  private static async load(base: string, inherited: readonly Patterns[]): Promise<IgnoreRules> {
    const isRoot = isRepository(base);
    const files = [join(base, '.gitignore'), ...(isRoot ? await excludeFiles(base) : [])];
    const texts = (await Promise.all(files.map(readOrEmpty))).filter(Boolean);
    const own = texts.map((text) => ({ base, matcher: newMatcher().add(text) }));
    return new IgnoreRules(base, isRoot ? own : [...own, ...inherited]);
  }

  ignores(name: string, isFolder: boolean): boolean {
    for (const { base, matcher } of this.patterns) {
      const { ignored, unignored } = matcher.test(this.pathFrom(base, name, isFolder));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  enter(name: string): Promise<IgnoreRules> {
    // `!build/` in a nearer file can overrule `build/` in an outer one. The outer matcher would still
    // ignore everything in that folder, so it gets an exception for it.
    const inherited = this.patterns.map(({ base, matcher }) => {
      const path = this.pathFrom(base, name, true);
      if (!matcher.ignores(path)) return { base, matcher };
      const exception = `!/${path.replace(/[\\*?[\]]/g, '\\$&')}`;
      return { base, matcher: newMatcher().add(matcher).add(exception) };
    });
    return IgnoreRules.load(join(this.folder, name), inherited);
  }

  private pathFrom(base: string, name: string, isFolder: boolean): string {
    return relative(base, join(this.folder, name)).replaceAll(sep, '/') + (isFolder ? '/' : '');
  }
}

/** A repository's `info/exclude` and the user's global ignore file. */
async function excludeFiles(root: string): Promise<string[]> {
  const ask = async (fallback: string, ...words: string[]): Promise<string> => {
    const answer = await promisify(execFile)('git', words, { cwd: root }).catch(() => undefined);
    return resolve(root, answer?.stdout.trim() || fallback);
  };
  const configHome = process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
  return Promise.all([
    ask('.git/info/exclude', '--git-dir=.git', 'rev-parse', '--git-path', 'info/exclude'),
    ask(join(configHome, 'git', 'ignore'), 'config', '--path', '--get', 'core.excludesFile'),
  ]);
}
