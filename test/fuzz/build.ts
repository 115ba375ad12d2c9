import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';

const RUNTIME = 'node_modules/tree-sitter/vendor/tree-sitter/lib';
const SANITIZERS = ['-fsanitize=address,undefined', '-fno-sanitize-recover=all'];

/** Compiles fuzz.c into `folder` with the parser and the runtime, and returns the program's path. */
export function buildFuzzer(folder: string): string {
  mkdirSync(folder, { recursive: true });
  const compile = (...args: string[]) =>
    execFileSync(process.env.CC ?? 'cc', ['-g', '-O1', ...args], { stdio: 'inherit' });
  const [tables, program] = [join(folder, 'parser.o'), join(folder, 'fuzz')];
  // The generated tables take minutes to instrument, and are not what is on trial.
  compile('-c', '-Isrc', 'src/parser.c', '-o', tables);
  const includes = ['-Isrc', `-I${RUNTIME}/include`, `-I${RUNTIME}/src`];
  const sources = ['test/fuzz/fuzz.c', 'src/scanner.c', `${RUNTIME}/src/lib.c`];
  compile(...SANITIZERS, ...includes, ...sources, tables, '-o', program);
  return program;
}
