import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync } from 'node:fs';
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

export async function compileTypeScript(): Promise<void> {
  generateModules();
  const sources = ['bindings', 'tools'].flatMap((folder) => filesIn(folder, /\.ts$/));
  const settings = ['tsconfig.json', 'tsconfig.build.json', 'package-lock.json'];
  await unlessFresh(COMMAND, fingerprint([...sources, ...settings]), () => {
    for (const folder of ['dist/bindings', 'dist/tools']) {
      rmSync(folder, { recursive: true, force: true });
    }
    const tsc = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'];
    execFileSync(process.execPath, tsc, { stdio: ['ignore', 2, 2] });
    chmodSync(COMMAND, 0o755);
  });
}
