import { execFile, execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { cachePath } from '../../../scripts/cache.js';
import { packageRoot } from '../../../tools/source/package.js';

const TARGET = cachePath('helix-probe');
const LIBRARY_EXTENSION = process.platform === 'win32' ? 'dll' : 'so';

/** Builds probe/ for both versions of tree-house. Cargo does nothing when it is up to date. */
export async function buildProbes(): Promise<void> {
  const manifest = join(packageRoot, 'test/editors/helix/probe/Cargo.toml');
  const args = ['build', '--locked', '--manifest-path', manifest, '--target-dir', TARGET];
  try {
    await promisify(execFile)('cargo', args);
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'ENOENT') throw cause;
    throw new Error('the Helix tests need `cargo`, from Rust 1.84 or later', { cause });
  }
}

/** One version of Helix's highlighter, reading a runtime folder as Helix does. */
export class Probe {
  constructor(
    private readonly version: 'stable' | 'main',
    private readonly runtime: string,
  ) {}

  /** The source, with every highlighted span drawn under it. */
  highlight(source: string): string {
    return this.run('highlights', source);
  }

  /** For each match that has the capture, the text from its first node to its last. */
  captured(query: string, capture: string, source: string): string[] {
    const bytes = Buffer.from(source);
    const matches = this.run(query, source).split('\n');
    const spans = matches.flatMap((match) => {
      const nodes = match.split(' ').map((word) => word.split(':'));
      const offsets = nodes.flatMap(([name, ...span]) =>
        name === capture ? span.map(Number) : [],
      );
      return offsets.length > 0 ? { start: Math.min(...offsets), end: Math.max(...offsets) } : [];
    });
    return spans
      .sort((a, b) => a.start - b.start || b.end - a.end)
      .map(({ start, end }) => bytes.toString('utf8', start, end));
  }

  run(query: string, source: string): string {
    const library = join(this.runtime, 'grammars', `python-ideas.${LIBRARY_EXTENSION}`);
    const queries = join(this.runtime, 'queries', 'python-ideas');
    return execFileSync(join(TARGET, 'debug', `probe-${this.version}`), [library, queries, query], {
      input: source,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  }
}
