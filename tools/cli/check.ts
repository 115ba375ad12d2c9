import { Option, type Command } from 'commander';
import type { Format } from '../render/index.js';
import type { ToolName } from '../shadow/index.js';
import { colorOption, print, printPieces, useColor, type ColorChoice } from './output.js';
import { raiseStatus, reportFailure, Status } from './status.js';
import { checkWithTools, withOption } from './with-tools.js';

interface Flags {
  format: Format;
  color: ColorChoice;
  pep463?: boolean;
  fix?: boolean;
  diff?: boolean;
  with?: ToolName[];
}

async function check(paths: string[], flags: Flags): Promise<void> {
  const { Progress } = await import('./progress.js');
  const { Report } = await import('../render/index.js');
  const { printDiff } = await import('./diff.js');
  const { Summary } = await import('./summary.js');
  const { encodeSource } = await import('../source/index.js');

  const fix = flags.diff ? 'preview' : flags.fix ? 'write' : undefined;
  // Where standard output carries a diff or fixed code, diagnostics must stay out of it.
  const printsCode = fix === 'write' && paths.includes('-');
  const stream = flags.diff || printsCode ? process.stderr : process.stdout;
  const report = new Report(flags.format, useColor(flags.color, stream));
  const progress = new Progress(process.stderr);
  const summary = new Summary();

  const onProgress = progress.update.bind(progress);
  const options = { pep463: flags.pep463, fix, onProgress } as const;
  for await (const result of checkWithTools(paths, flags.with, options)) {
    if (result.error || result.fixed > 0 || result.diagnostics.length > 0) progress.clear();
    if (result.error) {
      summary.hasFailures = true;
      reportFailure(result.error);
      continue;
    }
    const { source, text, fixed, diagnostics } = result;
    const { path } = source;
    summary.add(result);
    if (summary.errors > 0 || (flags.diff && fixed > 0)) raiseStatus(Status.errorsFound);
    if (flags.diff) await printDiff(source, text, flags.color).catch(reportFailure);
    if (printsCode && path === '<stdin>') await print(encodeSource(text, source));

    await printPieces(report.file({ path, text }, diagnostics), stream);
  }

  progress.clear();
  await print(report.end(), stream);
  const hasNews =
    summary.errors + summary.warnings + summary.fixed > 0 ||
    (summary.files === 0 && !process.exitCode);
  if (flags.format === 'text' && (hasNews || (process.stderr.isTTY && !process.exitCode))) {
    process.stderr.write(`${summary.describe(fix === 'preview')}\n`);
  }
}

export function register(program: Command): void {
  program
    .command('check')
    .description('report syntax errors, and fix those that have a certain fix')
    .argument('<path...>', 'files, folders, or - for standard input')
    .addOption(
      new Option('--format <format>', 'how to print diagnostics')
        .choices(['text', 'json', 'github'])
        .default('text'),
    )
    .option('--pep463', 'hold except-expressions to the final form of PEP 463')
    .option('--fix', 'apply the fixes that are certain')
    .option('--diff', 'print those fixes as a diff, and change no file')
    .addOption(withOption())
    .addOption(colorOption())
    .addHelpText(
      'after',
      '\nExit status: 0 clean or only warnings, 1 errors found, 2 could not run.',
    )
    .action(check);
}
