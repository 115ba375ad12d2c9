import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installOnce } from '../../scripts/programs.js';
import { compilerArguments, findCompiler, parserFingerprint } from '../../tools/setup/compiler.js';
import { packageRoot } from '../../tools/source/package.js';
import type { Home } from '../setup/home.js';

const COPY_TO_LAST_ARGUMENT = `#!/bin/sh
[ "$1" = --version ] && exit 0
for output; do :; done
cp "$(dirname "$0")/parser.so" "$output"
`;

/** Builds the parser in `sources` as setup would, once for each `version`. Gives its folder. */
function buildOnce(name: string, version: string, sources?: string): string {
  return installOnce(name, [version], (folder) => {
    mkdirSync(folder);
    const [program, ...args] = findCompiler(process);
    const output = join(folder, 'parser.so');
    args.push(...compilerArguments(program, process.platform, output, sources));
    execFileSync(program, args);
    writeFileSync(join(folder, 'cc'), COPY_TO_LAST_ARGUMENT, { mode: 0o755 });
  });
}

/** The path of tree-sitter-python's own parser, as a shared library. */
export function upstreamParser(): string {
  const upstream = join(packageRoot, 'node_modules', 'tree-sitter-python');
  const manifest = readFileSync(join(upstream, 'package.json'), 'utf8');
  return join(buildOnce('upstream-library', manifest, join(upstream, 'src')), 'parser.so');
}

/**
 * Runs the built `pyideas setup` for `home`, and gives what it printed. Unless the home names a
 * compiler of its own, the parser is compiled once for all tests.
 */
export function runSetup(home: Home, ...args: string[]): string {
  const cli = join(packageRoot, 'dist', 'tools', 'cli', 'main.js');
  const namesCompiler = home.env.CC !== process.env.CC;
  const CC = namesCompiler
    ? home.env.CC
    : join(buildOnce('editor-library', parserFingerprint(process)), 'cc');
  return execFileSync(process.execPath, [cli, 'setup', ...args], {
    env: { ...home.env, CC },
    encoding: 'utf8',
    stdio: 'pipe',
  });
}
