import { Option, type Command } from 'commander';

async function startServer(): Promise<void> {
  const { serve } = await import('../server/index.js');
  if (process.stdin.isTTY) {
    process.stderr.write('pyideas: waiting for an editor on standard input; Ctrl-C stops\n');
  }
  serve(process.stdin, process.stdout);
}

export function register(program: Command): void {
  program
    .command('lsp')
    .description('start the language server, for an editor')
    .option('--stdio', 'use standard input and output, which is the default')
    // VS Code's client adds this one. The server library finds it in the arguments by itself.
    .addOption(new Option('--clientProcessId <pid>').hideHelp())
    .addHelpText(
      'after',
      '\nExit status: 0 after a shutdown request, 1 if the client left without.',
    )
    .action(startServer);
}
