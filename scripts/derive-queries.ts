/** Writes each editor's query files from queries/. With --check, only fails if any is stale. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { packageRoot } from '../tools/source/package.js';
import { findStaleFiles } from './queries/derive.js';

const { values } = parseArgs({ options: { check: { type: 'boolean' } } });

for (const { path, text } of findStaleFiles(packageRoot)) {
  const file = join(packageRoot, path);
  if (values.check) {
    console.error(`${path} is stale: run \`npm run queries\``);
    process.exitCode = 1;
  } else if (text === undefined) {
    rmSync(file);
    console.log(`removed ${path}`);
  } else {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    console.log(`wrote ${path}`);
  }
}
