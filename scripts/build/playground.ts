import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { filesIn, fingerprint, unlessFresh, writeIfChanged } from './files.js';

const PAGE = 'tools/playground/page';
const SITE = 'dist/playground';

const COPIED = [
  `${PAGE}/index.html`,
  `${PAGE}/icon.svg`,
  'tree-sitter-python_ideas.wasm',
  'node_modules/web-tree-sitter/web-tree-sitter.wasm',
];

export const BROWSER_BUNDLE = {
  bundle: true,
  format: 'esm',
  // web-tree-sitter imports the first two only in Node. Our tools import Node's modules only in
  // files that the page does not use, and `sideEffects` in package.json lets the bundler drop those.
  external: ['fs/promises', 'module', 'node:*', 'iconv-lite', 'write-file-atomic'],
  write: false,
} satisfies BuildOptions;

function licenceOf(folder: string): string {
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
  const { name, version } = JSON.parse(manifest) as { name: string; version: string };
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!file) throw new Error(`${name} is bundled into the playground, but has no licence file.`);
  const heading = `${name} ${version}`;
  const text = readFileSync(join(folder, file), 'utf8').trim();
  return `${heading}\n${'='.repeat(heading.length)}\n\n${text}\n`;
}

/** The licences of this package, of the grammar that it extends, and of the packages of `inputs`. */
function licences(inputs: string[]): string {
  const packages = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const folders = new Set(['.', 'node_modules/tree-sitter-python', ...packages.sort()]);
  return [...folders].map(licenceOf).join('\n\n');
}

async function bundle(): Promise<Map<string, string | Uint8Array>> {
  const { outputFiles, metafile } = await build({
    ...BROWSER_BUNDLE,
    entryPoints: [
      { in: `${PAGE}/main.ts`, out: 'playground' },
      { in: `${PAGE}/styles/main.css`, out: 'playground' },
      { in: `${PAGE}/jobs/worker.ts`, out: 'playground-worker' },
    ],
    outdir: SITE,
    minify: true,
    metafile: true,
  });
  return new Map<string, string | Uint8Array>([
    ...outputFiles.map(({ path, contents }) => [basename(path), contents] as const),
    ...COPIED.map((path) => [basename(path), readFileSync(path)] as const),
    ['playground-licenses.txt', licences(Object.keys(metafile.inputs))],
  ]);
}

/** Bundles the page with all that it loads, so that the command needs no development packages. */
export async function buildPlayground(): Promise<void> {
  const sources = ['bindings/typescript', 'tools'].flatMap((folder) =>
    filesIn(folder, /\.(ts|css)$/),
  );
  const settings = ['scripts/build/playground.ts', 'package-lock.json', 'LICENSE'];
  await unlessFresh(SITE, fingerprint([...sources, ...COPIED, ...settings]), async () => {
    const files = await bundle();
    for (const [name, data] of files) writeIfChanged(join(SITE, name), data);
    for (const name of readdirSync(SITE)) if (!files.has(name)) rmSync(join(SITE, name));
  });
}
