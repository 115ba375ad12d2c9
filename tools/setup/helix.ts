import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'smol-toml';
import { packageRoot } from '../source/index.js';
import { readTree } from './files.js';
import { LanguagesToml, type Entries } from './languages-toml.js';
import { helixConfig, type Host } from './locations.js';
import { commandPaths, type Target } from './target.js';

const LIBRARY_EXTENSIONS: Partial<Record<NodeJS.Platform, string[]>> = {
  // Helix 25.07 looks for the first, and later versions for the second.
  darwin: ['so', 'dylib'],
  win32: ['dll'],
};

export function helixTarget(host: Host, python: boolean): Target {
  const shipped = join(packageRoot, 'editors', 'helix');
  const template = parse(readFileSync(join(shipped, 'languages.toml'), 'utf8'));
  const [language] = template.language as [Entries['language']];
  const { node, cli } = commandPaths();
  const server = { command: node, args: [cli, 'lsp'] };

  const config = helixConfig(host);
  const extensions = LIBRARY_EXTENSIONS[host.platform] ?? ['so'];
  return {
    root: join(config, 'runtime'),
    files: readTree(join(shipped, 'runtime')),
    parserPaths: extensions.map((extension) => `grammars/${language.name}.${extension}`),
    sharedFile: new LanguagesToml(join(config, 'languages.toml'), { language, server, python }),
  };
}
