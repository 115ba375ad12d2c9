import type { Command } from 'commander';
import { colorOption, print, useColor, type ColorChoice } from './output.js';
import { STATUS_HELP } from './status.js';

interface Options {
  html?: boolean;
  color: ColorChoice;
}

async function highlight(paths: string[], { html, color }: Options): Promise<void> {
  const { banner, printFiles } = await import('./documents.js');
  const { codeForPage, codeForTerminal, PAGE_END, pageStart } = await import('../render/index.js');
  const isOneOfSeveral = paths.length > 1;
  if (!html) {
    return printFiles(paths, function* ({ path, document }, index) {
      if (isOneOfSeveral) yield banner(path, index);
      yield* codeForTerminal(document, useColor(color));
    });
  }
  let started = false;
  await printFiles(paths, function* ({ path, document }) {
    if (!started) yield pageStart(isOneOfSeveral ? `${paths.length} files` : path);
    started = true;
    yield* codeForPage(document, isOneOfSeveral ? path : undefined);
  });
  if (started) await print(PAGE_END);
}

export function register(program: Command): void {
  program
    .command('highlight')
    .description('print the code in colour')
    .argument('<file...>', 'files to highlight, or - for standard input')
    .option('--html', 'print a web page')
    .addOption(colorOption())
    .addHelpText('after', STATUS_HELP)
    .action(highlight);
}
