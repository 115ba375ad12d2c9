import { stat } from 'node:fs/promises';
import type { Command } from 'commander';
import type { Diagnostic } from '../check/index.js';
import { printable, type Source } from '../source/index.js';
import { colorOption, print, useColor, type ColorChoice } from './output.js';
import { raiseStatus, reportFailure, Status } from './status.js';

interface Flags {
  outDir?: string;
  copy?: boolean;
  color: ColorChoice;
}

/** Prints to standard error why a file has no plain Python. */
export async function reportDiagnostics(
  { source, diagnostics }: { source: Source; diagnostics: Diagnostic[] },
  color?: ColorChoice,
): Promise<void> {
  const { formatDiagnostics } = await import('../render/index.js');
  const options = { color: useColor(color, process.stderr) };
  process.stderr.write(formatDiagnostics(source, diagnostics, options));
  raiseStatus(Status.errorsFound);
}

async function isOneFile([path, other]: string[]): Promise<boolean> {
  const stats = path === '-' ? undefined : await stat(path!).catch(() => undefined);
  return other === undefined && !stats?.isDirectory();
}

async function printFile(paths: string[], { color }: Flags): Promise<void> {
  const { lowerPaths } = await import('../lower/index.js');
  for await (const result of lowerPaths(paths)) {
    if (result.error) reportFailure(result.error);
    else if (!result.ok) await reportDiagnostics(result, color);
    else if (process.stdout.isTTY) await print(printable(result.text.replace(/\r\n?/g, '\n')));
    else await print(result.bytes);
  }
}

async function writeFiles(paths: string[], outDir: string, flags: Flags): Promise<void> {
  const { lowerPaths } = await import('../lower/index.js');
  let isEmpty = true;
  for await (const result of lowerPaths(paths, { outDir, copy: flags.copy ?? false })) {
    isEmpty &&= 'copied' in result;
    if (result.error) reportFailure(result.error);
    else if (!result.ok) await reportDiagnostics(result, flags.color);
  }
  if (isEmpty) process.stderr.write('No .pyideas or .py files found.\n');
}

async function lower(paths: string[], flags: Flags, command: Command): Promise<void> {
  if (flags.outDir !== undefined) return writeFiles(paths, flags.outDir, flags);
  if (flags.copy) command.error('error: --copy needs a folder to copy to; name one with -o DIR');
  if (!(await isOneFile(paths))) {
    command.error('error: only one file can be printed; name a folder to write to with -o DIR');
  }
  await printFile(paths, flags);
}

export function register(program: Command): void {
  program
    .command('lower')
    .description('translate to plain Python')
    .argument('<path...>', 'a file or - to print; with -o, any number of files and folders')
    .option('-o, --out-dir <dir>', 'write .py files under this folder')
    .option('--copy', 'with -o, also copy all other files that git does not ignore')
    .addOption(colorOption())
    .addHelpText('after', '\nExit status: 0 done, 1 a file has errors, 2 could not run.')
    .action(lower);
}
