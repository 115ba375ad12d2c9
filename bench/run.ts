// Runs every benchmark, or those named, each in a process of its own. Flags are passed on to them.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';

const available = readdirSync('bench')
  .filter((file) => file.endsWith('.ts') && file !== 'run.ts')
  .map((file) => file.slice(0, -'.ts'.length));

const args = process.argv.slice(2);
const firstFlag = args.findIndex((argument) => argument.startsWith('-'));
const flags = firstFlag < 0 ? [] : args.splice(firstFlag);
const unknown = args.filter((name) => !available.includes(name));
if (unknown.length > 0) {
  console.error(`No benchmark "${unknown[0]}". Benchmarks: ${available.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of args.length > 0 ? args : available) {
  console.log(`\n# ${name}`);
  const command = ['--expose-gc', '--import', 'tsx', `bench/${name}.ts`, ...flags];
  if (spawnSync(process.execPath, command, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
