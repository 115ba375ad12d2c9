import type { Command } from 'commander';
import { printableJson } from '../source/index.js';
import { print } from './output.js';
import { STATUS_HELP } from './status.js';

async function parse(paths: string[], { json }: { json?: boolean }): Promise<void> {
  const { banner, printFiles } = await import('./documents.js');
  const { treeAsJson, treeAsText } = await import('../render/index.js');
  if (!json) {
    return printFiles(paths, function* ({ path, document }, index) {
      if (paths.length > 1) yield banner(path, index);
      yield* treeAsText(document);
    });
  }
  await print('[');
  await printFiles(paths, function* ({ path, document, problems }, index) {
    if (index > 0) yield ',\n';
    yield `{"path":${printableJson(path)},"errors":${printableJson(problems)},"tree":`;
    yield* treeAsJson(document);
    yield '}';
  });
  await print(']\n');
}

export function register(program: Command): void {
  program
    .command('parse')
    .description('print the syntax tree')
    .argument('<file...>', 'files to parse, or - for standard input')
    .option('--json', 'print an array of { path, errors, tree }, with every token')
    .addHelpText('after', STATUS_HELP)
    .action(parse);
}
