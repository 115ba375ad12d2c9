import { Command, CommanderError } from 'commander';
import { packageVersion, printable } from '../source/index.js';
import { register as check } from './check.js';
import { register as format } from './format.js';
import { register as highlight } from './highlight.js';
import { register as lower } from './lower.js';
import { register as lsp } from './lsp.js';
import { exitOnClosedOutput } from './output.js';
import { register as parse } from './parse.js';
import { register as playground } from './playground.js';
import { register as run } from './run.js';
import { register as setup } from './setup.js';
import { raiseStatus, reportFailure, Status } from './status.js';

const commands: ((program: Command) => void)[] = [
  parse,
  highlight,
  check,
  format,
  lower,
  run,
  lsp,
  setup,
  playground,
];

const program = new Command('pyideas')
  .description('Tools for Python with except-expressions, with-except and the !d conversion')
  .version(packageVersion)
  .enablePositionalOptions()
  .showHelpAfterError('(add --help for usage)')
  .configureOutput({ outputError: (message, write) => write(printable(message)) })
  .exitOverride();
for (const register of commands) register(program);

exitOnClosedOutput();
try {
  await program.parseAsync();
} catch (error) {
  // Commander has printed its own message.
  if (!(error instanceof CommanderError)) reportFailure(error);
  else if (error.exitCode !== 0) raiseStatus(Status.failed);
}
