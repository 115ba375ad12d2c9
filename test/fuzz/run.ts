// npm run fuzz -- [SEED [ROUNDS]]
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { stdlibFiles } from '../support/stdlib.js';
import { buildFuzzer } from './build.js';

const FOLDER = resolve('build/fuzz');
const [seed = '1', rounds = '100000'] = process.argv.slice(2);

// The project's own samples are few, but dense in the additions and in odd layouts.
const samples = ['examples', 'test/highlight', 'test/fuzz/fixtures'].flatMap((folder) =>
  readdirSync(folder).map((name) => resolve(folder, name)),
);
const library = stdlibFiles().filter((_, index) => index % 25 === Number(seed) % 25);

const { status } = spawnSync(buildFuzzer(FOLDER), [seed, rounds, ...samples, ...library], {
  cwd: FOLDER,
  stdio: 'inherit',
});
if (status !== 0) console.error(`Failed with seed ${seed}. A finding's text is in ${FOLDER}.`);
process.exitCode = status ?? 1;
