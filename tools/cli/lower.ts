import { stat } from 'node:fs/promises';
import type { Command } from 'commander';
import type { Diagnostic } from '../check/index.js';
import { printable, type Source } from '../source/index.js';
import { colorOption, print, useColor, type ColorChoice } from './output.js';
import { raiseStatus, reportFailure, Status } from './status.js';

interface Flags {
  outDir?: string;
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

async function lower(paths: string[], { outDir, color }: Flags, command: Command): Promise<void> {
  if (outDir === undefined && !(await isOneFile(paths))) {
    command.error('error: only one file can be printed; name a folder to write to with -o DIR');
  }
  const { lowerPaths } = await import('../lower/index.js');
  let isEmpty = true;
  for await (const result of lowerPaths(paths, { outDir })) {
    isEmpty = false;
    if (result.error) reportFailure(result.error);
    else if (!result.ok) await reportDiagnostics(result, color);
    else if (outDir === undefined) {
      await print(
        process.stdout.isTTY ? printable(result.text.replace(/\r\n?/g, '\n')) : result.bytes,
      );
    }
  }
  if (isEmpty) process.stderr.write('No .pyideas or .py files found.\n');
}

export function register(program: Command): void {
  program
    .command('lower')
    .description('translate to plain Python')
    .argument('<path...>', 'a file or - to print; with -o, any number of files and folders')
    .option('-o, --out-dir <dir>', 'write .py files under this folder')
    .addOption(colorOption())
    .addHelpText('after', '\nExit status: 0 done, 1 a file has errors, 2 could not run.')
    .action(lower);
}
