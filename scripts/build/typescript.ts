import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { build, type Plugin } from 'esbuild';
import { filesIn, fingerprint, unlessFresh, writeIfChanged } from './files.js';
import { nodeTypesModule } from './node-types.js';

const GENERATED = 'bindings/typescript/generated';
const COMMAND = 'dist/tools/cli/main.js';

/** `Document` carries its queries as strings, so that a browser has nothing more to fetch. */
const EMBEDDED_QUERIES = ['highlights', 'locals', 'folds', 'tags'];

function queriesModule(): string {
  const constants = EMBEDDED_QUERIES.map((name) => {
    const source = readFileSync(`queries/${name}.scm`, 'utf8');
    return `export const ${name}: string = ${JSON.stringify(source)};\n`;
  });
  return ['// Generated from queries/ by `npm run build`.\n', ...constants].join('\n');
}

export function generateModules(): void {
  const nodeTypes = readFileSync('src/node-types.json', 'utf8');
  writeIfChanged(`${GENERATED}/node-types.ts`, nodeTypesModule(nodeTypes));
  writeIfChanged(`${GENERATED}/queries.ts`, queriesModule());
}

/**
 * Loading its few modules one by one would be a tenth of a warm `pyideas run`, so the command's file
 * takes in what it imports at its start. What it loads later with `import()` stays outside. Those
 * paths still hold, because every tool's folder is at the same depth.
 */
async function bundleStart(): Promise<void> {
  const laterImports: Plugin = {
    name: 'later imports',
    setup: (bundler) =>
      bundler.onResolve({ filter: /./ }, ({ kind }) => ({ external: kind === 'dynamic-import' })),
  };
  await build({
    entryPoints: [COMMAND],
    outfile: COMMAND,
    allowOverwrite: true,
    bundle: true,
    format: 'esm',
    platform: 'node',
    plugins: [laterImports],
  });
}

export async function compileTypeScript(): Promise<void> {
  generateModules();
  const sources = ['bindings', 'tools'].flatMap((folder) => filesIn(folder, /\.ts$/));
  const settings = ['tsconfig.json', 'tsconfig.build.json', 'package-lock.json'];
  await unlessFresh(COMMAND, fingerprint([...sources, ...settings]), async () => {
    for (const folder of ['dist/bindings', 'dist/tools']) {
      rmSync(folder, { recursive: true, force: true });
    }
    const tsc = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'];
    execFileSync(process.execPath, tsc, { stdio: ['ignore', 2, 2] });
    await bundleStart();
    chmodSync(COMMAND, 0o755);
  });
}
