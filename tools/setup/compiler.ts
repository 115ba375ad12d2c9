import { execFile, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve, win32 } from 'node:path';
import { promisify } from 'node:util';
import { packageRoot } from '../source/index.js';
import { fileError, SetupError } from './error.js';
import { readTree, sha256 } from './files.js';
import type { Host } from './locations.js';

/** A program and its first arguments, such as `zig cc`. */
export type Compiler = [program: string, ...args: string[]];

const HOW_TO_INSTALL: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Run `xcode-select --install`',
  win32: 'Install LLVM or MinGW, or run this in a Visual Studio developer prompt',
};

function sourceFolder(): string {
  return join(packageRoot, 'src');
}

/** Changes whenever the parser has to be built anew: any C source or header, or the machine. */
export function parserFingerprint({ platform }: Host): string {
  const sources = [...readTree(sourceFolder())].filter(([name]) => /\.[ch]$/.test(name));
  const hashes = sources.map(([name, content]) => `${name} ${sha256(content)}`);
  return sha256([platform, process.arch, ...hashes].join('\n'));
}

function parseCommand(command: string): Compiler {
  // A path may hold spaces. It is made absolute because the compiler runs in another folder.
  const [program = '', ...args] = existsSync(command) ? [command] : command.split(/\s+/);
  return [/[\\/]/.test(program) ? resolve(program) : program, ...args];
}

/** The compiler that `CC` names, or else the first usual one on PATH. */
export function findCompiler({ platform, env }: Host): Compiler {
  const chosen = env.CC?.trim();
  const usual = platform === 'win32' ? ['cl', 'clang', 'gcc'] : ['cc', 'gcc', 'clang'];
  const found = (chosen ? [chosen] : usual)
    .map(parseCommand)
    .find(([program]) => !spawnSync(program, ['--version'], { env, stdio: 'ignore' }).error);
  if (found) return found;
  if (chosen) throw new SetupError(`cannot run the C compiler that CC names: ${chosen}`);
  throw new SetupError(
    `the parser needs a C compiler, and none of ${usual.join(', ')} is on PATH. ` +
      `${HOW_TO_INSTALL[platform] ?? 'Install gcc or clang'}, or name a compiler in CC.`,
  );
}

/** The arguments that build the parser as the shared library `output`. */
export function compilerArguments(
  program: string,
  platform: NodeJS.Platform,
  output: string,
  folder: string = sourceFolder(),
): string[] {
  const inputs = [`-I${folder}`, join(folder, 'parser.c'), join(folder, 'scanner.c')];
  if (/^(clang-)?cl(\.exe)?$/i.test(win32.basename(program))) {
    return ['-nologo', '-LD', '-O2', '-std:c11', '-utf-8', ...inputs, `-Fe${output}`];
  }
  const relocatable = platform === 'win32' ? [] : ['-fPIC'];
  return ['-shared', ...relocatable, '-O2', '-std=c11', ...inputs, '-o', output];
}

/** Builds the parser in a temporary folder, and gives the library's bytes. */
export async function buildParser([program, ...args]: Compiler, host: Host): Promise<Buffer> {
  const folder = await mkdtemp(join(tmpdir(), 'pyideas-setup-')).catch((error: unknown) => {
    throw fileError('build the parser in', tmpdir(), error);
  });
  const output = join(folder, host.platform === 'win32' ? 'parser.dll' : 'parser.so');
  try {
    args.push(...compilerArguments(program, host.platform, output));
    await promisify(execFile)(program, args, { cwd: folder, env: host.env });
    return await readFile(output);
  } catch (cause) {
    const { stdout = '', stderr = '' } = cause as { stdout?: string; stderr?: string };
    const printed = `${stdout}${stderr}`.trim().split('\n').slice(0, 20).join('\n');
    throw new SetupError(
      `the C compiler ${program} did not build the parser` + (printed && `:\n${printed}`),
      { cause },
    );
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
