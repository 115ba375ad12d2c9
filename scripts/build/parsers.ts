import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import type { Tree } from '@yowasp/clang';
import { compileAddon } from '../node-gyp.js';
import { buildCached, filesIn, fingerprint, writeIfChanged } from './files.js';

const WASM = 'tree-sitter-python_ideas.wasm';
const ADDON = 'build/Release/tree_sitter_python_ideas_binding.node';
/** The copy of the addon that is packed, so that on the same kind of system it needs no compiler. */
const PREBUILD = `prebuilds/${process.platform}-${process.arch}/tree-sitter-python-ideas.node`;
const RUNTIME = 'node_modules/tree-sitter';
const RUNTIME_ADDON = `${RUNTIME}/build/Release/tree_sitter_runtime_binding.node`;

/** The flags of `tree-sitter build --wasm`, which itself needs a toolchain from outside npm. */
const WASM_FLAGS = [
  ...['-fPIC', '-shared', '-nostdlib', '-fno-exceptions', '-fvisibility=hidden', '-I', 'src'],
  '-Wl,--allow-undefined,--no-entry,--experimental-pic',
];

/** What goes into a parser for wasm, whatever its optimisation. */
export const WASM_PARSER = [
  'src/parser.c',
  'src/scanner.c',
  '-Wl,--export=tree_sitter_python_ideas',
];

const parserSources = (): string[] => filesIn('src', /\.[ch]$/);

/** The files as nested objects, which is how the compiler takes its file system. */
function fileTree(paths: string[]): Tree {
  const root: Tree = {};
  for (const path of paths) {
    const folders = path.split('/');
    const name = folders.pop()!;
    folders.reduce((tree, folder) => (tree[folder] ??= {}) as Tree, root)[name] =
      readFileSync(path);
  }
  return root;
}

/** Compiles a module for tree-sitter to load, from the files of src/ that `args` name. */
export async function compileWasm(args: string[]): Promise<Uint8Array> {
  const { commands } = await import('@yowasp/clang');
  // Without arguments this only loads the compiler, and is the one way to keep that quiet.
  await commands.clang(undefined, {}, { fetchProgress() {} });
  const files = await commands.clang(
    [...WASM_FLAGS, ...args, '-o', WASM],
    fileTree(parserSources()),
  );
  return files?.[WASM] as Uint8Array;
}

export async function buildWasm(): Promise<void> {
  const args = ['-Os', '-DNDEBUG', '-Wl,--strip-debug', ...WASM_PARSER];
  const sources = [...parserSources(), 'node_modules/@yowasp/clang/package.json'];
  await buildCached(WASM, fingerprint(sources, ...WASM_FLAGS, ...args), () => compileWasm(args));
}

/** The prebuilt binary of node-tree-sitter needs a newer C++ library than many systems have. */
async function buildRuntime(): Promise<void> {
  if (!existsSync(RUNTIME) || existsSync(RUNTIME_ADDON)) return;
  if (spawnSync(process.execPath, ['-e', 'require("tree-sitter")']).status === 0) return;
  const inputs = fingerprint([`${RUNTIME}/package.json`], process.platform, process.arch);
  await buildCached(RUNTIME_ADDON, inputs, () =>
    compileAddon(RUNTIME) ? readFileSync(RUNTIME_ADDON) : undefined,
  );
}

export async function buildAddon(): Promise<void> {
  await buildRuntime();
  const sources = [...parserSources(), 'binding.gyp', 'bindings/node/binding.cc'];
  await buildCached(ADDON, fingerprint(sources, process.platform, process.arch), () =>
    compileAddon() ? readFileSync(ADDON) : undefined,
  );
  if (existsSync(ADDON)) writeIfChanged(PREBUILD, readFileSync(ADDON));
}
