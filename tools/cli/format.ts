import type { Command } from 'commander';
import { printable, printableLine } from '../source/index.js';
import { colorOption, print, useColor, type ColorChoice } from './output.js';
import { raiseStatus, reportFailure, Status } from './status.js';
import { printNotice } from './with-tools.js';

interface Flags {
  check?: boolean;
  diff?: boolean;
  stdinFilename?: string;
  color: ColorChoice;
}

async function format(paths: string[], flags: Flags): Promise<void> {
  const { formatPaths, NOT_FORMATTED } = await import('../format/index.js');
  const { formatDiagnostics } = await import('../render/index.js');
  const { encodeSource } = await import('../source/index.js');
  const { printDiff } = await import('./diff.js');

  const write = !flags.check && !flags.diff;
  const onNotice = (text: string): void => printNotice('ruff', text);
  let [found, changed] = [0, 0];
  for await (const result of formatPaths(paths, {
    write,
    stdinPath: flags.stdinFilename,
    onNotice,
  })) {
    found++;
    if (result.error) {
      reportFailure(result.error);
      continue;
    }
    const { source } = result;
    if (!result.ok) {
      const color = useColor(flags.color, process.stderr);
      process.stderr.write(formatDiagnostics(source, result.diagnostics, { color }));
      const isRefusal = result.diagnostics.some(({ code }) => code === NOT_FORMATTED);
      raiseStatus(isRefusal ? Status.failed : Status.errorsFound);
    } else if (write && source.path === '<stdin>') {
      const { text } = result;
      await print(
        process.stdout.isTTY ? printable(text.replace(/\r\n?/g, '\n')) : encodeSource(text, source),
      );
    } else if (result.text !== source.text) {
      changed++;
      if (!write) raiseStatus(Status.errorsFound);
      if (flags.diff) await printDiff(source, result.text, flags.color);
      else if (flags.check) await print(`Would reformat: ${printableLine(source.path)}\n`);
    }
  }

  const summarize = (line: string): unknown => process.stderr.write(`${line}\n`);
  const files = `${changed} file${changed === 1 ? '' : 's'}`;
  if (changed > 0) summarize(write ? `Reformatted ${files}.` : `Would reformat ${files}.`);
  else if (process.exitCode) return;
  else if (found === 0) summarize('No .pyideas or .py files found.');
  else if (process.stderr.isTTY && !paths.includes('-')) summarize('Nothing to reformat.');
}

export function register(program: Command): void {
  program
    .command('format')
    .description('format code with your ruff and its settings')
    .argument('<path...>', 'files, folders, or - for standard input')
    .option('--check', 'list the files that would change, and change none')
    .option('--diff', 'print the changes as a diff, and change no file')
    .option('--stdin-filename <path>', 'use the settings of this path for standard input')
    .addOption(colorOption())
    .addHelpText(
      'after',
      '\nExit status: 0 done, 1 a syntax error or a file that would change, 2 could not format.',
    )
    .action(format);
}
